import { prePostOf } from '../../../document/labels.ts';
import { familyOf, NO_NODE, type NodeId } from '../../../document/node-table.ts';
import type { Moment, Steps } from '../../../steps/moment.ts';
import { Illustration } from '../../../structures/illustration.ts';
import { atPlane as at, type Page } from './listing.ts';
import { planePicture } from './pictures.ts';
import type { Probe, Scanner } from './scanner.ts';

/** The baseline, Grust's XPath Accelerator: an axis is a quadrant of the pre/post plane, or a part of one. */
export class PlaneAxes {
  private readonly plane: Illustration<
    [pre: number, post: number, isAfter: boolean, isLater: boolean, page: number, hits: readonly number[]]
  >;

  constructor(private readonly scanner: Scanner) {
    this.plane = new Illustration(scanner.trace, 'pre/post plane', (...place) =>
      planePicture(scanner.trace.problem, scanner, ...place),
    );
  }

  *axis(probe: Probe): Steps {
    const { scanner } = this;
    const { doc, tables } = scanner;
    const { q, c, l } = probe.context;
    if (q.axis.endsWith('self')) yield* scanner.self(probe, at.self);
    if (q.axis === 'self') return;

    const size = tables.byFirst.length;
    const own = c?.node ?? NO_NODE;
    const [pre, post] = c ? prePostOf(doc, own) : [0, size + 1];
    const isAfter = /^(child|descendant|following)/.test(q.axis);
    const isLater = /^(parent|ancestor|following)/.test(q.axis);
    const { parent } = doc.table;
    const isLocal = (node: NodeId): boolean => {
      if (q.axis === 'child') return parent[node] === own;
      return q.axis === 'parent'
        ? node === parent[own]
        : !q.axis.endsWith('sibling') || parent[node] === familyOf(doc.table, own);
    };
    const step = (args: Page, hits: readonly NodeId[]): Moment => {
      this.plane.show(pre, post, isAfter, isLater, args.page - 1, hits);
      return at.page(args);
    };
    this.plane.show(pre, post, isAfter, isLater, -1, []);
    yield at.quadrant({ ...probe.context, pre, post, isAfter, isLater });
    // Post-order is the order of the closing brackets.
    yield* scanner.scan(
      probe,
      'by pre',
      isAfter ? [pre, size] : [0, pre - 1],
      step,
      (node) => doc.labels.end[node] > l === isLater && isLocal(node),
    );
  }
}
