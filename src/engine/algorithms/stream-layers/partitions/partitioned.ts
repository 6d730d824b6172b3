import { lowerBound } from '../../../common/binary-search.ts';
import { shortened } from '../../../common/words.ts';
import { pathTo, type QueryNode } from '../../../query/query.ts';
import type { Steps } from '../../../steps/moment.ts';
import { elementOf, namesPassing, type Problem } from '../../../streams/streams.ts';
import { Illustration } from '../../../structures/illustration.ts';
import type { GridRow, Picture } from '../../../trace/picture.ts';
import type { Trace } from '../../../trace/trace.ts';
import { streamRow, streamRows, summaryPicture } from '../../shared/pictures.ts';
import { atBuild, atIdentify, atPrune } from './listing.ts';
import { partitionOf, type Partition, type Scheme } from './partition.ts';
import { checkPsp, identifyPsp, pruneOnSummary, type Cut, type Pruning } from './pruning.ts';
import { folded } from './recursive-path.ts';

/** The partition is built whole. This many of its nodes, and of the paths that checkPSP tests, get steps. */
const MOST_TOLD = 60;
const MOST_CHECKS_TOLD = 5;

/** The partitioned streams of one run, pruned for its query, and the steps that tell how they came about. */
export class Partitioned {
  readonly partition: Partition;
  readonly pruning: Pruning;
  private readonly problem: Problem;
  private readonly building: Illustration<[node: number, fold: number]>;
  private readonly guide: Illustration<[cut: number]>;
  private readonly cutting: Illustration<[cut: number, checked: number]>;
  private readonly merging: Illustration<[q: number, head: number]>;

  constructor(trace: Trace, scheme: Scheme) {
    const { doc, query } = (this.problem = trace.problem);
    this.partition = partitionOf(doc, scheme);
    this.pruning = (scheme === 'rps' ? identifyPsp : pruneOnSummary)(this.partition, query);
    this.building = new Illustration(trace, 'streams so far', (node, fold) => this.drawBuilding(node, fold));
    this.guide = new Illustration(trace, 'DataGuide', (cut) => this.drawGuide(this.pruning.cuts[cut]));
    this.cutting = new Illustration(trace, 'streams on offer', (cut, checked) =>
      this.drawCut(this.pruning.cuts[cut], checked),
    );
    this.merging = new Illustration(trace, 'heads being merged', (q, head) => this.drawMerge(q, head));
  }

  *build(): Steps {
    const { partition, problem } = this;
    const { summary, doc } = partition;
    const nodes = doc.index.ofKind('element').subarray(0, MOST_TOLD);
    for (const node of nodes) {
      const e = elementOf(problem, node);
      const folds = partition.isRecursive ? folded(summary.namesTo(summary.pathOf[node])).folds : [];
      for (const [index, { before, at, length, copies }] of folds.entries()) {
        this.building.show(node, index);
        yield atBuild.fold({
          e,
          repeat: partition.print({ tags: before.slice(at, at + length), arrows: [] }),
          copies,
        });
      }
      const stream = partition.streamOf(node);
      this.building.show(node, -1);
      yield atBuild.file({
        e,
        name: partition.nameOf(stream),
        isNew: partition.members.of(stream)[0] === node,
      });
    }
    const isCut = nodes.length < doc.index.ofKind('element').length;
    yield atBuild.done({
      nodes: partition.members.all.length,
      streams: partition.size,
      paths: summary.size,
      isCut,
    });
    this.building.hide();
  }

  *prune(): Steps {
    const { partition } = this;
    for (const [index, cut] of this.pruning.cuts.entries()) {
      const { by, q, other, offered, kept, paths } = cut;
      if (by === 'path') yield* this.tellChecks(cut, index);
      if (paths) this.guide.show(index);
      this.cutting.show(index, -1);
      const stays = new Set(kept);
      const dropped = offered
        .filter((stream) => !stays.has(stream))
        .slice(0, 2)
        .map((stream) => partition.nameOf(stream));
      yield (paths && by !== 'path' ? atPrune[by] : atIdentify[by])({
        q,
        other,
        offered: offered.length,
        kept: kept.length,
        dropped,
      });
    }
    this.guide.hide();
    this.cutting.hide();
  }

  showMerge(q: QueryNode, head: number): void {
    this.merging.show(q.id, head);
  }

  private *tellChecks({ q, offered }: Cut, index: number): Steps {
    const { partition, problem } = this;
    const passes = problem.query.nodes.map(({ test }) => namesPassing(problem.doc, test));
    for (const [checked, stream] of offered.slice(0, MOST_CHECKS_TOLD).entries()) {
      const positions = checkPsp(partition, stream, q, passes).map((set) =>
        set
          .slice(0, 4)
          .map((at) => at + 1)
          .join(' or '),
      );
      this.cutting.show(index, checked);
      const nodes = pathTo(q).reverse().slice(0, positions.length);
      yield atIdentify.check({
        q,
        name: partition.nameOf(stream),
        nodes,
        positions,
        passes: positions.at(-1) !== '',
      });
    }
  }

  private drawBuilding(node: number, fold: number): Picture {
    const { partition, problem } = this;
    const { summary, doc } = partition;
    const filed = fold < 0 ? node + 1 : node;
    const streams = [
      ...new Set(
        doc.index
          .ofKind('element')
          .subarray(0, MOST_TOLD)
          .filter((each) => each < filed)
          .map((each) => partition.streamOf(each)),
      ),
    ];
    const rowOf = (stream: number): GridRow => {
      const members = partition.members.of(stream);
      return streamRow(
        problem,
        partition.nameOf(stream),
        members.subarray(0, lowerBound(members, filed)),
        node,
        (each) => (each === node ? 'lit' : 'plain'),
      );
    };
    const index = streams.indexOf(partition.streamOf(node));
    if (fold < 0) return { kind: 'grid', rows: streamRows(streams, index, rowOf, 6) };
    const { before, at, length, copies } = folded(summary.namesTo(summary.pathOf[node])).folds[fold];
    const cells = before.map((tag, position) => ({
      words: [{ text: shortened(doc.table.names[tag], 4) }],
      look:
        position < at || position >= at + copies * length
          ? ('plain' as const)
          : position < at + length
            ? ('hit' as const)
            : ('miss' as const),
    }));
    const path = {
      heading: [{ text: 'its path' }],
      groups: [{ cells: cells.slice(Math.max(0, at - 4), at + 12), isLit: true }],
    };
    return { kind: 'grid', rows: [path, ...streamRows(streams, index, rowOf)] };
  }

  private drawGuide({ q, paths }: Cut): Picture {
    const { summary, doc } = this.partition;
    const passes = namesPassing(doc, q.test);
    const first = paths?.indexOf(1) ?? -1;
    return summaryPicture(summary, first < 0 ? [] : [first], (path) => ({
      words: [{ text: summary.tagOf(path) }],
      q: paths?.[path] ? q.id : null,
      note: '',
      look: paths?.[path] ? 'active' : passes[summary.name[path]] ? 'past' : 'plain',
    }));
  }

  private drawCut({ offered, kept }: Cut, checked: number): Picture {
    const { partition, problem } = this;
    const rowOf = (stream: number): GridRow => {
      const row = streamRow(
        problem,
        partition.nameOf(stream),
        partition.members.of(stream),
        0,
        () => 'plain',
      );
      if (checked >= 0) return { ...row, groups: [{ ...row.groups[0], isLit: stream === offered[checked] }] };
      return kept.includes(stream) ? row : { ...row, isPast: true, tail: [{ text: 'pruned' }] };
    };
    return { kind: 'grid', rows: streamRows(offered, checked, rowOf, 6) };
  }

  private drawMerge(q: number, head: number): Picture {
    const { partition, problem } = this;
    const streams = this.pruning.kept[q];
    const rowOf = (stream: number): GridRow => {
      const members = partition.members.of(stream);
      const own = members[lowerBound(members, head)];
      return streamRow(problem, partition.nameOf(stream), members, head, (node) =>
        node < head ? 'past' : node === head ? 'lit' : node === own ? 'hit' : 'plain',
      );
    };
    return { kind: 'grid', rows: streamRows(streams, streams.indexOf(partition.streamOf(head)), rowOf) };
  }
}
