import { NO_NODE } from '../../../document/node-table.ts';
import { Budget } from '../../../languages/budget.ts';
import {
  compareKeys,
  fingerprint,
  keysOf,
  rowsOfGroups,
  satisfies,
  type Group,
  type KeyValue,
  type Match,
} from '../../../languages/pattern/groups.ts';
import {
  aggregatesOf,
  type Block,
  type Having,
  type PatternQuery,
} from '../../../languages/pattern/syntax.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import { toNumber } from '../../../streams/value-test.ts';
import type { Output } from '../../../structures/output.ts';
import type { Trace } from '../../../trace/trace.ts';
import { figuresText, GroupingDisplay, havingText, keysText, type Sorted } from './grouping-display.ts';
import { atPerform as at, atTraverse } from './grouping-listing.ts';
import { isAntiMonotonic, Statistics } from './statistics.ts';

/** cv[i] and the statistics of one level, with the subgroups that wait for its HAVING. */
interface Open {
  readonly keys: readonly KeyValue[];
  /** Its keys and those of the groups around it. */
  readonly path: string;
  readonly statistics: readonly Statistics[];
  readonly groups: Group[];
  isPruned: boolean;
}

/** VERT^G: one sort and one scan of the match table for each leaf of the grouping tree. */
export class Grouping {
  private readonly display: GroupingDisplay;
  private readonly top: Group[] = [];
  /** The groups in the result tree so far, by path, for later passes to add to. */
  private readonly written = new Map<string, Group>();
  private readonly budget = new Budget();
  private matches: readonly Match[] = [];

  constructor(
    private readonly trace: Trace,
    private readonly query: PatternQuery,
    private readonly prunesEarly: boolean,
  ) {
    this.display = new GroupingDisplay(trace, query);
  }

  *run(matches: readonly Match[], output: Output): Steps {
    const { blocks } = this.query;
    this.matches = matches;
    yield* this.traverse(blocks, [], 0);
    this.display.showResult(this.top);
    for (const row of rowsOfGroups(blocks, this.top)) output.append(row);
    yield atTraverse.output({ count: output.count });
  }

  /** Algorithm 5.1. `level` counts from 0, and is the first level that has not been written yet. */
  private *traverse(siblings: readonly Block[], above: readonly Block[], level: number): Steps {
    for (const [place, block] of siblings.entries()) {
      const [blocks, from] = [[...above, block], place === 0 ? level : above.length];
      const lists = blocks.map(({ keys }) => keys.map(({ q }) => q.label).join(' and '));
      this.display.showTree(block);
      yield atTraverse.attach({ lists });
      if (block.blocks.length > 0) yield* this.traverse(block.blocks, blocks, from);
      else {
        yield atTraverse.perform({ lists, level: from + 1 });
        yield* call(this.perform(blocks, from));
      }
    }
  }

  /** Algorithm 5.2. */
  private *perform(blocks: readonly Block[], level: number): Steps {
    const rows = this.partition(blocks);
    const early = blocks.map(({ having }) =>
      having.filter((each) => this.prunesEarly && isAntiMonotonic(each, () => this.hasNegatives(each))),
    );
    const open: Open[] = [];
    this.display.beginPass(blocks, rows);
    yield at.partition({
      rows: rows.length,
      matches: this.matches.length,
      hasWindows: blocks.some(({ keys }) => keys.some(({ window }) => window)),
    });
    for (const [index, { match, keys, countsFrom }] of rows.entries()) {
      const changed = open.findIndex(
        (group, i) => i >= keys.length || compareKeys(blocks[i], group.keys, keys[i]) !== 0,
      );
      this.show(index, blocks, open);
      if (changed >= 0) {
        yield at.change({
          level: changed + 1,
          was: keysText(this.trace, blocks[changed], open[changed].keys),
          isOuter: changed < level,
          closing: open.length - changed,
        });
        while (open.length > changed) yield* this.close(blocks, open, level, index);
      }
      const wasOpen = open.length;
      for (let i = open.length; i < keys.length && !open.at(-1)?.isPruned; i++) {
        const path = `${open.at(-1)?.path ?? ''}${this.display.numberOf(blocks[i])}${fingerprint(keys[i])}`;
        const statistics =
          i < level
            ? []
            : aggregatesOf(blocks[i]).map((aggregate) => new Statistics(this.trace.problem.doc, aggregate));
        open.push({
          keys: keys[i],
          path,
          statistics,
          groups: [],
          isPruned: i < level && !this.written.has(path),
        });
      }
      const live = open.filter((group, i) => i >= countsFrom && !group.isPruned);
      for (const { statistics } of live) for (const each of statistics) each.add(match);
      this.show(index, blocks, open);
      const pruned = open.findIndex(({ isPruned }) => isPruned);
      if (pruned >= 0)
        yield at.skip({
          row: index + 1,
          group: keysText(this.trace, blocks[pruned], open[pruned].keys),
          isOuter: pruned < level,
          feedsOuter: pruned > level,
        });
      else
        yield at.add({
          row: index + 1,
          opens: open.length - wasOpen,
          groups: open.map((group, i) => keysText(this.trace, blocks[i], group.keys)),
        });

      for (const [i, group] of open.entries()) {
        const failed =
          group.isPruned || i < level ? undefined : this.failing(blocks[i], group, early[i], false);
        if (!failed) continue;
        group.isPruned = true;
        open.length = i + 1;
        this.show(index, blocks, open);
        yield at.prune({ group: keysText(this.trace, blocks[i], group.keys), why: failed });
      }
    }
    if (open.length > 0) yield at.end({});
    while (open.length > 0) yield* this.close(blocks, open, level, rows.length);
  }

  /** Sorts by the keys, level by level. A row is copied into each window that it lies in, and counts once above them. */
  private partition(blocks: readonly Block[]): Sorted[] {
    const rows: Sorted[] = [];
    const place = (match: Match, keys: readonly KeyValue[][], countsFrom: number): void => {
      const choices =
        keys.length < blocks.length ? keysOf(this.trace.problem.doc, match, blocks[keys.length]) : [];
      choices.forEach((own, copy) => place(match, [...keys, own], copy > 0 ? keys.length : countsFrom));
      if (choices.length === 0 && keys.length > 0) this.budget.add(rows, { match, keys, countsFrom });
    };
    for (const match of this.matches) place(match, [], 0);
    return rows.sort((a, b) =>
      blocks.reduce(
        (order, block, i) =>
          order ||
          (a.keys[i] && b.keys[i] ? compareKeys(block, a.keys[i], b.keys[i]) : a.keys.length - b.keys.length),
        0,
      ),
    );
  }

  private *close(blocks: readonly Block[], open: Open[], level: number, index: number): Steps {
    const i = open.length - 1;
    const [block, closing] = [blocks[i], open[i]];
    const { keys, path, statistics, groups, isPruned } = closing;
    if (i < level) for (const group of groups) this.written.get(path)?.groups.push(group);
    const why = i < level || isPruned ? null : (this.failing(block, closing, block.having, true) ?? null);
    open.pop();
    if (i < level) return;
    const group = {
      block,
      keys,
      figures: block.aggregates.map((_, place) => statistics[place].figure),
      groups,
    };
    const name = keysText(this.trace, block, keys);
    this.show(index, blocks, open);
    if (isPruned || why) {
      yield at.drop({ group: name, why, subgroups: groups.length });
      return;
    }
    (open.at(-1)?.groups ?? this.top).push(group);
    this.written.set(path, group);
    yield at.emit({
      group: name,
      figures: figuresText(block.aggregates, group.figures),
      hasHaving: block.having.length > 0,
    });
  }

  /** The first of the conditions that is false, in words. A figure that has no value yet fails only in the end. */
  private failing(
    block: Block,
    { statistics }: Open,
    conditions: readonly Having[],
    isFinal: boolean,
  ): string | undefined {
    for (const having of conditions) {
      const { figure } = statistics[aggregatesOf(block).lastIndexOf(having.aggregate)];
      if ((isFinal || figure !== null) && !satisfies(having, figure)) return havingText(having, figure);
    }
    return undefined;
  }

  private hasNegatives({ aggregate: { q } }: Having): boolean {
    return this.matches.some(
      (match) => match[q.id] !== NO_NODE && toNumber(this.trace.problem.doc.value(match[q.id])) < 0,
    );
  }

  private show(row: number, blocks: readonly Block[], open: readonly Open[]): void {
    this.display.showRow(
      row,
      open.map(({ keys, statistics, isPruned }, i) => [
        keysText(this.trace, blocks[i], keys),
        isPruned ? 'failed' : statistics.map(({ running }) => running).join(', '),
      ]),
    );
  }
}
