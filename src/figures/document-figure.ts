import { counted, formatCount } from '../engine/common/words.ts';
import type { FoldView, TreeNodeView, TreeView } from '../engine/scene/tree-view.ts';
import type { Word } from '../engine/trace/phrase.ts';
import { CHIP_HEIGHT, chipBox, chipWidth, nameOf, wordOf } from './chip.ts';
import { fitsIn, spareWidthOf } from './fit.ts';
import type { Box, Figure, Point, Shape, Size } from './shapes.ts';
import { haloOf, text, widthOf } from './text.ts';
import { clamp, tidyTree, type Placed, type TidyTree } from './tidy-tree.ts';

type Item = TreeNodeView | FoldView;

const MARGIN = 6;
/** The least room for an edge. */
const DROP = 6;
const HEIGHT = CHIP_HEIGHT - 2;

const labelSize = (item: Item): number => ('chip' in item && item.badge.length > 0 ? 15 : 12.5);
const keyOf = (item: Item): string => ('chip' in item ? `n${item.chip.node}` : `fold${item.first}`);
const foldText = ({ elements }: FoldView): string => (elements > 0 ? `+${formatCount(elements)}` : '…');

const upText = ({ skippedLevels }: TreeNodeView): string => `↑${formatCount(skippedLevels)}`;

function wordsOf({ chip, value }: TreeNodeView): Word[] {
  if (value === null) return [wordOf(chip)];
  return chip.text.startsWith('@') ? [wordOf(chip), { text: ` ${value}` }] : [{ text: `“${value}”` }];
}

const sizeOf = ({ value }: TreeNodeView): number => (value === null ? 16 : 13);

function boxWidth(item: Item): number {
  if (!('chip' in item)) return widthOf([{ text: foldText(item) }], 12) + 10;
  return item.value === null ? chipWidth(wordsOf(item)) : widthOf(wordsOf(item), sizeOf(item)) + 10;
}

/** A label is shown on elements, and on the attributes and texts that the query reads. Those of a large document are long, so only the step's are shown. */
function labelOf(item: Item, isFolded: boolean): readonly Word[] {
  if (!('chip' in item)) return [];
  const isHidden =
    item.label === '' || (item.status === null && item.value !== null) || (isFolded && !item.chip.inFocus);
  return isHidden ? item.badge : [{ text: item.label }, ...item.badge];
}

function describe(item: Item): string[] {
  if (!('chip' in item))
    return item.elements > 0 ? [`${counted(item.elements, 'element')} folded away.`] : [];
  const { chip, value, status } = item;
  const own = `${nameOf(chip)}${value === null ? '' : ` “${value}”`}, from ${chip.start} to ${chip.end} at level ${chip.level}${/^[^,]+$/.test(item.label) ? `, labelled ${item.label}` : ''}`;
  return [`${own}${status ? `, ${status}` : ''}.`, ...item.children.flatMap(describe)];
}

const isUnreadValue = (item: Item): boolean => 'chip' in item && item.value !== null && item.status === null;
const hasUnreadValues = (item: Item): boolean =>
  isUnreadValue(item) || ('chip' in item && item.children.some(hasUnreadValues));

interface Form extends Size {
  readonly place: 'beside' | 'below' | 'none';
  readonly hasValues: boolean;
  readonly tree: TidyTree<Item>;
  readonly labelIn: (item: Item) => readonly Word[];
  /** The height that the labels add to each level. */
  readonly extra: number;
}

/** Where there is no room for all labels, those of the step's elements stand wherever their level has a gap. */
function labelsInGaps(items: readonly Item[], shapes: readonly Shape[], width: number): Shape[] {
  const taken = shapes.flatMap((shape) =>
    shape.type === 'text' ? [haloOf(shape)] : shape.type === 'box' ? [shape] : [],
  );
  const isFree = ({ at: [x, y], width: own }: Box): boolean =>
    x >= own / 2 &&
    x + own / 2 <= width &&
    taken.every(
      ({ at, width: other }) =>
        Math.abs(at[1] - y) > HEIGHT / 2 || Math.abs(at[0] - x) >= (own + other) / 2 + 2,
    );
  return items.flatMap((item) => {
    const node = taken.find(({ key }) => key === keyOf(item));
    if (!node || !('chip' in item) || !item.chip.inFocus || item.label === '') return [];
    const [x, y] = node.at;
    const label = (['start', 'end'] as const)
      .map((anchor) =>
        text(
          `label-of-step-${node.key}`,
          [x + (anchor === 'start' ? 1 : -1) * (node.width / 2 + 5), y - 1],
          item.label,
          {
            // As large as a name, so that the tree can shrink as far with it as without.
            size: 16,
            anchor,
          },
        ),
      )
      .find((each) => isFree(haloOf(each)));
    if (label) taken.push(haloOf(label));
    return label ?? [];
  });
}

/** The document tree, with each node's label. If it `isBare`, it takes its smallest form whatever the room. */
export function documentFigure({ root, isFolded }: TreeView, room: Size, isBare = false): Figure {
  /** Labels stand beside their nodes, or below them, or for want of room only what the structures say is left. */
  function formOf(place: Form['place'], hasValues: boolean, spare = 0): Form {
    const labelIn = (item: Item): readonly Word[] =>
      place === 'none' ? ('chip' in item ? item.badge : []) : labelOf(item, isFolded);
    const tree = tidyTree<Item>(
      root,
      (item) => ('chip' in item ? item.children.filter((child) => hasValues || !isUnreadValue(child)) : []),
      (item) => {
        const [half, label] = [boxWidth(item) / 2, widthOf(labelIn(item), labelSize(item))];
        const below = Math.max(half, label / 2);
        const up = 'chip' in item && item.skippedLevels > 0 ? widthOf([{ text: upText(item) }], 12) + 3 : 0;
        return place === 'below'
          ? [Math.max(below, half + up), below]
          : [half + up, half + (label && label + 4)];
      },
      { room: spare - 2 * MARGIN, gap: 5, widestGap: 44 },
    );
    const extra = place === 'below' ? 15 : 0;
    const height = tree.depth * (HEIGHT + DROP + extra) + HEIGHT + extra + 2 * MARGIN;
    return { place, hasValues, tree, labelIn, extra, width: tree.width + 2 * MARGIN, height };
  }
  // The texts and attributes that the query does not read go before the labels do.
  const labelled = (isBare ? [] : hasUnreadValues(root) ? [true, false] : [true]).flatMap((each) => [
    formOf('beside', each),
    formOf('below', each),
  ]);
  const { place, hasValues } =
    labelled.find((form) => fitsIn(form, room)) ?? formOf('none', !hasUnreadValues(root));
  const {
    tree: { nodes, width, depth },
    labelIn,
    extra,
  } = formOf(place, hasValues, spareWidthOf(room));
  const labelsBelow = place === 'below';
  const pitch = clamp(
    (room.height - HEIGHT - extra - 2 * MARGIN) / Math.max(depth, 1),
    HEIGHT + DROP + extra,
    60,
  );
  const at = (node: Placed<Item>): Point => [MARGIN + node.x, MARGIN + HEIGHT / 2 + node.depth * pitch];
  const edges: Shape[] = [];
  const boxes: Shape[] = [];
  for (const node of nodes) {
    const { datum: item, parent } = node;
    const key = keyOf(item);
    const [x, y] = at(node);
    const skipped = 'chip' in item ? item.skippedLevels : 0;
    if (parent) {
      const [px, py] = at(parent);
      const stroke = { tone: 'chip' in item ? 'muted' : 'faint', dashed: skipped > 0 } as const;
      edges.push({
        type: 'line',
        key: `edge-${key}`,
        points: [
          [px, py + HEIGHT / 2 - 2],
          [x, y - HEIGHT / 2 + 2],
        ],
        stroke,
      });
    }
    if (!('chip' in item)) {
      boxes.push({
        type: 'box',
        key,
        at: [x, y],
        width: boxWidth(item),
        height: HEIGHT - 4,
        radius: 9,
        fill: { tone: 'muted', isTint: true },
        label: { words: [{ text: foldText(item) }], size: 12, tone: 'muted' },
        target: { type: 'fold', node: item.first },
        title: `Unfold ${item.elements > 0 ? counted(item.elements, 'element') : 'attributes and text'}`,
      });
      continue;
    }
    if (skipped > 0) {
      boxes.push({
        ...text(`up-${key}`, [x - boxWidth(item) / 2 - 3, y - 4], upText(item), {
          anchor: 'end',
          size: 12,
        }),
        target: { type: 'fold', node: item.parent },
        title: `Unfold the ${counted(skipped, 'level')} above`,
      });
    }
    const shape = { words: wordsOf(item), size: sizeOf(item), width: boxWidth(item), height: HEIGHT };
    boxes.push(
      chipBox(key, [x, y], item.chip, item.status, {
        ...shape,
        radius: item.value === null ? HEIGHT / 2 : 3,
      }),
    );
    const label = labelIn(item);
    if (label.length === 0) continue;
    const written = labelsBelow
      ? text(`label-${key}`, [x, y + HEIGHT / 2 + 9], label, { size: labelSize(item) })
      : text(`label-${key}`, [x + boxWidth(item) / 2 + 4, y - 1], label, {
          size: labelSize(item),
          anchor: 'start',
        });
    boxes.push(...(labelsBelow && node.depth < depth ? [haloOf(written)] : []), written);
  }
  if (place === 'none')
    boxes.push(
      ...labelsInGaps(
        nodes.map(({ datum }) => datum),
        boxes,
        width + 2 * MARGIN,
      ),
    );
  return {
    width: width + 2 * MARGIN,
    height: depth * pitch + HEIGHT + extra + 2 * MARGIN,
    shapes: [...edges, ...boxes],
    description: describe(root),
    loss: (place === 'none' ? 22 : 0) + (hasValues ? 0 : 6),
  };
}
