import type { StructureView } from '../../engine/scene/structure-views.ts';
import { plainText, type Word } from '../../engine/trace/phrase.ts';
import type { GridCell, Look } from '../../engine/trace/picture.ts';
import type { Box, Shape } from '../shapes.ts';
import { abbreviated, text, widthOf } from '../text.ts';
import type { Block, Naming } from './block.ts';
import { CAPTION } from './linear.ts';

const SIZE = 15;
const NOTE = 12.5;
const CELL = 22;

export const LOOKS: Readonly<Record<Look, Pick<Box, 'fill' | 'stroke' | 'glows'>>> = {
  plain: { fill: { tone: 'paper' }, stroke: { tone: 'faint' } },
  lit: { fill: { tone: 'paper' }, stroke: { tone: 'ink', width: 1.8 }, glows: true },
  hit: { fill: { tone: 'good', isTint: true }, stroke: { tone: 'good', width: 2 } },
  miss: { fill: { tone: 'paper' }, stroke: { tone: 'bad', dashed: true } },
  past: { fill: { tone: 'muted', isTint: true } },
};

const SAID: Readonly<Record<Look, string>> = {
  plain: '',
  lit: ' (current)',
  hit: ' (hit)',
  miss: ' (not wanted)',
  past: ' (passed)',
};

const shortWords = (words: readonly Word[], most: number): Word[] =>
  words.map((word) => (word.node === undefined ? word : abbreviated(word, most)));
const ownWidth = ({ words, note = '' }: GridCell, most: number): number =>
  Math.max(26, widthOf(shortWords(words, most), SIZE) + 8, widthOf([{ text: note }], NOTE));

/** Rows of cells, each with a heading: streams, pages, blocks or bits. */
export function gridBlock({ id, rows, isAligned }: StructureView<'grid'>, { part, caption }: Naming): Block {
  const most = isAligned ? 10 : 4;
  const cellWidth = (cell: GridCell, place: number): number =>
    isAligned
      ? Math.max(...rows.map(({ groups }) => ownWidth(groups[0].cells[place], most)))
      : ownWidth(cell, most);
  const left = Math.max(0, ...rows.map(({ heading }) => widthOf(shortWords(heading, 8), SIZE))) + 14;
  const shapes: Shape[] = [];
  let [width, top] = [widthOf(caption, 17), 0];
  rows.forEach(({ heading, groups, tail = [], isPast }, row) => {
    const height = CELL + 6 + (groups.some(({ cells }) => cells.some(({ note }) => note)) ? NOTE + 3 : 0);
    const [key, y, tone] = [
      `s${id}:${row}`,
      top + 3 + CELL / 2,
      isPast ? ('muted' as const) : ('ink' as const),
    ];
    shapes.push(
      text(`${key}:heading`, [left - 14, y], shortWords(heading, 8), { anchor: 'end', size: SIZE, tone }),
    );
    let x = left;
    groups.forEach(({ cells, isLit }, group) => {
      const span = Math.max(
        cells.reduce((sum, cell, place) => sum + cellWidth(cell, place) + 4, 2),
        24,
      );
      shapes.push({
        type: 'box',
        key: `${key}:${group}`,
        at: [x + span / 2, top + height / 2],
        width: span,
        height,
        radius: 5,
        stroke: isLit ? { tone: 'ink', width: 2 } : isAligned ? undefined : { tone: 'faint' },
      });
      let at = x + 3;
      cells.forEach((cell, place) => {
        const [own, centre, look] = [
          `${key}:${group}:${place}`,
          at + cellWidth(cell, place) / 2,
          isPast ? 'past' : (cell.look ?? 'plain'),
        ];
        const named = cell.words.find(({ node }) => node !== undefined);
        shapes.push({
          type: 'box',
          key: own,
          at: [centre, y],
          width: cellWidth(cell, place),
          height: CELL,
          radius: 3,
          ...LOOKS[look],
          label: {
            words: shortWords(cell.words, most),
            size: SIZE,
            tone: look === 'past' ? 'muted' : 'ink',
            isPlain: look === 'past',
          },
          target: named?.node === undefined ? undefined : { type: 'element', node: named.node },
          part,
        });
        if (cell.note)
          shapes.push(
            text(`${own}:note`, [centre, y + CELL / 2 + NOTE / 2 + 3], cell.note, { size: NOTE, tone }),
          );
        at += cellWidth(cell, place) + 4;
      });
      x += span + 6;
    });
    if (tail.length > 0)
      shapes.push(text(`${key}:tail`, [x, y], shortWords(tail, 8), { anchor: 'start', size: SIZE, tone }));
    width = Math.max(width, x + widthOf(shortWords(tail, 8), SIZE));
    top += isAligned ? CELL + 3 : height + 3;
  });
  shapes.push(text(`s${id}:name`, [width / 2, top + 13], caption, { size: 17, tone: 'ink', bold: true }));
  const said = ({ words, note, look = 'plain' }: GridCell): string =>
    plainText(words) + (note ? ` [${note}]` : '') + SAID[look];
  const sentences = rows.map(
    ({ heading, groups, tail = [], isPast }) =>
      `${plainText(heading)}${isPast ? ' (left out)' : ''}: ${groups.map(({ cells }) => cells.map(said).join(', ')).join(' | ')} ${plainText(tail)}`.trim() +
      '.',
  );
  return { width, height: top + CAPTION, shapes, description: `${part}. ${sentences.join(' ')}` };
}
