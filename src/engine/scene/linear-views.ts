import { firstIndex, windowAround } from '../common/binary-search.ts';
import { formatCount } from '../common/words.ts';
import type { Element } from '../streams/element.ts';
import type { ListState } from '../structures/list.ts';
import type { SequenceState } from '../structures/sequence.ts';
import type { StackState } from '../structures/stack.ts';
import { nameOf, type Word } from '../trace/phrase.ts';
import type { Chip, SceneContext } from './context.ts';
import type { NotesView } from './notes.ts';

const MOST_ENTRIES = 6;

export interface StackView {
  readonly kind: 'stack';
  /** How many entries lie beneath those shown. */
  readonly hidden: number;
  /** Bottom first. `target` is the node that its pointer leads to, while that is still on the linked stack. */
  readonly entries: readonly { readonly chip: Chip; readonly target: number | null }[];
  readonly notes?: NotesView;
}

export const hiddenOfStack = (size: number): number => (size > MOST_ENTRIES ? size - MOST_ENTRIES + 1 : 0);

export function stackView(
  context: SceneContext,
  stack: StackState,
  linked: StackState | undefined,
): StackView {
  const hidden = hiddenOfStack(stack.size);
  const isThere = (target: Element, pointer: number): boolean =>
    [pointer, pointer + 1].some((index) => linked?.get(index)?.element.node === target.node);
  const entries = stack
    .slice(hidden)
    .toArray()
    .map(({ element, pointer, target }) => ({
      chip: context.hold(element),
      target: target && isThere(target, pointer) ? target.node : null,
    }));
  return { kind: 'stack', hidden, entries };
}

export interface ListView {
  readonly kind: 'list';
  /** How many elements come before and after those shown. */
  readonly before: number;
  readonly after: number;
  readonly chips: readonly Chip[];
  /** Index of the current element in `chips`; -1 if the list has no cursor. */
  readonly position: number;
}

export function listView(
  context: SceneContext,
  { elements, position }: ListState,
  hasCursor: boolean,
): ListView {
  const [from, to] = windowAround(position, MOST_ENTRIES - 1, elements.size);
  const chips = elements
    .slice(from, to)
    .toArray()
    .map((element) => context.hold(element));
  const current = elements.get(position);
  if (current && hasCursor) context.listHeads.set(current.stream, current.node);
  return {
    kind: 'list',
    before: from,
    after: elements.size - to,
    chips,
    position: hasCursor ? position - from : -1,
  };
}

export interface SequenceView {
  readonly kind: 'sequence';
  /** The elements, with those inside another in parentheses after it. */
  readonly words: readonly Word[];
}

export function sequenceView(context: SceneContext, elements: SequenceState): SequenceView {
  const anchor = context.focus.find((element) => element.stream === elements[0]?.stream)?.start ?? 0;
  const index = firstIndex(elements.length, (each) => elements[each].start >= anchor);
  const [from, to] = windowAround(index, elements.length > MOST_ENTRIES ? 2 : MOST_ENTRIES, elements.length);
  const words: Word[] = from > 0 ? [{ text: '… ' }] : [];
  const open: Element[] = [];
  elements.slice(from, to).forEach((element, place) => {
    const depth = open.length;
    while (open.length > 0 && !open[open.length - 1].contains(element)) open.pop();
    if (place > 0)
      words.push({ text: open.length === depth ? ' (' : `${')'.repeat(depth - open.length - 1)} ` });
    words.push({ ...nameOf(context.doc, element.node), q: element.stream });
    open.push(element);
  });
  const rest = to < elements.length ? ` … +${formatCount(elements.length - to)}` : '';
  const tail = ')'.repeat(Math.max(open.length - 1, 0)) + rest;
  return { kind: 'sequence', words: tail ? [...words, { text: tail }] : words };
}
