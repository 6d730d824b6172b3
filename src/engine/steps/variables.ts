import type { Values } from '../trace/value.ts';
import type { Before, Bindings } from './line.ts';

// For a line's `variables`. Without it, a step shows just the variables among its own values.

/** The step's values have the keys of variables, but stand for something else. */
export const noVariables = (): Bindings => ({});

/** The step's own values, and those of the given variables as they were on the step before. */
export function keeping(...keys: readonly string[]): (args: Values, before: Before) => Bindings {
  return (args, before) => {
    const bindings: Record<string, Bindings[string]> = { ...args };
    for (const key of keys) bindings[key] ??= before[key];
    return bindings;
  };
}
