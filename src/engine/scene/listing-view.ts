import type { Algorithm } from '../algorithms/algorithm.ts';
import type { Options } from '../steps/line.ts';
import { listingOf } from '../steps/listing.ts';

export interface LineView {
  readonly id: string;
  readonly number: number;
  readonly indent: number;
  readonly text: string;
  /** Whether a run can stop on it. */
  readonly hasSteps: boolean;
  /** Why the line departs from the paper, if it does. */
  readonly repair: string | null;
}

export interface ProcedureView {
  readonly name: string;
  /** Such as getNext(q). */
  readonly heading: string;
  readonly lines: readonly LineView[];
  /** How many parameters and variables it shows. */
  readonly variables: number;
}

export function listingView({ listing }: Algorithm, options: Options): ProcedureView[] {
  return listingOf(listing, options).map(({ name, parameters = {}, lines, shown }) => ({
    name,
    variables: shown.length,
    heading: `${name}(${Object.values(parameters).join(', ')})`,
    lines: lines.map((line, index) => ({
      id: line.id,
      number: index + 1,
      indent: line.text.search(/\S/) / 2,
      text: line.text.trim(),
      hasSteps: line.say !== undefined,
      repair: line.repair?.why ?? null,
    })),
  }));
}
