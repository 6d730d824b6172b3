import { algorithms } from '../engine/index.ts';
import { aligned, printLines, toJson } from './output.ts';

export function list({ json }: { json?: boolean }): Promise<void> {
  if (json) return printLines([toJson(algorithms)]);
  const rows = algorithms.map(({ id, name, accepts, findsRootOnly, options }) => [
    id,
    name,
    accepts.join(', ') + (findsRootOnly ? ' (root only)' : ''),
    Object.entries(options)
      .map(([key, values]) => `${key}=${values.join('|')}`)
      .join(' '),
  ]);
  return printLines(aligned([['id', 'name', 'accepts', 'options (default first)'], ...rows]));
}
