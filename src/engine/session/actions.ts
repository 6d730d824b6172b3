import type { NodeId } from '../document/node-table.ts';
import type { Moment } from '../steps/moment.ts';
import type { Element } from '../streams/element.ts';
import type { Event } from '../structures/kinds.ts';
import type { Declaration } from '../trace/declaration.ts';
import { elementsIn } from '../trace/value.ts';

/** What can happen to an element, the most telling first. */
const ACTIONS = [
  'match',
  'wasted path',
  'path',
  'joined',
  'stored',
  'removed',
  'pushed',
  'listed',
  'popped',
  'skipped',
  'rejected',
  'witness',
  'looked at',
] as const;

export type Action = (typeof ACTIONS)[number];

function actionOfEvent(event: Event, declarations: readonly Declaration[]): Action | undefined {
  switch (event.type) {
    case 'table.append':
      if (declarations[event.structure].symbol.startsWith('matches')) return 'match';
      return declarations[event.structure].symbol !== 'paths'
        ? 'joined'
        : event.wasted
          ? 'wasted path'
          : 'path';
    case 'stack.push':
    case 'forest.push':
      return 'pushed';
    case 'store.add':
    case 'set.add':
      return 'stored';
    case 'store.remove':
      return 'removed';
    case 'list.append':
      return 'listed';
    case 'stack.pop':
      return 'popped';
    case 'list.remove':
      // If the same step pushes it, that is more telling.
      return 'skipped';
    case 'cursor.advance':
      return event.skipped ? 'skipped' : undefined;
    case 'cursor.peek':
    case 'cursor.jump':
      return 'looked at';
    default:
      return undefined;
  }
}

function involves(event: Event, node: NodeId): boolean {
  if ('row' in event) return elementsIn(event.row).some((element) => element.node === node);
  return 'element' in event && event.element.node === node;
}

/** The most telling thing that a step does, to `node` if one is given. */
export function actionOf(
  { events, line, args }: Moment,
  declarations: readonly Declaration[],
  node?: NodeId,
): Action | undefined {
  let found: Action | undefined;
  for (const event of events) {
    const action =
      node === undefined || involves(event, node) ? actionOfEvent(event, declarations) : undefined;
    if (action && (!found || ACTIONS.indexOf(action) < ACTIONS.indexOf(found))) found = action;
  }
  if (found && found !== 'looked at' && found !== 'popped') return found;
  const verdicts = line.decides?.(args).filter(({ about }) => about && about.node === (node ?? about.node));
  return (
    (['rejected', 'witness'] as const).find((what) => verdicts?.some(({ answer }) => answer === what)) ??
    found
  );
}

/** The element that an event puts in a structure of a query node, if it does. */
export function storedBy(event: Event, declarations: readonly Declaration[]): Element | undefined {
  switch (event.type) {
    case 'set.add':
      return event.element;
    case 'stack.push':
    case 'forest.push':
    case 'list.append':
    case 'store.add':
      return declarations[event.structure].q === null ? undefined : event.element;
    default:
      return undefined;
  }
}
