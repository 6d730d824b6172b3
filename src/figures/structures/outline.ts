import type { StructureView } from '../../engine/scene/structure-views.ts';
import { plainText } from '../../engine/trace/phrase.ts';
import type { Shape } from '../shapes.ts';
import { text, widthOf } from '../text.ts';
import type { Block, Naming } from './block.ts';
import { LOOKS } from './grid.ts';

const SIZE = 16;
const HEIGHT = 20;
const PITCH = 22;
const INDENT = 16;

/** A tree with a line for each node, indented under its parent. Long labels fit where a drawn tree would be too wide. */
export function outlineBlock({ id, rows }: StructureView<'outline'>, { part }: Naming): Block {
  const middleOf = (row: number): number => row * PITCH + HEIGHT / 2;
  let width = 0;
  const shapes = rows.flatMap(({ key: own, depth, words, note, look, isDashed }, row): Shape[] => {
    const [key, left, y, span] = [`s${id}:${own}`, depth * INDENT, middleOf(row), widthOf(words, SIZE) + 10];
    const parent = rows.findLastIndex((other, index) => index < row && other.depth < depth);
    const stem = left - INDENT / 2;
    const tone = look === 'past' ? 'muted' : 'ink';
    width = Math.max(width, left + span + 8 + widthOf(note, SIZE));
    const elbow: Shape = {
      type: 'line',
      key: `${key}:link`,
      points: [
        [stem, parent < 0 ? 0 : middleOf(parent) + HEIGHT / 2],
        [stem, y],
        [left, y],
      ],
      stroke: { tone: 'muted', width: 1.3, dashed: isDashed },
    };
    return [
      ...(depth > 0 ? [elbow] : []),
      {
        type: 'box',
        key,
        part,
        at: [left + span / 2, y],
        width: span,
        height: HEIGHT,
        radius: 3,
        ...LOOKS[look],
        label: { words, size: SIZE, tone },
      },
      ...(note.length > 0
        ? [text(`${key}:note`, [left + span + 8, y], note, { anchor: 'start', size: SIZE, tone })]
        : []),
    ];
  });
  const sentences = rows.map(
    ({ depth, words, note, look }) =>
      `Level ${depth + 1}: ${plainText([...words, { text: ' ' }, ...note]).trim()}${look === 'lit' ? ' (current)' : ''}.`,
  );
  return { width, height: rows.length * PITCH, shapes, description: `${part}. ${sentences.join(' ')}` };
}
