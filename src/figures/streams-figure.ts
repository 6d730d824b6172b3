import { counted, formatCount, listed } from '../engine/common/words.ts';
import type { Scene } from '../engine/scene/scene.ts';
import type { Bar, StreamView } from '../engine/scene/streams-view.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import { INFINITY } from '../engine/streams/element.ts';
import { chipBox, nameOf, wordOf } from './chip.ts';
import { comparisonShapes } from './comparisons.ts';
import { spareWidthOf } from './fit.ts';
import { labelStreamsFigure } from './label-streams-figure.ts';
import type { Figure, Shape, Size } from './shapes.ts';
import { crossedNames, initialsOf, shortName, text, widthOf } from './text.ts';
import { clamp } from './tidy-tree.ts';

/** Above the rows, for the comparison, and below them, for the positions. */
const TOP = 24;
const BOTTOM = 19;
const ROW_GAP = 5;
/** How far a bar reaches beyond its two positions. */
const OVERHANG = 3;

/** A bar goes one lane lower than the bars that contain it. */
function lanesOf(bars: readonly Bar[]): number[] {
  const open: number[] = [];
  return bars.map(({ chip }) => {
    while ((open.at(-1) ?? Infinity) < chip.start) open.pop();
    return open.push(chip.end) - 1;
  });
}

function describe({ length, position, bars }: StreamView, label: string): string {
  const head = bars.find((bar) => bar.index === position)?.chip;
  const skipped = bars.filter((bar) => bar.status === 'skipped').map((bar) => nameOf(bar.chip));
  const unread = bars.filter((bar) => bar.status === 'unread').map((bar) => nameOf(bar.chip));
  const cursor = head
    ? `, cursor at ${nameOf(head)}, from ${head.start} to ${head.end}`
    : position === null
      ? ''
      : ', finished';
  return `Stream of ${label}: ${counted(length, 'element')}${cursor}${skipped.length > 0 ? `; skipped ${listed(skipped)}` : ''}${unread.length > 0 ? `; never read ${listed(unread)}` : ''}.`;
}

/** Each stream as a row of intervals over one axis of positions, with its cursor and the step's comparison. */
function intervalsFigure({ streams: view, cues }: Scene, twig: readonly TwigNodeView[], room: Size): Figure {
  const { streams, axis } = view;
  const isPartial = streams.some(({ bars, length }) => bars.length < length);
  const headings = streams.map(({ q, sharers }) =>
    [q, ...sharers].flatMap((each, place) => [
      ...(place > 0 ? [{ text: ', ' }] : []),
      { text: shortName(twig[each].label, 12), q: each },
    ]),
  );
  const counts = streams.map(({ position, length }) =>
    isPartial
      ? `${position === null ? '' : `${formatCount(Math.min(position + 1, length))} of `}${formatCount(length)}`
      : '',
  );
  const widest = (texts: string[], size: number): number =>
    Math.max(...texts.map((each) => widthOf([{ text: each }], size)));
  const countWidth = isPartial
    ? widest(
        streams.map(({ length }) => `${formatCount(length)} of ${formatCount(length)}`),
        12,
      ) + 8
    : 0;
  const left = 14 + Math.max(...headings.map((words) => widthOf(words, 17))) + countWidth + 30;
  const width = Math.max(spareWidthOf(room), left + axis.length * 13 + 50);
  const right = width - 44;
  const spacing = (right - left) / Math.max(axis.length - 1, 1);
  const shares = new Map(
    axis.map((position, index) => [position, axis.length > 1 ? index / (axis.length - 1) : 0.5]),
  );
  const xOf = (position: number): number =>
    position === INFINITY ? width - 16 : left + (shares.get(position) ?? 0) * (right - left);

  const reachOf = ({ chip }: Bar): number =>
    chip.start === chip.end ? Math.min(spacing / 2 - 1, 16) : OVERHANG;

  const lanes = streams.map(({ bars }) => lanesOf(bars));
  const laneCounts = lanes.map((each) => Math.max(0, ...each) + 1);
  const allLanes = laneCounts.reduce((sum, count) => sum + count);
  const pitch = clamp((room.height - TOP - BOTTOM - ROW_GAP * streams.length) / allLanes, 17, 28);
  const bottom = TOP + allLanes * pitch + ROW_GAP * streams.length;

  const tags = twig.map(({ test }) => test);
  const ground: Shape[] = [];
  const boxes: Shape[] = [];
  const cursors: Shape[] = [];
  const tops = new Map<string, number>();
  let top = TOP;
  streams.forEach(({ q, bars, position, ahead, length }, row) => {
    const yOf = (lane: number): number => top + ROW_GAP / 2 + (lane + 0.5) * pitch;
    ground.push({
      type: 'line',
      key: `rule${q}`,
      points: [
        [10, top],
        [width - 6, top],
      ],
      stroke: { tone: 'faint', width: 0.6 },
    });
    boxes.push({
      ...text(`name${q}`, [14, yOf(0)], headings[row], { anchor: 'start', size: 17, tone: q, bold: true }),
      target: { type: 'query-node', q },
    });
    if (isPartial)
      boxes.push(text(`count${q}`, [left - 30, yOf(0) + 1], counts[row], { anchor: 'end', size: 12 }));
    tops.set(`${q}:-1`, yOf(0));
    bars.forEach(({ chip, status, index, peeks }, place) => {
      const reach = reachOf(bars[place]);
      const [from, to] = [xOf(chip.start) - reach, xOf(chip.end) + reach];
      const y = yOf(lanes[row][place]);
      const size = Math.min(15.5, pitch - 3);
      const isFree = (start: number, end: number): boolean =>
        bars.every(
          (other, each) =>
            each === place ||
            lanes[row][each] !== lanes[row][place] ||
            xOf(other.chip.end) + reachOf(other) <= start ||
            xOf(other.chip.start) - reachOf(other) >= end,
        );
      // How often it was read stands beside a bar, or inside it if the next one is too near.
      const times = { text: `×${peeks}` };
      const isTimesInside = peeks > 1 && !isFree(to, to + 2 + widthOf([times], 12));
      const brief = [{ ...wordOf(chip), text: initialsOf(chip.text, tags) }];
      const names = [...(isTimesInside ? [[wordOf(chip), { text: ' ' }, times]] : []), [wordOf(chip)], brief];
      const fitting = names.find((words) => widthOf(words, size) <= to - from - 2);
      // A rank alone could be read as a position, so a smaller name goes before it.
      const small = [brief, [{ text: chip.sub }]].find((words) => widthOf(words, 12) <= to - from);
      const look = {
        words: fitting ?? small ?? [{ text: '' }],
        size: fitting ? size : 12,
        width: to - from,
        // In a low lane, a subscript needs all the height that can be had.
        height: pitch - (pitch < 20 ? 1.5 : 3),
        radius: 3,
      };
      boxes.push(
        chipBox(`bar${q}:${chip.node}`, [(from + to) / 2, y], chip, status, {
          ...look,
          part: `T_${twig[q].label}`,
        }),
      );
      tops.set(`${q}:${chip.node}`, y - look.height / 2);
      if (index === position)
        cursors.push({ type: 'marker', key: `cursor${q}`, at: [from - 1, y], points: 'right', tone: 'ink' });
      if (index === ahead && index !== position)
        cursors.push({ type: 'marker', key: `ahead${q}`, at: [from - 1, y], points: 'right', tone: 'faint' });
      if (peeks > 1 && !isTimesInside)
        cursors.push(
          text(`peeks${q}:${chip.node}`, [to + 2, y - 4], [times], {
            anchor: 'start',
            size: 12,
            tone: 'ink',
            bold: true,
          }),
        );
      if (index > (bars[place - 1]?.index ?? -1) + 1 && index !== position && isFree(from - 12, from))
        ground.push(text(`gap${q}:${chip.node}`, [from - 8, y - 3], '…'));
    });
    if (position === length) {
      cursors.push({
        type: 'marker',
        key: `cursor${q}`,
        at: [xOf(INFINITY) - 10, yOf(0)],
        points: 'right',
        tone: 'ink',
      });
      boxes.push(text(`end${q}`, [xOf(INFINITY), yOf(0)], '∞', { size: 17, tone: q }));
    } else if ((bars.at(-1)?.index ?? length) < length - 1) {
      ground.push(text(`more${q}`, [xOf(INFINITY), yOf(0) - 3], '…'));
    }
    top += laneCounts[row] * pitch + ROW_GAP;
  });

  ground.push({
    type: 'line',
    key: 'axis',
    points: [
      [10, bottom],
      [width - 6, bottom],
    ],
    stroke: { tone: 'muted', width: 0.8 },
  });
  const every = Math.ceil((widest(axis.slice(-1).map(String), 12) + 6) / spacing);
  axis.forEach((position, index) => {
    const x = xOf(position);
    ground.push({
      type: 'line',
      key: `tick${position}`,
      points: [
        [x, bottom],
        [x, bottom + 3],
      ],
      stroke: { tone: 'muted', width: 0.8 },
    });
    if (index % every === 0) ground.push(text(`at${position}`, [x, bottom + 11], String(position)));
  });

  const place = {
    xOf,
    yOf: (q: number, node: number) =>
      tops.get(`${streams.find(({ sharers }) => sharers.includes(q))?.q ?? q}:${node}`) ?? TOP,
    top: TOP,
    bottom,
    width,
  };
  const comparisons = cues.flatMap((cue, index) => comparisonShapes(`cue${index}`, cue, place));
  return {
    width,
    height: bottom + BOTTOM,
    shapes: [
      ...ground,
      ...boxes,
      ...cursors,
      ...comparisons,
      ...crossedNames([...boxes, ...cursors], comparisons),
    ],
    description: streams.map((stream) =>
      describe(stream, listed([stream.q, ...stream.sharers].map((q) => twig[q].label))),
    ),
  };
}

/** The streams as the run reads them. */
export function streamsFigure(scene: Scene, twig: readonly TwigNodeView[], room: Size): Figure {
  return (scene.streams.readsLabels ? labelStreamsFigure : intervalsFigure)(scene, twig, room);
}
