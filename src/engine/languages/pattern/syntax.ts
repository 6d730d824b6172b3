import type { RunnableProgram } from '../../answer/program.ts';
import { subtree, type Comparison, type Part, type Program, type QueryNode } from '../../query/query.ts';

/** What the user knows of the document's meaning. A property is a path of names below its object. */
export interface Declarations {
  readonly objects: readonly { readonly name: string; readonly properties: readonly string[] }[];
  readonly relationships: readonly {
    readonly upper: string;
    readonly lower: string;
    readonly properties: readonly string[];
  }[];
}

/** One side of a value join. With `isList`, its value is several IDs parted by white space. */
export interface JoinSide {
  readonly q: QueryNode;
  readonly isList: boolean;
}

export const AGGREGATES = ['count', 'sum', 'avg', 'min', 'max', 'median', 'mode', 'maxN', 'minN'] as const;

export interface Aggregate {
  /** As written. */
  readonly text: string;
  readonly name: (typeof AGGREGATES)[number];
  readonly q: QueryNode;
  readonly isDistinct: boolean;
  /** The N of maxN and minN. */
  readonly n: number;
}

export interface Window {
  readonly size: number;
  readonly step: number;
  readonly from: number;
}

export interface Key {
  readonly q: QueryNode;
  readonly isDescending: boolean;
  readonly window: Window | null;
}

export interface Having {
  readonly aggregate: Aggregate;
  readonly operator: Comparison;
  readonly bound: number;
}

/** A GROUP BY: a node of the grouping tree. */
export interface Block {
  /** In the order by which they sort. */
  readonly keys: readonly Key[];
  readonly having: readonly Having[];
  readonly aggregates: readonly Aggregate[];
  readonly blocks: readonly Block[];
}

export interface PatternQuery extends RunnableProgram {
  readonly language: 'pattern';
  readonly declarations: Declarations;
  /** The nodes marked `$`, or named in a GROUP BY block; in text order. */
  readonly outputs: readonly QueryNode[];
  /** The nodes marked `$$`, and those marked `?`. */
  readonly wantsAll: ReadonlySet<number>;
  readonly optional: ReadonlySet<number>;
  /** One side for each twig. */
  readonly join: readonly [JoinSide, JoinSide] | null;
  readonly blocks: readonly Block[];
}

export const isPattern = (program: Program | undefined): program is PatternQuery =>
  program?.language === 'pattern';

type Shape = Pick<PatternQuery, 'outputs' | 'join'>;

/** The node whose property `q` is, if it stands as one: a leaf on a / edge that is not joined by its value. */
export function ownerOf({ join }: Shape, q: QueryNode): QueryNode | null {
  return q.children.length === 0 && q.axis === 'child' && !join?.some((side) => side.q.id === q.id)
    ? q.parent
    : null;
}

export const inTextOrder = (nodes: readonly QueryNode[]): QueryNode[] =>
  [...new Set(nodes)].sort((a, b) => a.id - b.id);

/** There is a row for each match of these: the outputs, with its owner in place of each property. */
export const rowNodesOf = (query: Shape): QueryNode[] =>
  inTextOrder(query.outputs.map((q) => ownerOf(query, q) ?? q));

/** Of the nodes, those in the twig, and the twig's side of the join. */
export function columnsIn(
  { join }: Shape,
  { root }: Pick<Part, 'root'>,
  nodes: readonly QueryNode[],
): QueryNode[] {
  const wanted = [...nodes, ...(join ?? []).map(({ q }) => q)];
  return subtree(root).filter((q) => wanted.some(({ id }) => id === q.id));
}

export const allBlocks = (blocks: readonly Block[]): Block[] =>
  blocks.flatMap((block) => [block, ...allBlocks(block.blocks)]);

export const aggregatesOf = (block: Block): Aggregate[] => [
  ...block.aggregates,
  ...block.having.map(({ aggregate }) => aggregate),
];

export const idsIn = ({ isList }: JoinSide, value: string): string[] =>
  isList ? value.split(/[ \t\r\n]+/).filter((id) => id) : [value];
