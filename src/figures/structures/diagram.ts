import type { StructureView } from '../../engine/scene/structure-views.ts';
import { plainText } from '../../engine/trace/phrase.ts';
import type { PictureNode } from '../../engine/trace/picture.ts';
import type { Point, Shape } from '../shapes.ts';
import { abbreviated, text, widthOf } from '../text.ts';
import { tidyForest, type Placed } from '../tidy-tree.ts';
import type { Block, Naming } from './block.ts';
import { CAPTION } from './linear.ts';

const HEIGHT = 21;
const PITCH = 33;
const SIZE = 14.5;
const LEGEND = 14;

const wordsOf = (node: PictureNode): PictureNode['words'] =>
  node.words.map((word) => abbreviated(word, word.sub ? 4 : 20));
const boxWidth = (node: PictureNode): number => Math.max(26, widthOf(wordsOf(node), SIZE) + 10);
const noteOf = ({ note }: PictureNode): PictureNode['words'] =>
  typeof note === 'string' ? [{ text: note }] : note;
const noteWidth = (node: PictureNode): number => (node.note.length > 0 ? widthOf(noteOf(node), SIZE) + 5 : 0);

function describe(node: PictureNode): string {
  const { words, look, link, children } = node;
  const marks = [
    link.endsWith('?') ? 'optional' : '',
    plainText(noteOf(node)),
    look === 'active' ? 'current' : '',
  ].filter((mark) => mark);
  return `${plainText(words)}${marks.length > 0 ? ` [${marks.join(', ')}]` : ''}${children.length > 0 ? ` over (${children.map(describe).join('; ')})` : ''}`;
}

/** A tree of labelled boxes, each with a note beside it. */
export function diagramBlock(
  { id, roots, caption: legend }: StructureView<'diagram'>,
  { part, caption }: Naming,
): Block {
  const reach = (node: PictureNode): [number, number] => [
    boxWidth(node) / 2,
    boxWidth(node) / 2 + noteWidth(node),
  ];
  const layout = tidyForest(roots, (node) => node.children, reach, { room: 0, gap: 9, widestGap: 9 });
  const width = Math.max(layout.width, widthOf(caption, 17), widthOf([{ text: legend ?? '' }], LEGEND));
  const top = legend ? LEGEND + 4 : 0;
  const at = ({ x, depth }: Placed<PictureNode>): Point => [
    x + (width - layout.width) / 2,
    top + HEIGHT / 2 + 4 + depth * PITCH,
  ];
  const shapes = layout.nodes.flatMap((placed): Shape[] => {
    const { datum: node, parent } = placed;
    const { q, link, note, look } = node;
    const key = `s${id}:${node.key}`;
    const [x, y] = at(placed);
    const tone = look === 'past' ? 'muted' : (q ?? 'ink');
    const edge: Shape[] = parent
      ? [
          {
            type: 'line',
            key: `${key}:link`,
            points: [
              [at(parent)[0], at(parent)[1] + HEIGHT / 2],
              [x, y - HEIGHT / 2],
            ],
            stroke: { tone: 'muted', width: 1, dashed: link.endsWith('?') },
            isDouble: link.startsWith('//'),
          },
        ]
      : [];
    return [
      ...edge,
      {
        type: 'box',
        key,
        part,
        at: [x, y],
        width: boxWidth(node),
        height: HEIGHT,
        radius: q === null ? 3 : HEIGHT / 2,
        fill: look === 'past' ? { tone: 'muted', isTint: true } : { tone: 'paper' },
        stroke: { tone: look === 'past' ? 'faint' : tone, width: look === 'active' ? 2 : 1.1 },
        label: { words: wordsOf(node), size: SIZE, tone, isPlain: true },
        glows: look === 'active',
      },
      ...(note.length > 0
        ? [
            text(`${key}:note`, [x + boxWidth(node) / 2 + 5, y], note, {
              anchor: 'start',
              size: SIZE,
              tone: 'ink',
              bold: true,
            }),
          ]
        : []),
    ];
  });
  if (legend) shapes.push(text(`s${id}:legend`, [width / 2, LEGEND / 2 + 1], legend, { size: LEGEND }));
  const floor = top + layout.depth * PITCH + HEIGHT + 10;
  shapes.push(text(`s${id}:name`, [width / 2, floor + 13], caption, { size: 17, tone: 'ink', bold: true }));
  return {
    width,
    height: floor + CAPTION,
    shapes,
    description: `${part}${roots.length > 0 ? `: ${roots.map(describe).join('; ')}` : ' is empty'}.`,
  };
}
