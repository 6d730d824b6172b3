import type { NodeId } from '../document/node-table.ts';
import type { QueryNode } from '../query/query.ts';
import { actionOf, type Action } from '../session/actions.ts';
import type { Run } from '../session/run.ts';
import { walk, type Task } from '../session/task.ts';
import { narrationOf } from '../steps/step.ts';
import { Element, type NodeSet } from '../streams/element.ts';
import { placeIn } from '../streams/streams.ts';
import type { Event } from '../structures/kinds.ts';
import { say, toWords, type Phrase, type Word } from '../trace/phrase.ts';

/** An element may be in a million paths; its story tells of this many of each kind. */
const MOST_OF_A_KIND = 8;

export interface Episode {
  readonly step: number;
  readonly what: Action | 'read' | 'left out';
  readonly words: readonly Word[];
}

export interface Story {
  readonly episodes: readonly Episode[];
  readonly untold: number;
  /** Whether it is in a stream whose cursor never got as far. */
  readonly isUnread: boolean;
}

/** Follows one cursor, to tell when it reads an element, or goes by without reading it. */
class Watch {
  /** The element before it on this pass. Null once the cursor is at it or past it. */
  private after: NodeId | null;

  constructor(
    private readonly cursor: number,
    readonly q: QueryNode,
    readonly element: Element,
    private readonly stream: NodeSet,
    readonly index: number,
  ) {
    this.after = stream[index - 1] ?? null;
  }

  see(event: Event): readonly [Episode['what'], Phrase] | undefined {
    const { q, element, index } = this;
    if (event.structure !== this.cursor) return undefined;
    if (event.type === 'cursor.rewind') {
      const excluded = new Set(event.excluded);
      this.after = excluded.has(index)
        ? null
        : (this.stream.findLast((_, place) => place < index && !excluded.has(place)) ?? null);
      if (excluded.has(index))
        return [
          'left out',
          say`The stream of ${q} is opened without ${element}, which the steps before this one have ruled out.`,
        ];
      return this.after === null ? ['read', say`The cursor of ${q} starts at ${element}.`] : undefined;
    }
    const isReached =
      event.type === 'cursor.advance'
        ? event.element.node === this.after
        : event.type === 'cursor.leap' && this.after !== null && event.to >= index;
    if (!isReached) return undefined;
    this.after = null;
    return event.type === 'cursor.leap' && event.to > index
      ? ['left out', say`The cursor of ${q} leaps over ${element} without reading it.`]
      : ['read', say`The cursor of ${q} reaches ${element}.`];
  }
}

/** All that a run does with one element, in order. */
export function* storyOf(run: Run, node: NodeId): Task<Story> {
  const { problem } = run.recording ?? run.answer;
  const { doc, query, streams } = problem;
  const declarations = run.recording?.declarations ?? [];
  const episodes: Episode[] = [];
  const counts = new Map<string, number>();
  let untold = 0;
  const tell = (step: number, what: Episode['what'], words: () => Word[]): void => {
    counts.set(what, (counts.get(what) ?? 0) + 1);
    if ((counts.get(what) ?? 0) <= MOST_OF_A_KIND) episodes.push({ step, what, words: words() });
    else untold += 1;
  };

  const watches = declarations.flatMap(({ id, kind, q }) => {
    const index = kind === 'cursor' && q !== null ? placeIn(doc, streams[q], node) : -1;
    return q === null || index < 0
      ? []
      : [new Watch(id, query.nodes[q], Element.of(doc, q, node), streams[q], index)];
  });
  if (run.recording?.stateAt(0).counters.elementsRead)
    for (const { q, element } of watches.filter(({ index }) => index === 0))
      tell(0, 'read', () => toWords(doc, say`The cursor of ${q} starts at ${element}.`));

  yield* walk(run, 0, 1, (moment, step) => {
    for (const event of moment.events)
      for (const watch of watches) {
        const [what, words] = watch.see(event) ?? [];
        if (what && words) tell(step, what, () => toWords(doc, words));
      }
    const what = actionOf(moment, declarations, node);
    if (what) tell(step, what, () => narrationOf(problem, moment));
  });
  return { episodes, untold, isUnread: watches.length > 0 && episodes.length === 0 };
}
