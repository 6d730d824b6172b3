import { formatCount, listed } from '../../engine/common/words.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import { plainText } from '../../engine/trace/phrase.ts';
import { CHIP_HEIGHT, chipBox, chipWidth, nameOf, wordOf } from '../chip.ts';
import { moved, type Box, type Shape } from '../shapes.ts';
import { abbreviated, text, widthOf } from '../text.ts';
import { entryKey, type Block, type Naming } from './block.ts';
import { describeNotes, notesTable } from './notes.ts';

export const CAPTION = 24;
const PITCH = CHIP_HEIGHT + 4;
const WALL = { tone: 'muted', width: 1.4 } as const;

export const bottomKey = (structure: number): string => `s${structure}:bottom`;

/** The key of the frame around an entry and its fields. */
export const recordKey = (structure: number, node: number): string => `${entryKey(structure, node)}:record`;

/** Above a stack whose entries have fields, for their names. */
const ROOF = 15;

/** How many entries a stack has room for in that height. */
export const entriesIn = (height: number): number => Math.floor((height - ROOF - 8 - CAPTION) / PITCH);

/**
 * A stack as an open vessel, as high as it will get, so that it stands still while it fills. An entry that has fields
 * is a record: its element, and the fields to the right of it. One that `pointsFar` leaves room for its pointers to arch.
 */
export function stackBlock(
  view: StructureView<'stack' | 'sets'>,
  { part, caption, sample }: Naming,
  pointsFar = false,
): Block {
  const { id, entries, hidden, peak } = view;
  const notes = view.notes?.columns.length ? view.notes : null;
  const inner = Math.max(44, chipWidth(sample), ...entries.map(({ chip }) => chipWidth([wordOf(chip, 12)])));
  const own = Math.max(inner + 10, widthOf(caption, 17));
  const base = hidden > 0 ? 1 : 0;
  const top = notes || (pointsFar && peak <= 1) ? ROOF + 2 : 2;
  const floor = top + Math.max(entries.length + base, Math.min(peak, 5), 1) * PITCH + 6;
  const x = own / 2;
  const yOf = (index: number): number => floor - 3 - (index + 0.5) * PITCH;
  const places = entries.map(({ chip }, index) => ({ key: entryKey(id, chip.node), y: yOf(index + base) }));
  const table = notes && notesTable(`s${id}`, notes, { entries: places, top, floor }, `${part} fields`);
  const width = own + (table ? table.width + 2 : 0);
  const [left, right] = table ? [0, width] : [x - inner / 2 - 5, x + inner / 2 + 5];
  const records = (notes ? entries : []).map(({ chip }, index): Box => ({
    type: 'box',
    key: recordKey(id, chip.node),
    at: [width / 2, places[index].y],
    width: width - 6,
    height: PITCH - 1,
    radius: 6,
    fill: notes?.rows.at(index)?.isFresh ? { tone: 'glow', isTint: true } : undefined,
    stroke: { tone: 'faint', width: 0.8 },
    title: nameOf(chip),
  }));
  const shapes: Shape[] = [
    {
      type: 'line',
      key: `s${id}`,
      points: [
        [left, top],
        [left, floor],
        [right, floor],
        [right, top],
      ],
      stroke: WALL,
    },
    text(`s${id}:name`, [x, floor + 13], caption, { size: 17, tone: 'ink', bold: true }),
    ...records,
    ...moved(table?.shapes ?? [], own, 0),
    ...entries.map(({ chip }, index) =>
      chipBox(places[index].key, [x, places[index].y], chip, 'held', {
        words: [wordOf(chip, 12)],
        width: inner,
        part,
      }),
    ),
  ];
  if (hidden > 0) {
    const label = { words: [{ text: `+${formatCount(hidden)}` }], size: 13, tone: 'muted' } as const;
    shapes.push({
      type: 'box',
      key: bottomKey(id),
      at: [x, yOf(0)],
      width: inner,
      height: CHIP_HEIGHT,
      radius: 5,
      label,
    });
  }
  const names = [
    ...entries.map(({ chip }) => nameOf(chip)).reverse(),
    ...(hidden > 0 ? [`${formatCount(hidden)} more`] : []),
  ];
  const fields = entries.flatMap(({ chip }, index) => {
    const row = notes?.rows.at(index);
    return notes && row ? [`${nameOf(chip)}: ${describeNotes(notes.columns, row.notes)}.`] : [];
  });
  const contents = `${part}${names.length > 0 ? `, from the top: ${listed(names)}` : ' is empty'}.`;
  const description = [view.kind === 'stack' ? `Stack ${contents}` : contents, ...fields.reverse()].join(' ');
  return { width, height: floor + CAPTION, shapes, description };
}

/** A list as a tray, with its cursor under the current element. */
export function listBlock(view: StructureView<'list'>, { part, caption, sample }: Naming): Block {
  const { id, chips, position, before, after } = view;
  const cell = Math.max(36, chipWidth(sample), ...chips.map((chip) => chipWidth([wordOf(chip, 12)]))) + 4;
  const left = widthOf(caption, 17) + 8;
  const lead = before > 0 ? 1 : 0;
  const tray = Math.max(lead + chips.length + (after > 0 ? 1 : 0), 2) * cell + 4;
  const y = PITCH / 2 + 2;
  const xOf = (index: number): number => left + 2 + (index + lead + 0.5) * cell;
  const shapes: Shape[] = [
    text(`s${id}:name`, [0, y], caption, { anchor: 'start', size: 17, tone: 'ink', bold: true }),
    {
      type: 'box',
      key: `s${id}`,
      at: [left + tray / 2, y],
      width: tray,
      height: PITCH + 4,
      radius: 7,
      stroke: WALL,
    },
    ...chips.map((chip, index) =>
      chipBox(entryKey(id, chip.node), [xOf(index), y], chip, index === position ? 'head' : 'held', {
        words: [wordOf(chip, 12)],
        width: cell - 4,
        part,
      }),
    ),
  ];
  if (before > 0) shapes.push(text(`s${id}:before`, [xOf(-1), y], `+${formatCount(before)}`));
  if (after > 0) shapes.push(text(`s${id}:after`, [xOf(chips.length), y], `+${formatCount(after)}`));
  if (chips.length > 0 && position >= 0) {
    shapes.push(
      { type: 'marker', key: `s${id}:cursor`, at: [xOf(position), PITCH + 3], points: 'up', tone: 'ink' },
      text(`s${id}:p`, [xOf(position) + 13, PITCH + 9], 'p', { size: 14, tone: 'ink' }),
    );
  }
  const contents =
    chips.length > 0
      ? `: ${listed(chips.map(nameOf))}${position < 0 || position >= chips.length ? '' : `; its cursor is at ${nameOf(chips[position])}`}`
      : ' is empty';
  return { width: left + tray, height: PITCH + 18, shapes, description: `List ${part}${contents}.` };
}

/** A sequence as one line of text, which takes no room while it is empty. */
export function sequenceBlock({ id, words, symbol }: StructureView<'sequence'>, { part }: Naming): Block {
  if (words.length === 0) return { width: 0, height: 0, shapes: [], description: '' };
  const line = [
    { text: `${symbol}: ` },
    ...words.map((word) => (word.node === undefined ? word : abbreviated(word, 4))),
  ];
  const width = widthOf(line, 15);
  const label = { words: line, size: 15, tone: 'ink' } as const;
  const shapes: Shape[] = [
    {
      type: 'box',
      key: `s${id}`,
      at: [width / 2, 8],
      width,
      height: 18,
      radius: 0,
      fill: { tone: 'paper' },
      label,
      part,
    },
  ];
  return { width, height: 20, shapes, description: `${part}: ${plainText(words)}.` };
}
