import type { NodeId } from '../document/node-table.ts';

import type { Run } from '../session/run.ts';
import { Element } from '../streams/element.ts';
import { placeIn } from '../streams/streams.ts';
import { say, toWords, type Word } from '../trace/phrase.ts';
import { narrationOf } from '../trace/step.ts';
import { whatHappens, type Happening } from './happenings.ts';
import { walk, type Task } from './task.ts';

/** An element may be in a million paths; its story tells of this many of each kind. */
const MOST_OF_A_KIND = 8;

export interface Episode {
  readonly step: number;
  readonly what: Happening | 'read';
  readonly words: readonly Word[];
}

export interface Story {
  readonly episodes: readonly Episode[];
  readonly untold: number;
  /** Whether it is in a stream whose cursor never got as far. */
  readonly isUnread: boolean;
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

  // It is read when the cursor passes the element before it.
  const readings = declarations.flatMap(({ id, kind, q }) => {
    const index = kind === 'cursor' && q !== null ? placeIn(doc, streams[q], node) : -1;
    if (q === null || index < 0) return [];
    const words = (): Word[] =>
      toWords(
        doc,
        say`The cursor of ${query.nodes[q]} ${index === 0 ? 'starts at' : 'reaches'} ${Element.of(doc, q, node)}.`,
      );
    if (index === 0 && run.recording?.stateAt(0).counters.elementsRead) tell(0, 'read', words);
    return [{ cursor: id, after: streams[q][index - 1], words }];
  });

  yield* walk(run, 0, 1, (moment, step) => {
    for (const event of moment.events) {
      if (event.type !== 'cursor.advance') continue;
      const reading = readings.find(
        ({ cursor, after }) => cursor === event.structure && after === event.element.node,
      );
      if (reading) tell(step, 'read', reading.words);
    }
    const what = whatHappens(moment, declarations, node);
    if (what) tell(step, what, () => narrationOf(problem, moment));
  });
  return { episodes, untold, isUnread: readings.length > 0 && episodes.length === 0 };
}
