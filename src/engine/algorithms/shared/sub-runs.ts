import { subtree, type Part, type QueryNode } from '../../query/query.ts';
import type { Steps } from '../../steps/moment.ts';
import { Cursor } from '../../structures/cursor.ts';
import { ElementList } from '../../structures/list.ts';
import { Stack } from '../../structures/stack.ts';
import type { Trace } from '../../trace/trace.ts';
import { twigStack } from '../core/twigstack/twigstack.ts';
import { twigStackList, type Node } from '../core/twigstacklist/twigstacklist.ts';
import type { PathMerger } from './merge.ts';
import { withStructures } from './twig.ts';

/** Which elements of a node's stream take part in a pass; all, if undefined. */
export type Filter = (q: QueryNode) => ((node: number) => boolean) | undefined;

/** For several runs over twigs cut from one query. A node has the same cursor, list and stack in all of them. */
export class SubRuns {
  private readonly made = new Map<number, { cursor: Cursor; stack: Stack; list?: ElementList }>();

  constructor(
    private readonly trace: Trace,
    private readonly looksAhead = false,
  ) {}

  withStructures(pattern: Part): Node {
    const { trace, made } = this;
    return withStructures(pattern, (q, parent) => {
      const parts = made.get(q.id) ?? {
        cursor: new Cursor(trace, q, false),
        stack: new Stack(trace, q, parent?.stack),
      };
      made.set(q.id, parts);
      return {
        ...parts,
        list: this.looksAhead && q.children.length > 0 ? (parts.list ??= new ElementList(trace, q)) : null,
      };
    });
  }

  /** Empties every stack and list, and puts the cursors of this twig at the start. */
  reset(root: Node, filter?: Filter): void {
    for (const { stack, list } of [...this.made.values()].reverse()) {
      stack.clear();
      list?.clear();
    }
    for (const q of subtree(root)) q.cursor.rewind(filter?.(q));
  }

  /** A whole run of TwigStack, or with look-ahead of TwigStackList. */
  *join(root: Node, merger: PathMerger, filter?: Filter): Steps {
    this.reset(root, filter);
    yield* this.looksAhead ? twigStackList(root, false, merger) : twigStack(root, merger);
  }
}

/** A twig as query text, with no value tests. */
export function twigText(q: QueryNode): string {
  const edge = ({ axis }: QueryNode): string => (axis === 'child' ? '/' : '//');
  const last = q.children.at(-1);
  const branches = q.children
    .slice(0, -1)
    .map((child) => `[${child.axis === 'child' ? '' : './/'}${twigText(child)}]`);
  return q.label + branches.join('') + (last ? edge(last) + twigText(last) : '');
}
