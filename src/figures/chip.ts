import type { Chip, Mention } from '../engine/scene/context.ts';
import type { Status } from '../engine/scene/streams-view.ts';
import { plainText, type Word } from '../engine/trace/phrase.ts';
import type { Box, Point } from './shapes.ts';
import { abbreviated, widthOf } from './text.ts';

export const CHIP_HEIGHT = 24;
const CHIP_TEXT = 16;

export function wordOf({ text, sub, q, node }: Mention, most = 14): Word {
  return abbreviated({ text, sub, q, node }, most);
}

export const nameOf = (chip: Chip): string => plainText([wordOf(chip, 60)]);

export function chipWidth(words: readonly Word[]): number {
  return Math.max(30, widthOf(words, CHIP_TEXT) + 14);
}

/** Fill and outline tell the statuses apart, so that colour is free to say which query node. */
function looks(
  { q }: Chip,
  status: Status | null,
): Pick<Box, 'fill' | 'stroke'> & { ink: NonNullable<Box['label']>['tone'] } {
  const paper = { tone: 'paper' } as const;
  if (q === undefined || status === null) return { fill: paper, stroke: { tone: 'faint' }, ink: 'muted' };
  switch (status) {
    case 'head':
      return { fill: { tone: q }, stroke: { tone: q }, ink: 'paper' };
    case 'held':
      return { fill: { tone: q, isTint: true }, stroke: { tone: q, width: 2 }, ink: q };
    case 'waiting':
      return { fill: paper, stroke: { tone: q }, ink: q };
    case 'passed':
      return { fill: paper, stroke: { tone: 'faint' }, ink: q };
    case 'unread':
      return { fill: { tone: 'muted', isTint: true }, ink: 'muted' };
    case 'skipped':
      return { fill: paper, stroke: { tone: 'muted', dashed: true }, ink: 'muted' };
  }
}

/** An element, as it is drawn in every panel. */
export function chipBox(
  key: string,
  at: Point,
  chip: Chip,
  status: Status | null,
  given: Partial<Box> & { words?: readonly Word[]; size?: number } = {},
): Box {
  const { words = [wordOf(chip)], size = CHIP_TEXT, ...overrides } = given;
  const { ink, ...style } = looks(chip, status);
  return {
    type: 'box',
    key,
    at,
    width: chipWidth(words),
    height: CHIP_HEIGHT,
    radius: 5,
    ...style,
    label: { words, size, tone: ink, isPlain: true, bold: status === 'head' || status === 'held' },
    glows: chip.inFocus,
    isIdle: chip.q !== undefined && !chip.useful,
    target: { type: 'element', node: chip.node, q: chip.q },
    title: `${nameOf(chip)} (${chip.start}, ${chip.end}, ${chip.level})`,
    ...overrides,
  };
}

/** The cross on the corner of a stored element that ends in no match. */
export function idleMark({ key, at: [x, y], width, height }: Box): Box {
  return {
    type: 'box',
    key: `${key}:idle`,
    at: [x + width / 2 - 2, y - Math.max(height / 2 - 3, 9.5)],
    width: 13,
    height: 13,
    radius: 6.5,
    fill: { tone: 'bad' },
    part: 'idle',
    label: { words: [{ text: '×' }], size: 14, tone: 'paper', bold: true },
    title: 'In hindsight: it will be in no match. The algorithm does not know that',
  };
}
