import type { Algorithm } from '../algorithms/algorithm.ts';
import { algorithmById, ALGORITHMS, withDefaults } from '../algorithms/registry.ts';
import { loadDocument } from '../document/load.ts';
import { launch } from '../launch.ts';
import { parseQuery } from '../query/parse.ts';
import { answerOf } from '../run.ts';
import { listingOf, type Input } from '../trace/listing.ts';
import type { Choice } from './session.ts';

/** An algorithm without its code. */
export type Entry = Omit<Algorithm, 'listing' | 'streams' | 'start'>;

export function catalogue(): Entry[] {
  return ALGORITHMS.map(
    ({ id, name, family, summary, paper, reconstruction, accepts, options, examples }) => ({
      id,
      name,
      family,
      summary,
      paper,
      reconstruction,
      accepts,
      options,
      examples,
    }),
  );
}

/** The smallest example for a repaired line, with the step at which the repair acts. */
export function repairExample(
  { algorithm: id, options: chosen }: Choice,
  lineId: string,
): Input & { readonly step: number } {
  const algorithm = algorithmById(id);
  const lines = listingOf(algorithm.listing, withDefaults(algorithm, chosen)).flatMap((each) => each.lines);
  const line = lines.find((each) => each.id === lineId);
  if (!line?.repair) throw new Error(`${lineId} has no repair.`);
  const { repair } = line;
  const { xml, query, returns } = repair.example;
  const answer = answerOf(loadDocument(xml), parseQuery(query, { returns }));
  // The chosen variant may not reach the line on this example.
  for (const options of [chosen, {}].map((each) => ({ ...each, ...repair.example.options }))) {
    const { execution } = launch(answer, algorithm, options);
    for (let step = 1, moment = execution.next(); moment; step++, moment = execution.next()) {
      if (moment.line === line && (repair.acts?.(moment.args) ?? true))
        return { ...repair.example, options, step };
    }
  }
  throw new Error(`The repair of ${lineId} never acts in its example.`);
}
