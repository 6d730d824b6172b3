import { formatCount } from '../engine/common/words.ts';
import type { CallsView, CallView } from '../engine/scene/calls-view.ts';
import type { TwigNodeView } from '../engine/scene/twig-view.ts';
import { plainText, type Word } from '../engine/trace/phrase.ts';
import { wordOf } from './chip.ts';
import type { Point, Shape, Size } from './shapes.ts';
import { initialsOf, shortName, text, widthOf } from './text.ts';

// getNext recurses over the twig, so the twig is its call tree. Each node stands on a card that tells of its call.

const HEAD_TEXT = 15;
const STATUS_TEXT = 12.5;
const STATUS_HEIGHT = 16;
const PADDING = 4;

/** The pill beside it has the tag in full. */
const briefly = <Named extends Word>(word: Named, twig: readonly TwigNodeView[]): Named => ({
  ...word,
  text: initialsOf(
    word.text,
    twig.map(({ test }) => test),
  ),
});

const headWords = ({ head }: CallView, q: number, twig: readonly TwigNodeView[]): Word[] =>
  head === null ? [] : typeof head === 'string' ? [{ text: head, q }] : [briefly(wordOf(head, 60), twig)];

function statusWords(
  { state, skipped, skips, returned, head }: CallView,
  twig: readonly TwigNodeView[],
  room: number,
): Word[] {
  const fits = (words: readonly Word[]): boolean => widthOf(words, STATUS_TEXT) <= room;
  const result = state === 'returned' && returned !== null && { text: twig[returned].label, q: returned };
  if (skips > 0) {
    const names = skipped.flatMap((each) => [{ text: ' ' }, briefly(wordOf(each, 60), twig)]);
    const count = [{ text: ` ${formatCount(skips)}` }];
    // What it then returned has the arrow of the token that carries it up.
    const ends = result ? [[{ text: ' ↑' }, result], [{ text: ' ↑' }, briefly(result, twig)], []] : [[]];
    const forms = ends.flatMap((end) =>
      [...(skips === skipped.length ? [names] : []), count].map((what) => [
        { text: 'skipped' },
        ...what,
        ...end,
      ]),
    );
    return forms.find(fits) ?? [{ text: 'skipped' }, ...count];
  }
  if (result && fits([{ text: 'returned ' }, result])) return [{ text: 'returned ' }, result];
  if (state === 'not called' && head === '∞') return [{ text: 'finished' }];
  return [{ text: state === 'waiting' ? 'waits' : state }];
}

/** The card is as wide at every step, so that the twig stands still. `pill` is the query node's own box. */
export function cardSize(
  q: TwigNodeView,
  call: CallView,
  twig: readonly TwigNodeView[],
  pill: Size,
  hasStatus: boolean,
): Size {
  const sample = [briefly({ text: q.test.includes('*') ? 'names' : q.test, sub: '00' }, twig)];
  const head =
    call.head === null
      ? 0
      : 16 + Math.max(widthOf(sample, HEAD_TEXT), widthOf(headWords(call, q.id, twig), HEAD_TEXT));
  return {
    width: Math.max(pill.width + head + 2 * PADDING, hasStatus ? 84 : 0),
    height: pill.height + 2 * PADDING + (hasStatus ? STATUS_HEIGHT - PADDING + 2 : 0),
  };
}

/** The shapes that lie under the pill and beside it, and where the pill goes. */
export function cardShapes(
  q: TwigNodeView,
  { nodes, procedure }: CallsView,
  twig: readonly TwigNodeView[],
  [x, y]: Point,
  pill: Size,
  hasStatus: boolean,
): { shapes: Shape[]; pillAt: Point } {
  const call = nodes[q.id];
  const { width, height } = cardSize(q, call, twig, pill, hasStatus);
  const isActive = call.state === 'running' || call.isReturning;
  const row = y - height / 2 + PADDING + pill.height / 2;
  const left = call.head === null ? x - pill.width / 2 : x - width / 2 + PADDING;
  const shapes: Shape[] = [
    {
      type: 'box',
      key: `card${q.id}`,
      at: [x, y],
      width,
      height,
      radius: 8,
      fill: isActive
        ? { tone: 'glow', isTint: true }
        : call.justifies
          ? { tone: 'good', isTint: true }
          : { tone: 'paper' },
      stroke: call.justifies
        ? { tone: 'good', width: 1.8 }
        : {
            tone: isActive || call.state === 'waiting' ? 'ink' : 'faint',
            width: isActive ? 1.8 : 1.1,
            dashed: call.state === 'waiting',
          },
    },
  ];
  if (call.head !== null) {
    const from = left + pill.width + 13;
    const head = text(`head${q.id}`, [from + 2, row], headWords(call, q.id, twig), {
      anchor: 'start',
      size: HEAD_TEXT,
      bold: true,
    });
    shapes.push(
      { type: 'marker', key: `cursor-of${q.id}`, at: [from, row], points: 'right', tone: 'ink' },
      typeof call.head === 'string'
        ? head
        : {
            ...head,
            target: { type: 'element', node: call.head.node, q: q.id },
            title: `The head of ${q.label}`,
          },
    );
  }
  // Between two calls from the main loop there is nothing to tell.
  if (hasStatus && procedure !== null && (call.head !== null || call.state !== 'not called')) {
    const words = statusWords(call, twig, width - 4);
    shapes.push(
      text(`status${q.id}`, [x, y + height / 2 - STATUS_HEIGHT / 2 - 2], words, {
        size: STATUS_TEXT,
        tone: call.state === 'not called' ? 'muted' : 'ink',
        bold: call.skips > 0,
      }),
    );
  }
  return { shapes, pillAt: [left + pill.width / 2, row] };
}

/** What a call has returned. It sets out from the node that returns it, and travels up the edge to the caller. */
export function returnedToken(
  q: TwigNodeView,
  { returned, isReturning }: CallView,
  twig: readonly TwigNodeView[],
  own: Point,
  above: Point,
): Shape[] {
  if (returned === null) return [];
  const words = [{ text: `↑ ${shortName(twig[returned].label, 8)}` }];
  const share = isReturning ? Math.min(0.5, 12 / Math.max(own[1] - above[1], 1)) : 0.48;
  return [
    {
      type: 'box',
      key: `returned${q.id}`,
      at: [own[0] + (above[0] - own[0]) * share, own[1] + (above[1] - own[1]) * share],
      width: widthOf(words, 14) + 12,
      height: 18,
      radius: 9,
      fill: { tone: returned },
      stroke: { tone: 'paper' },
      label: { words, size: 14, tone: 'paper', bold: true },
      glows: isReturning,
      part: 'returned',
      title: `The call on ${q.label} has returned ${twig[returned].label}`,
    },
  ];
}

export function describeCalls({ nodes, procedure }: CallsView, twig: readonly TwigNodeView[]): string[] {
  return twig.flatMap(({ id, label }) => {
    const { state, skips, skipped, returned } = nodes[id];
    if (procedure === null || state === 'not called') return [];
    const names =
      skips > skipped.length ? formatCount(skips) : skipped.map((each) => plainText([each])).join(' and ');
    const outcome =
      state === 'returned'
        ? `has returned${returned === null ? '' : ` ${twig[returned].label}`}`
        : `is ${state}`;
    return [`${procedure}(${label}) ${skips > 0 ? `has skipped ${names}, and ` : ''}${outcome}.`];
  });
}
