import { LABEL_SHOWN } from '../../document/dewey.ts';
import type { Steps } from '../../steps/moment.ts';
import { elementOf, type Problem } from '../../streams/streams.ts';
import type { Transducer } from '../../structures/transducer.ts';
import { atAssign } from './leaf-listing.ts';

/** Tells, a node at a time, how `DeweyLabels` made the labels. */
export function* assignLabels(problem: Problem, transducer: Transducer): Steps {
  const { labels } = transducer;
  const { doc } = problem;
  const { table } = doc;
  for (const [tag, children] of labels.childTags.entries()) {
    if (children.length > 0)
      yield atAssign.list({ tag: table.names[tag], children: children.map((child) => table.names[child]) });
  }
  /** The numbers of the label before. */
  let before: readonly number[] = [];
  for (let node = 0; node < table.size; node++) {
    if (!doc.isLabelled(node)) continue;
    const e = elementOf(problem, node);
    const numbers = labels.numbersOf(labels.prefixesOf(node));
    transducer.assign(node);
    transducer.read(e);
    if (node === 0) yield atAssign.root({ e });
    else {
      const siblings = labels.childTags[table.name[table.parent[node]]];
      yield atAssign.assign({
        e,
        k: siblings.indexOf(table.name[node]),
        n: siblings.length,
        left: before.at(numbers.length - 1) ?? null,
        numbers: numbers.slice(-LABEL_SHOWN),
      });
    }
    before = numbers;
  }
  transducer.assign(null);
}
