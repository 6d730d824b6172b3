import { UsageError } from '../common/errors.ts';
import { listed } from '../common/words.ts';
import type { Options } from '../steps/line.ts';
import type { Entry } from './algorithm.ts';

/** Checks the given options, and adds the defaults of the others. */
export function withDefaults(algorithm: Entry, given: Options = {}): Options {
  const keys = Object.keys(algorithm.options);
  for (const [key, value] of Object.entries(given)) {
    if (!keys.includes(key)) {
      const known = keys.length > 0 ? `It has ${listed(keys)}.` : 'It has none.';
      throw new UsageError(`${algorithm.name} has no option "${key}". ${known}`);
    }
    const values = Object.keys(algorithm.options[key].values);
    if (!values.includes(value))
      throw new UsageError(`The option ${key} is ${listed(values, 'or')}, not "${value}".`);
  }
  return Object.fromEntries(
    keys.map((key) => [key, given[key] ?? Object.keys(algorithm.options[key].values)[0]]),
  );
}
