import type { QueryNode } from '../query/query.ts';
import type { EventOf } from '../trace/declaration.ts';
import type { Link } from '../trace/picture.ts';
import type { Trace } from '../trace/trace.ts';
import { Structure, type Reducer } from './structure.ts';

/** The index of its parent (-1 for a root), its text, the query node whose colour it takes, and its link. */
export type DiagramNode = readonly [parent: number, text: string, q: number | null, link: Link];

export type DiagramEvent =
  | EventOf<'diagram.draw', { nodes: readonly DiagramNode[] }>
  | EventOf<'diagram.note', { index: number; note: string | number }>;

export interface DiagramState {
  readonly nodes: readonly DiagramNode[];
  /** What is written beside each node, such as a size or a truth value. */
  readonly notes: readonly (string | number)[];
  /** The node last noted. */
  readonly active: number;
}

export const diagramReducer: Reducer<DiagramState, DiagramEvent> = {
  initial: () => ({ nodes: [], notes: [], active: -1 }),
  reduce: (state, event) =>
    event.type === 'diagram.draw'
      ? { nodes: event.nodes, notes: event.nodes.map(() => ''), active: -1 }
      : {
          nodes: state.nodes,
          notes: state.notes.with(event.index, event.note),
          active: event.note === '' ? -1 : event.index,
        },
};

/** A small tree that an algorithm derives from the query: a join plan, a normal form, a super-twig. */
export class Diagram extends Structure<DiagramEvent> {
  nodes: readonly DiagramNode[] = [];
  notes: (string | number)[] = [];

  /** `caption` says how to read its notes and marks, and `lasts` for how long its notes hold. */
  constructor(trace: Trace, title: string, caption: string, lasts?: 'round') {
    super(trace, 'diagram', title, null, { caption, lasts });
  }

  /** Parents come before their children. */
  draw(nodes: readonly DiagramNode[]): void {
    this.nodes = nodes;
    this.notes = nodes.map(() => '');
    this.emit({ type: 'diagram.draw', structure: this.id, nodes });
  }

  note(index: number, note: string | number): void {
    if (this.notes[index] === note) return;
    this.notes[index] = note;
    this.emit({ type: 'diagram.note', structure: this.id, index, note });
  }
}

export const linkOf = ({ axis }: Pick<QueryNode, 'axis'>): '/' | '//' => (axis === 'child' ? '/' : '//');
