import type { Algorithm } from '../algorithms/algorithm.ts';
import { withDefaults } from '../algorithms/options.ts';
import { ALGORITHMS } from '../algorithms/registry.ts';
import type { Choice } from '../session/session.ts';
import type { Input, Line, Options } from '../steps/line.ts';
import { listingOf } from '../steps/listing.ts';

export interface RepairEntry {
  /** The first algorithm, and variant of it, that runs the line. */
  readonly choice: Choice;
  readonly line: string;
  readonly procedure: string;
  readonly text: string;
  readonly why: string;
  readonly example: Input;
  /** The names of the algorithms that borrow the line. */
  readonly sharedWith: string[];
}

/** Every variant, as what it changes of the default. Those that change least come first. */
function variantsOf({ options }: Algorithm): Options[] {
  return Object.entries(options)
    .reduce<Options[]>(
      (variants, [key, { values }]) =>
        variants.flatMap((variant) =>
          Object.keys(values).map((value, place) => (place === 0 ? variant : { ...variant, [key]: value })),
        ),
      [{}],
    )
    .sort((a, b) => Object.keys(a).length - Object.keys(b).length);
}

/** Every line marked †, once. Lines that are built alike for several algorithms have the same reason. */
export function allRepairs(): RepairEntry[] {
  const found = new Map<string, RepairEntry>();
  for (const algorithm of ALGORITHMS)
    for (const options of variantsOf(algorithm)) {
      const lines: Line[] = listingOf(algorithm.listing, withDefaults(algorithm, options)).flatMap(
        (each) => each.lines,
      );
      for (const { id, procedure, text, repair } of lines) {
        if (!repair) continue;
        const { why, example } = repair;
        const entry = found.get(why) ?? {
          choice: { algorithm: algorithm.id, options },
          line: id,
          procedure: procedure.name,
          text: text.trim(),
          why,
          example,
          sharedWith: [],
        };
        if (entry.choice.algorithm !== algorithm.id && !entry.sharedWith.includes(algorithm.name))
          entry.sharedWith.push(algorithm.name);
        found.set(why, entry);
      }
    }
  return [...found.values()];
}
