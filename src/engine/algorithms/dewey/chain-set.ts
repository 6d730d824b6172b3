import { firstIndex } from '../../common/binary-search.ts';
import type { QueryNode } from '../../query/query.ts';
import { Element } from '../../streams/element.ts';
import { Stack } from '../../structures/stack.ts';
import type { Trace } from '../../trace/trace.ts';
import type { Point } from './path-match.ts';

/** The set of a branching node. Its elements lie on one path, so it is kept as a stack with the deepest on top. */
export class ChainSet<Member extends Point = Point> {
  readonly members: Member[] = [];
  private readonly stack: Stack;

  constructor(
    private readonly trace: Trace,
    readonly q: QueryNode,
  ) {
    this.stack = new Stack(trace, q);
  }

  get top(): Member | undefined {
    return this.members.at(-1);
  }

  /** Where an element at this depth stands, or would stand. */
  placeOf(depth: number): number {
    return firstIndex(this.members.length, (index) => this.members[index].depth >= depth);
  }

  find({ depth, node }: Point): Member | undefined {
    const member = this.members.at(this.placeOf(depth));
    return member?.node === node ? member : undefined;
  }

  /** It must lie on one path with the members. */
  insert(member: Member): void {
    const index = this.placeOf(member.depth);
    this.members.splice(index, 0, member);
    this.stack.push(this.elementOf(member), index);
  }

  pop(): Element {
    this.members.pop();
    return this.stack.pop();
  }

  /** For the picture and the results. */
  elementOf({ node }: Point): Element {
    return Element.of(this.trace.problem.doc, this.q.id, node);
  }
}
