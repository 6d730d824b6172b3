import { plus, times, type Count } from '../../common/count.ts';
import { subtree, type QueryNode } from '../../query/query.ts';
import type { Field, Tuple } from '../../structures/table.ts';

/**
 * Matches that are not yet multiplied out: a field for `q`, with any one choice from each branch.
 * A null field makes all the columns below `q` null too.
 */
export interface Combination {
  readonly q: QueryNode;
  readonly field: Field;
  readonly branches: readonly (readonly Combination[])[];
}

export function countOf(choices: readonly Combination[]): Count {
  let total: Count = 0;
  for (const { branches } of choices) {
    let product: Count = 1;
    for (const branch of branches) product = times(product, countOf(branch));
    total = plus(total, product);
  }
  return total;
}

/** Multiplies out, like an odometer whose last column turns fastest. */
export function* tuplesOf(
  choices: readonly Combination[],
  columns: readonly QueryNode[],
): Generator<Tuple, void> {
  interface Wheel {
    readonly choices: readonly Combination[];
    /** The wheels to the right that do not depend on this one. */
    readonly rest: Wheel | null;
  }
  const fields: Field[] = [];
  const wheels: Wheel[] = [{ choices, rest: null }];
  const turns = [0];
  while (wheels.length > 0) {
    const wheel = wheels[wheels.length - 1];
    const choice = wheel.choices.at(turns[turns.length - 1]++);
    if (!choice) {
      wheels.pop();
      turns.pop();
      continue;
    }
    if (choice.field === null) for (const q of subtree(choice.q)) fields[q.id] = null;
    fields[choice.q.id] = choice.field;
    const next = choice.branches.reduceRight(
      (rest: Wheel | null, branch) => ({ choices: branch, rest }),
      wheel.rest,
    );
    if (next) {
      wheels.push(next);
      turns.push(0);
    } else {
      yield columns.map((q) => fields[q.id]);
    }
  }
}
