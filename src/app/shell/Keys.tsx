import type { ReactElement } from 'react';
import type { Status } from '../../engine/scene/streams-view.ts';
import { chipBox, idleMark } from '../../figures/chip.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { ShapeView } from '../ui/figure/ShapeView.tsx';
import { allCommands } from './commands.ts';
import './keys.css';

const STATUSES: Readonly<Record<Status, string>> = {
  waiting: 'not read yet',
  head: 'the head: a cursor is on it',
  held: 'on a stack or in a list',
  passed: 'grey outline: was stored, and is done with',
  skipped: 'skipped without being stored',
  unread: 'never read: leapt over, or filtered out',
};

function Sample({
  status,
  inFocus = false,
  isIdle = false,
}: {
  status: Status;
  inFocus?: boolean;
  isIdle?: boolean;
}): ReactElement {
  const chip = { node: 0, q: 0, text: 'a', sub: '1', start: 1, end: 2, level: 1, useful: true, inFocus };
  const box = chipBox(status, [0, 0], chip, status, { target: undefined, title: undefined });
  return (
    <svg className="sample" viewBox="-22 -17 44 34" aria-hidden>
      {(isIdle ? [box, idleMark(box)] : [box]).map((shape) => (
        <ShapeView key={shape.key} shape={shape} isLit={false} isButton={false} />
      ))}
    </svg>
  );
}

export default function Keys(): ReactElement {
  const commands = allCommands().filter(({ listedAs }) => listedAs !== null);
  return (
    <Dialog title="Keys and legend">
      <h3>Elements</h3>
      <ul className="legend">
        {(Object.keys(STATUSES) as Status[]).map((status) => (
          <li key={status}>
            <Sample status={status} /> {STATUSES[status]}
          </li>
        ))}
        <li>
          <Sample status="waiting" inFocus /> what this step is about
        </li>
        <li>
          <Sample status="held" isIdle /> hindsight: stored, but will be in no match
        </li>
      </ul>
      <p>
        Where <code>getNext</code> recurses, each query node stands on a card, with its head after ▶︎. A yellow
        card is the running call and a dashed one waits for it; ↑ is what a call returned, and green cards
        hold the heads that justify it. In hierarchical stacks, an element is a bar over its positions, a
        frame is a stack, and an arrow leads from an element to its matches below. In a merge, a path turns
        green when it is kept and dashed when it is dropped. ∞ is the head of a finished stream. Behind the
        slider, grey is how much is held, green a match and red waste.
      </p>
      <p>
        A single edge is <code>/</code> and a double one <code>//</code>; click one in the twig to flip it. A
        bracket over a list is an interval of the element that it names, dashed while it is open. Each query
        node has one colour in every panel. Tab reaches the nodes and edges of both trees, and Enter opens an
        element’s story and its edits. Drag a figure to pan it; Ctrl and the wheel zoom.
      </p>
      <h3>Keys</h3>
      <dl className="keys">
        {commands.map(({ label, keys, listedAs }) => (
          <div key={label}>
            <dt>
              {(listedAs ? [listedAs] : keys).map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{label}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
