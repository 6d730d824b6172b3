import { UsageError } from '../../common/errors.ts';
import { keysOf } from '../../common/keys.ts';
import type { TraceColumn, TraceRow } from '../../scene/trace-table.ts';
import type { Run } from '../../session/run.ts';
import { finish } from '../../session/task.ts';
import { nameOf, plainText, type Word } from '../../trace/phrase.ts';
import { NOTHING } from '../asking/draft.ts';
import type { MisconceptionId } from '../misconceptions.ts';
import type { Question, Reason } from '../question.ts';
import { everyQuestion } from '../questions.ts';
import { ALL_TOPICS } from '../topics.ts';

// The trace table, filled in by a student. A cell is read as one would read handwriting: by what it names.

const MOST_ROUNDS = 200;

export type FilledRow = Readonly<Partial<Record<TraceColumn, string>>>;

export interface TableTask {
  readonly columns: readonly TraceColumn[];
  /** Those that the action column of this algorithm is written with. */
  readonly verbs: readonly string[];
}

export interface WrongCell {
  /** From 0. It may be the row after the student's last. */
  readonly row: number;
  readonly column: TraceColumn;
  readonly fault: 'wrong' | 'unfinished' | 'row missing' | 'row too many' | 'tie';
  /** A word in the cell that names nothing. */
  readonly unknown: string | null;
  readonly right: readonly Word[];
  readonly misconception: MisconceptionId | null;
  readonly reasons: readonly Reason[];
}

export interface TableCheck {
  readonly wrong: WrongCell | null;
  /** The share of the cells that come before it. */
  readonly score: number;
}

const VERBS = ['skip', 'push', 'pop', 'list', 'store', 'merge', 'reject', 'remove', 'add'];
const SYNONYMS: Readonly<Partial<Record<string, string>>> = {
  drop: 'skip',
  discard: 'skip',
  advance: 'skip',
  append: 'list',
  pushed: 'push',
  popped: 'pop',
  skipped: 'skip',
};
const FILLER = /^(and|then|onto|on|from|into|in|to|none|nothing|empty|inf|infinity|end|eof|hs|s|[st]_\S+)$/;

const DITTO = /^\s*((the )?same|ditto|unchanged|["”〃])\s*$/i;

/** With each cell that says "the same" written out. */
function withoutDittos(rows: readonly FilledRow[]): FilledRow[] {
  let above: FilledRow = {};
  return rows.map(
    (row) =>
      (above = Object.fromEntries(
        keysOf(row).map((column) => [
          column,
          DITTO.test(row[column] ?? '') ? (above[column] ?? '') : row[column],
        ]),
      )),
  );
}

/** Lower case, with a₁, a_1 and a1 alike. */
function tokensOf(text: string): string[] {
  const plain = text
    .normalize('NFKC')
    .replaceAll("'", '′')
    .replace(/(?<=\p{L})_\{?(\d+)\}?/gu, '$1');
  return (
    plain
      .toLowerCase()
      .match(/[\p{L}@*][^\s,;|=()[\]{}]*(\(\))?|[()]/gu)
      ?.map((token) => token.replace(/[:.]+$/, '')) ?? []
  );
}

/** What a cell says, as items whose order does not matter. `names` are those of the elements and the query nodes. */
function itemsOf(column: TraceColumn, text: string, names: ReadonlySet<string>): string[] {
  // Such as Sa, for the stack of a.
  const namesStructure = (token: string): boolean =>
    /^(s|hs|l)\D+$/.test(token) && names.has(token.replace(/^(hs|s|l)/, ''));
  // Where a merge joins is no decision, and need not be written.
  const tokens = tokensOf(text.replace(/\bjoin at \S+/, '')).filter(
    (token) => names.has(token) || !(FILLER.test(token) || namesStructure(token)),
  );
  const words = tokens.filter((token) => token !== '(' && token !== ')');
  if (column === 'output') {
    const rows = tokens.includes('(')
      ? tokens.join(' ').split(/[()]/)
      : text.split(/[;|]/).map((part) =>
          tokensOf(part)
            .filter((token) => words.includes(token))
            .join(' '),
        );
    return rows.map((row) => row.split(' ').filter(Boolean).sort().join(' ')).filter(Boolean);
  }
  // A head may stand for its query node.
  if (column === 'returned')
    return words.map((word) =>
      names.has(word) && names.has(word.replace(/\d+$/, '')) ? word.replace(/\d+$/, '') : word,
    );
  if (column !== 'action') return words;
  // In "push and pop a1", both verbs are about a1.
  let [verbs, isListing] = [[''], false];
  return words.flatMap((word) => {
    const own = SYNONYMS[word] ?? word;
    const isVerb = VERBS.includes(own) && !(names.has(word) && verbs.includes('merge'));
    if (isVerb) verbs = isListing ? [...verbs, own] : [own];
    isListing = isVerb;
    return isVerb ? [] : verbs.map((verb) => `${verb} ${word}`);
  });
}

const isSameSet = (a: readonly string[], b: readonly string[]): boolean =>
  a.every((item) => b.includes(item)) && b.every((item) => a.includes(item));

/** Rounds that change nothing are not asked for. Those of a last phase, which only outputs, may be left out. */
export function rowsOf(run: Run): { rows: TraceRow[]; last: TraceRow[] } {
  const { recording, traceTable, outline } = run;
  if (!recording || !traceTable) throw new UsageError(outline.refusal?.reason ?? '');
  run.reach(100 * MOST_ROUNDS);
  if (!recording.hasEnded || recording.rounds.count > MOST_ROUNDS)
    throw new UsageError(
      `This run has more than ${MOST_ROUNDS} rounds, which is too many to write down. Take a smaller document, or a new one.`,
    );
  const all = Array.from({ length: recording.rounds.count }, (_, index) =>
    traceTable.row(index + 1, Infinity, false, Infinity),
  );
  const changes = ({ from, to }: TraceRow): boolean =>
    [...recording.states(from, to)].some(({ moment }) =>
      moment?.events.some(({ type }) => /^(cursor|stack|forest|set|list)\.|^store\.add/.test(type)),
    );
  const rows = all.filter(({ isSilent }) => !isSilent);
  const last = rows.splice(rows.findLastIndex(changes) + 1);
  return { rows, last };
}

export function tableTask(run: Run): TableTask {
  const { rows } = rowsOf(run);
  if (rows.length === 0) throw new UsageError('This run has no round to write down.');
  const used = rows.flatMap(({ cells }) => tokensOf(plainText(cells.action)));
  // The usual verbs are always named, so that the list tells nothing of this run.
  const usual = run.profile.recursionPicks ? ['skip', 'push', 'pop'] : [];
  return {
    columns: run.traceTable?.columns ?? [],
    verbs: VERBS.filter((verb) => used.includes(verb) || usual.includes(verb)),
  };
}

/** What a wrong cell would be as an answer to a question about its round. */
function answerBy(question: Question, column: TraceColumn, items: readonly string[]): string | undefined {
  const optionFor = (given: readonly string[]): string | undefined =>
    question.options.find(({ text }) =>
      isSameSet(
        tokensOf(text).filter((token) => token !== 'and' && token !== NOTHING),
        given,
      ),
    )?.text;
  const doneTo = (verb: string): string[] =>
    items.filter((item) => item.startsWith(`${verb} `)).map((item) => item.slice(verb.length + 1));
  const { kind, accepted } = question;
  if ((column === 'returned' && kind === 'next') || (column === 'skipped' && kind === 'skip'))
    return optionFor(items);
  if (column === 'output' && (kind === 'paths' || kind === 'pairs')) return String(items.length);
  if (column !== 'action') return undefined;
  if (kind === 'keep')
    return doneTo('reject').length > 0
      ? 'rejected'
      : [...doneTo('push'), ...doneTo('store')].length > 0
        ? 'pushed'
        : 'skipped';
  if (kind !== 'pop' && kind !== 'leaf') return undefined;
  const popped = doneTo('pop').flatMap((name) => optionFor([name]) ?? []);
  return popped.find((name) => accepted.includes(name)) ?? popped.at(0) ?? NOTHING;
}

/** Finds the first wrong cell, reading row by row. */
export function checkTable(run: Run, filled: readonly FilledRow[]): TableCheck {
  const { rows, last } = rowsOf(run);
  const columns = run.traceTable?.columns ?? [];
  const { doc, query, streams } = run.answer.problem;
  const names = new Set([
    ...query.nodes.flatMap(({ label }) => tokensOf(label)),
    ...[...doc.index.ofKind('element'), ...streams.flatMap((stream) => [...stream])].flatMap((node) =>
      tokensOf(plainText([nameOf(doc, node)])),
    ),
  ]);
  const read = (row: FilledRow, column: TraceColumn): string[] => itemsOf(column, row[column] ?? '', names);
  const given = withoutDittos(filled).slice(
    0,
    filled.findLastIndex((row) => Object.values(row).some((text) => text.trim() !== '')) + 1,
  );
  const questions = finish(everyQuestion(run, ALL_TOPICS));
  const stop = (row: number, column: number, wrong: Omit<WrongCell, 'row' | 'column'>): TableCheck => ({
    wrong: { row, column: columns[column], ...wrong },
    score: (row * columns.length + column) / (Math.max(rows.length, given.length) * columns.length),
  });
  const plain = { unknown: null, right: [], misconception: null, reasons: [] };

  for (const [index, { cells, from, to }] of rows.entries()) {
    const row = given.at(index);
    if (!row) {
      const isEarly = questions.some(
        ({ kind, step }) => kind === 'end' && step < from && step >= (rows[index - 1]?.from ?? 0),
      );
      return stop(index, 0, {
        ...plain,
        fault: 'row missing',
        right: cells[columns[0]],
        misconception: isEarly ? 'stops-early' : null,
      });
    }
    const right = Object.fromEntries(columns.map((column) => [column, plainText(cells[column])]));
    // A skip may stand in either of the two columns that tell of skips.
    const skipsOf = (each: FilledRow): string[] => read(each, 'skipped').map((name) => `skip ${name}`);
    const actsOf = (each: FilledRow): string[] => [...skipsOf(each), ...read(each, 'action')];
    const isRight = (column: TraceColumn): boolean =>
      column === 'skipped'
        ? skipsOf(row).every((item) => actsOf(right).includes(item)) &&
          skipsOf(right).every((item) => actsOf(row).includes(item))
        : column === 'action'
          ? isSameSet(actsOf(row), actsOf(right))
          : isSameSet(read(row, column), read(right, column));
    const place = columns.findIndex((column) => !isRight(column));
    if (place < 0) continue;
    const column = columns[place];
    const isBlankFrom = (first: number): boolean => columns.slice(first).every((each) => !row[each]?.trim());
    if (index === given.length - 1 && place <= columns.indexOf('action') && isBlankFrom(place))
      return stop(index, place, { ...plain, fault: 'unfinished', right: cells[column] });
    const asked = questions
      .filter(({ step }) => step >= from - 1 && step < to)
      .flatMap((question) => {
        const answer = answerBy(question, column, read(row, column));
        return answer === undefined ? [] : [{ question, answer }];
      });
    const failed = asked.filter(({ question, answer }) => !question.accepted.includes(answer));
    // Where several rules skip alike, the node returned tells them apart.
    const returned = questions.find(({ kind, step }) => kind === 'next' && step >= from - 1 && step < to);
    const fitsReturned = (id: MisconceptionId): number =>
      Number(
        returned?.astray.some(
          (rule) =>
            rule.id === id &&
            rule.answers.includes(answerBy(returned, 'returned', read(row, 'returned')) ?? ''),
        ) ?? false,
      );
    const rule = failed
      .flatMap(({ question, answer }) => question.astray.filter(({ answers }) => answers.includes(answer)))
      .sort((a, b) => fitsReturned(b.id) - fitsReturned(a.id))
      .at(0);
    return stop(index, place, {
      fault: column === 'returned' && asked.length > 0 && failed.length === 0 ? 'tie' : 'wrong',
      unknown:
        read(row, column)
          .flatMap((item) => item.split(' ').slice(column === 'action' ? 1 : 0))
          .find((word) => !names.has(word)) ?? null,
      right: cells[column],
      misconception: rule?.id ?? null,
      reasons: rule ? [rule.reason] : (failed.at(0)?.question.reasons ?? []),
    });
  }
  // The last phase may be written in any number of rows.
  const isOfLast = (row: FilledRow, column: TraceColumn): boolean =>
    read(row, column).every((item) =>
      last.some(({ cells }) => read({ [column]: plainText(cells[column]) }, column).includes(item)),
    );
  for (const [index, row] of given.entries()) {
    if (index < rows.length) continue;
    if (last.length === 0 || !isOfLast(row, 'heads') || !isOfLast(row, 'returned'))
      return stop(index, 0, { ...plain, fault: 'row too many' });
    if (!isOfLast(row, 'output')) {
      const right = last.flatMap(({ cells }) => [...cells.output, { text: ' ' }]);
      return stop(index, columns.indexOf('output'), { ...plain, fault: 'wrong', right });
    }
  }
  return { wrong: null, score: 1 };
}
