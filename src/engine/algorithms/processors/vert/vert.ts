import { lowerBound } from '../../../common/binary-search.ts';
import { derived } from '../../../document/document.ts';
import { regionLabels } from '../../../document/region-labels.ts';
import {
  columnsIn,
  inTextOrder,
  isPattern,
  ownerOf,
  type PatternQuery,
} from '../../../languages/pattern/syntax.ts';
import type { QueryNode } from '../../../query/query.ts';
import type { Options } from '../../../steps/line.ts';
import { call, type Steps } from '../../../steps/moment.ts';
import { elementOf, namedStreamOf } from '../../../streams/streams.ts';
import { Cursor } from '../../../structures/cursor.ts';
import { Output } from '../../../structures/output.ts';
import type { Trace } from '../../../trace/trace.ts';
import type { Algorithm } from '../../algorithm.ts';
import { PAPERS } from '../../papers.ts';
import type { Matches } from '../../shared/matches.ts';
import { ContentSearch } from './content-search.ts';
import { examples } from './examples.ts';
import { Grouping } from './grouping.ts';
import { atMain as at, listing } from './listing.ts';
import { distinctOver, extract, sortIntoLists, withProperties } from './outputs.ts';
import { quoted } from './pictures.ts';
import { LEVELS, selectionsFor, type Tables } from './rewriting.ts';
import { Semantics } from './semantics.ts';
import { parsed, propertyTable, valueStreams } from './tables.ts';
import { TwigRun } from './twig-run.ts';
import { joinByValue, matchesOf } from './value-join.ts';

/** Parsing and the last look-up are stepped for this many values. */
const MOST_INSERTS = 3;
const MOST_LOOK_UPS = 20;

class Vert {
  readonly result: Matches | Output;
  private readonly query: PatternQuery | null;
  private readonly tables: Tables;
  private readonly semantics: Semantics;
  private readonly search: ContentSearch;
  private readonly twigs: readonly TwigRun[];
  private readonly grouping: Grouping | null;
  /** The properties whose values are found by the label of their object, and the nodes that the join returns. */
  private readonly fetched: readonly QueryNode[];
  private readonly joined: readonly QueryNode[];

  constructor(
    private readonly trace: Trace,
    private readonly options: Options,
  ) {
    const {
      doc,
      query: { program, nodes, parts, columns },
    } = trace.problem;
    const query = (this.query = isPattern(program) ? program : null);
    const tables = (this.tables = options.tables as Tables);
    const semantics = (this.semantics = new Semantics(doc, query?.declarations));
    const cursors = nodes.map((q) => new Cursor(trace, q, false));
    this.search = new ContentSearch(trace, cursors);
    this.grouping = query?.blocks.length ? new Grouping(trace, query, options.pruning === 'early') : null;

    this.fetched = query?.outputs.filter((q) => this.isFetched(query, q)) ?? [];
    this.joined = query
      ? inTextOrder(query.outputs.map((q) => (this.fetched.includes(q) ? (q.parent ?? q) : q)))
      : columns;
    const optional = new Map(
      nodes
        .filter(({ id }) => query?.optional.has(id))
        .map((q) => [q, query?.outputs.includes(q) ? 'output' : 'predicate'] as const),
    );
    const gone = [...optional].flatMap(([q, kind]) => (kind === 'output' ? [q] : []));
    this.twigs = parts.map((part, index) => {
      const own = query ? columnsIn(query, part, this.joined) : columns;
      // VERT^O keeps a required output in the twig, to qualify its object.
      const pinned = new Set([...own, ...(this.grouping ? [] : this.fetched)]);
      const selections = selectionsFor(trace, semantics, part.root, {
        tables,
        pinned,
        optional,
        foldsExistence: query !== null,
      });
      return new TwigRun(
        trace,
        cursors,
        part.root,
        own,
        selections,
        gone,
        query ? `matches of t${index + 1}` : undefined,
      );
    });
    this.result = query ? new Output(trace) : this.twigs[0].matches;
  }

  *run(): Steps {
    const { query, search, twigs, result } = this;
    yield* this.parse();
    if (query && result instanceof Output) yield* this.answer(query, result);
    else {
      yield* twigs[0].run(search);
      if (this.tables !== 'streams') yield* this.lookUp(twigs[0].matches);
    }
    yield at.done({ count: result.count });
  }

  private *answer(query: PatternQuery, output: Output): Steps {
    const { trace, search, twigs, grouping, fetched } = this;
    if (!grouping || query.optional.size > 0) {
      search.showTwig();
      yield at.lists({});
      yield* call(sortIntoLists(trace, search, query));
    }
    const sides = query.join?.map((side, index) => ({ ...side, twig: twigs[index] }));
    if (!sides) yield* twigs[0].run(search);
    const matches = sides
      ? yield* joinByValue(trace, search, this.options.order === 'reversed' ? sides.toReversed() : sides)
      : matchesOf(trace, twigs[0]);
    if (!grouping) {
      yield at.extract({});
      return yield* call(extract(trace, search, query, matches, output));
    }
    const intermediate = distinctOver(this.joined, matches);
    const final = withProperties(trace, fetched, intermediate);
    yield at.group({ intermediate: intermediate.length, final: final.length, fetched });
    yield* call(grouping.run(final, output));
  }

  /** VERT^O fetches every property. VERT^G fetches the optional ones, and others only from tables that name the object. */
  private isFetched(query: PatternQuery, q: QueryNode): boolean {
    const owner = ownerOf(query, q);
    if (!owner || !this.grouping || query.optional.has(q.id)) return owner !== null;
    return (
      LEVELS.indexOf(this.tables) >= LEVELS.indexOf('object-property') &&
      this.semantics.owns(owner.test, [q.test])
    );
  }

  /** Algorithm 3.1. A document is parsed once; its first few rows are shown going in. */
  private *parse(): Steps {
    const { problem } = this.trace;
    const { doc } = problem;
    const { properties, values } = parsed(doc);
    const labelled = doc.index.ofKind('element').length + doc.index.ofKind('attribute').length;
    const streams = doc.table.names.filter((name) => name !== '#text').length;
    if (this.tables === 'streams') {
      this.search.showTwig();
      yield at.labelled({ labelled: labelled + values, streams: streams + valueStreams(doc).size });
      return;
    }
    for (let [node, shown] = [0, 0]; node < doc.table.size && shown < MOST_INSERTS; node++) {
      if (!properties.has(doc.name(node)) || doc.value(node).trim() === '') continue;
      shown += 1;
      yield at.insert({
        e: elementOf(problem, node),
        value: quoted(doc, node),
        table: this.showValue(node, true),
      });
    }
    this.search.hide();
    this.search.showTwig();
    yield at.parsed({ labelled, values, streams, tables: properties.size });
  }

  /** Step 3 of algorithm 3.2. The rows of a twig query are labels, so the values are only shown. */
  private *lookUp({ table }: Matches): Steps {
    const { doc } = this.trace.problem;
    const seen = new Set<string>();
    for (let row = 0; row < Math.min(table.log.length, MOST_LOOK_UPS); row++) {
      const e = table
        .tuple(row)
        .findLast((_, column) => this.semantics.isProperty(table.columns[column].test));
      if (!e) return;
      this.showValue(e.node, false);
      yield at.lookUp({ e, value: quoted(doc, e.node), isRepeat: seen.has(doc.value(e.node)) });
      seen.add(doc.value(e.node));
    }
  }

  /** Shows the row of a node in its property table, and returns the table's name. */
  private showValue(node: number, isNewest: boolean): string {
    const { doc } = this.trace.problem;
    const table = propertyTable(doc, { kind: doc.kind(node), name: doc.name(node).replace('@', '') });
    const row = lowerBound(table.labels, node);
    this.search.showRow(isNewest ? { ...table, labels: table.labels.subarray(0, row + 1) } : table, row);
    return table.name;
  }
}

const withoutValueLabels = derived((doc) => doc.withLabels(regionLabels(doc.table, 'none')));

export const vert: Algorithm = {
  id: 'vert',
  name: 'VERT',
  family: 'Processors',
  summary:
    'Keeps values in relational tables, and selects there first, so that the join gets short streams and a smaller twig.',
  lineage: {
    from: ['twigstack'],
    fixes: 'Values were nodes with streams of their own, and could only be compared for equality.',
    optimalFor: 'As TwigStack, on the rewritten twig',
  },
  paper: `${PAPERS.vert}, chapters 3 to 5`,
  reconstruction:
    'The thesis gives the three optimisations, value joins, pruning and the further aggregates in prose only.',
  accepts: ['path', 'twig', 'pattern'],
  options: {
    tables: {
      label: 'Values are in',
      values: {
        property: 'property tables',
        'object-property': 'object/property tables (optimisation 1)',
        object: 'object tables (optimisation 2)',
        relationship: 'relationship tables too (optimisation 3)',
        streams: 'one stream each (baseline)',
      },
    },
    order: {
      label: 'Of two twigs',
      values: { written: 'the first goes first', reversed: 'the second goes first' },
    },
    pruning: {
      label: 'HAVING is checked',
      values: { early: 'early where it can be', late: 'at the end of a group' },
    },
  },
  readsOutOfOrder: true,
  // The value tests are VERT's own work, so its streams go by name alone.
  problem({ doc, query }, options) {
    const labelsValues = options.tables === 'streams' || query.nodes.some(({ test }) => test.kind === 'text');
    return {
      doc: labelsValues ? doc : withoutValueLabels(doc),
      query,
      streams: query.nodes.map((q) => namedStreamOf(doc, q)),
    };
  },
  listing,
  examples,
  start(trace, options) {
    const processor = new Vert(trace, options);
    return { main: processor.run(), matches: processor.result };
  },
};
