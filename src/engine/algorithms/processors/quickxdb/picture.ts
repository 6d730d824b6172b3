import { windowAround } from '../../../common/binary-search.ts';
import { normalizeSpace, shortened } from '../../../common/words.ts';
import { childrenOf, type Op } from '../../../languages/flwor/plan/operators.ts';
import { printPattern } from '../../../languages/flwor/plan/pattern.ts';
import { printTest } from '../../../query/print.ts';
import { slashes } from '../../../query/query.ts';
import type { Word } from '../../../trace/phrase.ts';
import type { OutlineRow, Picture } from '../../../trace/picture.ts';

const MOST_LINES = 12;

/** Variables and constants are written into the line of the operator that takes them. */
const isInline = ({ kind }: Op): boolean => kind === 'Var' || kind === 'Const';

export function labelOf(op: Op): string {
  const inline = childrenOf(op).map((child) => (isInline(child) ? labelOf(child) : '…'));
  const ofDependents = op.dependents
    .filter(isInline)
    .map((child) => ` ${labelOf(child)}`)
    .join('');
  switch (op.kind) {
    case 'Var':
      return op.name;
    case 'Const':
      return typeof op.value === 'string'
        ? `"${shortened(op.value.replace(/\s+/g, ' '), 14)}"`
        : String(op.value);
    case 'TreeJoin':
      return `TreeJoin ${inline.join('')}${slashes(op.step.axis)}${printTest(op.step.test)}`;
    case 'Filter':
      return `Filter${ofDependents} ${{ either: 'by test or position', test: 'by test', position: 'by position' }[op.by]}`;
    case 'Apply': {
      const { name, test } = op.operation;
      if (test) return normalizeSpace(name.replace('.', inline[0]));
      if (!op.inputs.some(isInline)) return name;
      return /^([^a-zA-Z]+|div|mod|and|or)$/.test(name)
        ? inline.join(` ${name} `)
        : `${name}(${inline.join(', ')})`;
    }
    case 'MapFromItem':
    case 'Map':
      return `${op.kind} ${op.name}${ofDependents && ` :=${ofDependents}`}`;
    case 'Distinct':
      return `Distinct ${op.columns.join(' ')}`;
    case 'TupleTreePattern':
      return `TupleTreePattern ${normalizeSpace(printPattern(op.pattern))}`;
    default:
      return op.kind + ofDependents;
  }
}

/** The plan around the operator `active`. The edges to dependent operators are dashed, as in the paper's figure 5. */
export function planPicture(plan: Op, active: string, noteOf: (op: Op) => readonly Word[]): Picture {
  const rowsOf = (op: Op, depth: number, isDashed: boolean): OutlineRow[] => [
    {
      key: op.id,
      depth,
      words: [{ text: shortened(labelOf(op), 52) }],
      note: noteOf(op),
      look: op.id === active ? 'lit' : 'plain',
      isDashed,
    },
    ...childrenOf(op).flatMap((child, place) =>
      isInline(child) ? [] : rowsOf(child, depth + 1, place >= op.inputs.length),
    ),
  ];
  const all = rowsOf(plan, 0, false);
  const [from, to] = windowAround(
    all.findIndex(({ key }) => key === active),
    MOST_LINES,
    all.length,
  );
  const shown = all.slice(from, to);
  const least = Math.min(...shown.map(({ depth }) => depth));
  const rows = shown.map((row) => ({ ...row, depth: row.depth - least }));
  const more = (place: number, count: number): OutlineRow => ({
    ...rows[place],
    key: `more ${place}`,
    words: [{ text: `${count + 1} more` }],
    note: [],
    look: 'past',
  });
  if (from > 0) rows[0] = more(0, from);
  if (to < all.length) rows[rows.length - 1] = more(rows.length - 1, all.length - to);
  return { kind: 'outline', rows };
}
