import { windowAround } from '../../../common/binary-search.ts';
import { counted, normalizeSpace } from '../../../common/words.ts';
import {
  keyEntry,
  valueIn,
  type Figure,
  type Group,
  type KeyValue,
  type Match,
} from '../../../languages/pattern/groups.ts';
import {
  allBlocks,
  type Aggregate,
  type Block,
  type Having,
  type PatternQuery,
} from '../../../languages/pattern/syntax.ts';
import { Element } from '../../../streams/element.ts';
import { textOfEntry, type Atom } from '../../../streams/rows.ts';
import { Illustration } from '../../../structures/illustration.ts';
import { plainText, toWords, type Word } from '../../../trace/phrase.ts';
import type { OutlineRow, Picture } from '../../../trace/picture.ts';
import type { Trace } from '../../../trace/trace.ts';
import { brief, tablePicture } from './pictures.ts';

const MOST_ROWS = 6;
const MOST_LINES = 11;

/** A row of RS_final with its keys, level by level. It adds to the statistics of the levels from `countsFrom` on. */
export interface Sorted {
  readonly match: Match;
  readonly keys: readonly (readonly KeyValue[])[];
  readonly countsFrom: number;
}

function wordsOf({ problem }: Trace, value: Element | Atom | null): Word[] {
  return value instanceof Element
    ? toWords(problem.doc, value)
    : [{ text: brief(String(value ?? '')) || '–' }];
}

export function keysText(trace: Trace, { keys }: Block, values: readonly KeyValue[]): string {
  return keys
    .map((key, index) => `${key.q.label} ${plainText(wordsOf(trace, keyEntry(key, values[index])))}`)
    .join(', ');
}

export function figureText(figure: Figure): string {
  return figure === null
    ? 'none'
    : brief(
        textOfEntry(
          typeof figure === 'number' && !Number.isInteger(figure) ? Number(figure.toFixed(2)) : figure,
        ),
        24,
      );
}

export const figuresText = (aggregates: readonly Aggregate[], figures: readonly Figure[]): string =>
  normalizeSpace(aggregates.map(({ text }, index) => `${text} = ${figureText(figures[index])}`).join(', '));

export const havingText = ({ aggregate, operator, bound }: Having, figure: Figure): string =>
  `${figuresText([aggregate], [figure])}, which is not ${operator} ${bound}`;

const outlineRow = (key: string, depth: number, text: string, note: string, isLit = false): OutlineRow => ({
  key,
  depth,
  words: [{ text }],
  note: note ? [{ text: brief(note, 48) }] : [],
  look: isLit ? 'lit' : 'plain',
  isDashed: false,
});

/** The grouping tree, then RS_final with the open groups beside it, and last the result tree. */
export class GroupingDisplay {
  private readonly tree: Illustration<[active: number]>;
  private readonly table: Illustration<[pass: number, row: number]>;
  private readonly levels: Illustration<[open: readonly (readonly string[])[]]>;
  private readonly result: Illustration<[]>;
  private readonly blocks: readonly Block[];
  private readonly passes: { readonly blocks: readonly Block[]; readonly rows: readonly Sorted[] }[] = [];
  /** Set once, when it is complete. */
  private groups: readonly Group[] = [];

  constructor(
    private readonly trace: Trace,
    private readonly query: PatternQuery,
  ) {
    this.blocks = allBlocks(query.blocks);
    const linesOf = (block: Block, depth: number, active: number): OutlineRow[] => [
      outlineRow(
        String(this.numberOf(block)),
        depth,
        `GROUP BY ${block.keys.map(({ q }) => q.label).join(', ')}`,
        block.aggregates.map(({ text }) => text).join(', '),
        this.numberOf(block) === active,
      ),
      ...block.blocks.flatMap((inner) => linesOf(inner, depth + 1, active)),
    ];
    this.tree = new Illustration(
      trace,
      'grouping tree',
      (active) => ({ kind: 'outline', rows: query.blocks.flatMap((block) => linesOf(block, 0, active)) }),
      'alone',
    );
    this.table = new Illustration(
      trace,
      'sorted matches',
      (pass, row) => this.passPicture(pass, row),
      'alone',
    );
    this.levels = new Illustration(
      trace,
      'open groups',
      (open) => ({
        kind: 'outline',
        rows: open.flatMap(([name, statistics], level) => [
          outlineRow(String(level), level, name, '', true),
          ...statistics
            .split(', ')
            .flatMap((each, place) => (each ? [outlineRow(`${level} ${place}`, level + 1, each, '')] : [])),
        ]),
      }),
      'alone',
    );
    this.result = new Illustration(trace, 'result tree', () => this.resultPicture(), 'alone');
  }

  numberOf(block: Block): number {
    return this.blocks.indexOf(block);
  }

  showTree(active: Block): void {
    this.table.hide();
    this.levels.hide();
    this.tree.show(this.numberOf(active));
  }

  beginPass(blocks: readonly Block[], rows: readonly Sorted[]): void {
    this.passes.push({ blocks, rows });
    this.tree.hide();
    this.showRow(-1, []);
  }

  showRow(row: number, open: readonly (readonly string[])[]): void {
    this.table.show(this.passes.length - 1, row);
    this.levels.show(open);
  }

  showResult(groups: readonly Group[]): void {
    this.groups = groups;
    this.table.hide();
    this.levels.hide();
    this.result.show();
  }

  /** The keys come first. One that repeats the row above is a ditto mark, so each partition shows where it begins. */
  private passPicture(pass: number, at: number): Picture {
    const { trace } = this;
    const { blocks, rows } = this.passes[pass];
    const keys = blocks.flatMap((block, level) => block.keys.map((key, index) => ({ key, level, index })));
    const others = this.query.outputs
      .filter((q) => !keys.some(({ key }) => key.q === q && !key.window))
      .slice(0, 3);
    const keyWords = ({ keys: own }: Sorted): Word[][] =>
      keys.map(({ key, level, index }) => wordsOf(trace, keyEntry(key, own.at(level)?.[index] ?? null)));
    const [from, to] = windowAround(at, MOST_ROWS, rows.length);
    const shown = rows.slice(from, to).map((row, offset) => {
      const [own, above] = [keyWords(row), offset > 0 ? keyWords(rows[from + offset - 1]) : []];
      const fresh = own.findIndex((words, place) => plainText(words) !== plainText(above.at(place) ?? []));
      const cells = [
        ...own.map((words, place) => (fresh < 0 || place < fresh ? [{ text: '″' }] : words)),
        ...others.map((q) => wordsOf(trace, valueIn(trace.problem.doc, row.match, q))),
      ];
      return { cells, look: from + offset === at ? ('lit' as const) : ('plain' as const) };
    });
    const headings = [...keys.map(({ key }) => key.q), ...others].map(({ label }) => label);
    return {
      ...tablePicture(headings, shown, rows.length > MOST_ROWS ? counted(rows.length, 'row') : ''),
      title: [{ text: 'RS', sub: 'final' }],
    };
  }

  private resultPicture(): Picture {
    const linesOf = (groups: readonly Group[], depth: number, above: string): OutlineRow[] =>
      groups
        .slice(0, MOST_LINES)
        .flatMap(({ block, keys, figures, groups: inner }, place) => [
          outlineRow(
            `${above} ${place}`,
            depth,
            keysText(this.trace, block, keys),
            figuresText(block.aggregates, figures),
          ),
          ...linesOf(inner, depth + 1, `${above} ${place}`),
        ]);
    return { kind: 'outline', rows: linesOf(this.groups, 0, '').slice(0, MOST_LINES) };
  }
}
