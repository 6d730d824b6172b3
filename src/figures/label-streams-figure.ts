import { counted, formatCount, listed } from '../engine/common/words.ts';
import type { Scene } from '../engine/scene/scene.ts';
import type { Bar, StreamView } from '../engine/scene/streams-view.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import type { Word } from '../engine/trace/phrase.ts';
import { chipBox, nameOf, wordOf } from './chip.ts';
import { spareWidthOf } from './fit.ts';
import type { Figure, Shape, Size } from './shapes.ts';
import { shortName, text, widthOf } from './text.ts';
import { clamp } from './tidy-tree.ts';

const SIZE = 15;
const NAME = 13;
const BOX = 21;
const ROW = BOX + NAME + 9;
const FOOT = 22;
/** Between two labels of a stream, where the cursor goes. */
const GAP = 14;
/** How much further right than the one before it a label of another stream begins, at least. */
const STAGGER = 14;
const END = 40;
const MOST_NAMED = 4;

const nameWords = ({ chip }: Bar): Word[] => [wordOf(chip, 10)];
const boxWidth = (bar: Bar): number =>
  Math.max(widthOf([{ text: bar.label }], SIZE) + 12, widthOf(nameWords(bar), NAME));

/** The left edge of each label, such that from left to right they come in label order, whatever their stream. */
function placesOf(
  streams: readonly StreamView[],
  stretch: number,
): { lefts: Map<Bar, number>; width: number } {
  const inOrder = streams
    .flatMap(({ bars }, row) => bars.map((bar) => ({ bar, row })))
    .sort((a, b) => a.bar.chip.start - b.bar.chip.start);
  const lefts = new Map<Bar, number>();
  const ends = streams.map(() => -GAP);
  let x = 0;
  for (const [first, { bar, row }] of inOrder.entries()) {
    if (lefts.has(bar)) continue;
    // One label may be in several streams.
    const same = inOrder.slice(first).filter((each) => each.bar.chip.node === bar.chip.node);
    x = Math.max(
      first > 0 ? x + STAGGER + stretch : 0,
      ends[row] + GAP,
      ...same.map((each) => ends[each.row] + GAP),
    );
    for (const each of same) {
      lefts.set(each.bar, x);
      ends[each.row] = x + boxWidth(each.bar);
    }
  }
  return { lefts, width: Math.max(0, ...ends) };
}

/** Of each stream, at most that many labels: those nearest to its cursor. */
function nearCursors(streams: readonly StreamView[], most: number): StreamView[] {
  return streams.map((stream) => {
    const distance = ({ index }: Bar): number => Math.abs(index - (stream.position ?? 0) - 0.25);
    const kept = stream.bars.toSorted((a, b) => distance(a) - distance(b)).slice(0, most);
    return { ...stream, bars: stream.bars.filter((bar) => kept.includes(bar)) };
  });
}

function unreadWords(unread: readonly number[], twig: readonly TwigNodeView[]): Word[] {
  if (unread.length === 0) return [];
  const named = unread.slice(0, MOST_NAMED).map((q) => ({ text: 'T', sub: shortName(twig[q].label, 12), q }));
  return [
    { text: 'never read: ' },
    ...named.flatMap((word, place) => (place > 0 ? [{ text: ', ' }, word] : [word])),
    ...(unread.length > named.length ? [{ text: ` +${unread.length - named.length}` }] : []),
  ];
}

function describe(
  { length, position, bars }: StreamView,
  name: string,
  labelOf: (bar: Bar) => string,
): string {
  const head = bars.find(({ index }) => index === position);
  const said = (status: Bar['status'], verb: string): string => {
    const names = bars.filter((bar) => bar.status === status).map(({ chip }) => nameOf(chip));
    return names.length > 0 ? `; ${verb} ${listed(names)}` : '';
  };
  const cursor = head ? `cursor at ${nameOf(head.chip)}, with the label ${labelOf(head)}` : 'finished';
  return `Stream of ${name}: ${counted(length, 'label')}, ${cursor}${said('skipped', 'skipped')}${said('unread', 'never read')}.`;
}

/** The streams that are read, as rows of extended Dewey labels with their cursors. The others are only named. */
export function labelStreamsFigure(
  { streams: { streams: all, unread }, structures }: Scene,
  twig: readonly TwigNodeView[],
  room: Size,
): Figure {
  const upTo = structures.find((view) => view.kind === 'transducer')?.upTo ?? Infinity;
  const labelOf = ({ chip, label }: Bar): string => (chip.node > upTo ? '?' : label);
  const isPartial = all.some(({ bars, length }) => bars.length < length);
  const headings = all.map(({ q }) => [{ text: shortName(twig[q].label, 12) }]);
  const countOf = (position: number, length: number): Word[] => [
    { text: `${formatCount(Math.min(position + 1, length))} of ${formatCount(length)}` },
  ];
  const left =
    40 +
    Math.max(
      0,
      ...headings.map((words) => widthOf(words, 17)),
      ...all.map(({ length }) => (isPartial ? widthOf(countOf(length, length), 12) : 0)),
    );

  const longest = Math.max(1, ...all.map(({ bars }) => bars.length));
  let [streams, most] = [all, longest];
  while (most > 1 && left + placesOf(streams, 0).width + END > room.width + 0.5)
    streams = nearCursors(all, --most);
  const note = unreadWords(unread, twig);
  const order = [{ text: 'in label order →' }];
  const least = Math.max(left + placesOf(streams, 0).width + END, widthOf([...note, ...order], 14) + 44);
  const width = Math.max(least, spareWidthOf(room));
  const count = streams.reduce((sum, { bars }) => sum + bars.length, 0);
  const { lefts } = placesOf(streams, Math.min((width - least) / Math.max(count, 1), 56));
  const pitch = clamp((room.height - FOOT - 2) / streams.length, ROW, ROW + 12);
  const bottom = 2 + streams.length * pitch;

  const shapes = streams.flatMap(({ q, bars, position, length }, row): Shape[] => {
    const floor = 2 + (row + 1) * pitch;
    const y = floor - (pitch - ROW) / 2 - 4 - BOX / 2;
    const above = y - BOX / 2 - NAME / 2 - 3;
    const cursorAt = (x: number): Shape => ({
      type: 'marker',
      key: `cursor${q}`,
      at: [x, y],
      points: 'right',
      tone: 'ink',
    });
    const isCut = (bars.at(-1)?.index ?? length) < length - 1;
    return [
      {
        type: 'line',
        key: `rule${q}`,
        points: [
          [10, floor],
          [width - 6, floor],
        ],
        stroke: { tone: 'faint', width: 0.6 },
      },
      {
        ...text(`name${q}`, [14, y], headings[row], { anchor: 'start', size: 17, tone: q, bold: true }),
        target: { type: 'query-node', q },
      },
      ...(isPartial
        ? [text(`count${q}`, [14, above], countOf(position ?? 0, length), { anchor: 'start' })]
        : []),
      ...bars.flatMap((bar, place): Shape[] => {
        const { chip, status, index } = bar;
        const [from, own] = [left + (lefts.get(bar) ?? 0), boxWidth(bar)];
        const follows = index === (bars[place - 1]?.index ?? -1) + 1;
        return [
          text(`element${q}:${chip.node}`, [from + own / 2, above], nameWords(bar), { size: NAME }),
          chipBox(`bar${q}:${chip.node}`, [from + own / 2, y], chip, status, {
            words: [{ text: labelOf(bar) }],
            size: SIZE,
            width: own,
            height: BOX,
            radius: 3,
            part: `T_${twig[q].label}`,
            title: `${nameOf(chip)} (${labelOf(bar)})`,
          }),
          ...(index === position ? [cursorAt(from - 1)] : []),
          ...(follows
            ? []
            : [text(`gap${q}:${chip.node}`, [from - 7, index === position ? above : y - 3], '…')]),
        ];
      }),
      ...(position === length
        ? [cursorAt(width - 26), text(`end${q}`, [width - 16, y], '∞', { size: 17, tone: q })]
        : isCut
          ? [text(`more${q}`, [width - 16, y - 3], '…')]
          : []),
    ];
  });
  return {
    width,
    height: bottom + FOOT,
    loss: most < longest ? 12 + (24 * (longest - most)) / longest : 0,
    shapes: [
      ...shapes,
      text('unread', [14, bottom + FOOT / 2], note, { anchor: 'start', size: 14 }),
      text('order', [width - 8, bottom + FOOT / 2], order, { anchor: 'end', size: 13 }),
    ],
    description: [
      ...all.map((stream) => describe(stream, twig[stream.q].label, labelOf)),
      ...(unread.length > 0
        ? [`Never read: the streams of ${listed(unread.map((q) => twig[q].label))}.`]
        : []),
    ],
  };
}
