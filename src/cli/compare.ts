import { formatCount, formatRatio } from '../engine/common/words.ts';
import {
  COUNTER_COLUMNS,
  countersIn,
  RATIO_COLUMN,
  ROOT_ONLY_NOTE,
} from '../engine/compare/counter-columns.ts';
import { measureAll } from '../engine/compare/measure.ts';
import { answerOf, noticesOf } from '../engine/run/result.ts';
import { finish } from '../engine/session/task.ts';
import { aligned, printLines, printNotices, toJson } from './output.ts';
import { readInputs, type RunFlags } from './run.ts';

export async function compare(file: string, text: string, flags: RunFlags): Promise<void> {
  const answer = answerOf(...(await readInputs(file, text, flags)));
  const all = finish(measureAll(answer));
  printNotices([
    ...noticesOf(answer),
    ...all.flatMap(({ name, cutShort }) => (cutShort ? [`${name} did not finish. ${cutShort}`] : [])),
    ...(all.length === 0 ? ['No algorithm accepts this query; only the direct evaluator does.'] : []),
  ]);
  if (flags.json) return printLines([toJson(all)]);
  const counters = countersIn(all);
  const shown = (value: number | bigint | undefined): string =>
    value === undefined ? '-' : formatCount(value);
  const rows = all.map(({ algorithm, name, findsRootOnly, count, answerSize, stats }) => [
    algorithm + name.replace(/^[^,]*/, '') + (findsRootOnly ? '*' : ''),
    shown(count),
    ...counters.map((key) => shown(stats[key])),
    formatRatio(stats.kept, answerSize),
  ]);
  const table = aligned([
    ['algorithm', 'rows', ...counters.map((key) => COUNTER_COLUMNS[key]), RATIO_COLUMN],
    ...rows,
  ]);
  return printLines([...table, ...(all.some((each) => each.findsRootOnly) ? [ROOT_ONLY_NOTE] : [])]);
}
