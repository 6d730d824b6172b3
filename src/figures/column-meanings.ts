import type { TraceColumn } from '../engine/scene/trace-table.ts';

export const COLUMN_MEANINGS: Readonly<Record<TraceColumn, string>> = {
  heads: 'The next element of each stream, as the round begins',
  skipped: 'What was passed over while the next node was being picked',
  returned: 'The query node that was picked to go next',
  action: 'What was then done, which may be to skip the head that was picked',
  stacks: 'What is held when the round ends',
  output: 'The paths or matches that it gave',
};
