import { attempt } from '../../state/sync.ts';
import type { Selection } from '../../state/ui.ts';
import { moveTo } from './tree-edits.ts';

const SLOP = 6;

/** The element or query node of an editable tree at a point of the page. */
function nodeAt(x: number, y: number): { shape: Element; selection: Selection } | undefined {
  const shape = document
    .elementFromPoint(x, y)
    ?.closest<SVGGElement>('.editable .shape.box:is([data-node], [data-q])');
  if (!shape) return undefined;
  const { node, q } = shape.dataset;
  return {
    shape,
    selection:
      node === undefined ? { type: 'query-node', q: Number(q) } : { type: 'element', node: Number(node) },
  };
}

/** Dragging a node of either tree onto another makes it that node's last child. */
export function startDragToMove(): void {
  addEventListener('pointerdown', (down) => {
    const from = down.button === 0 && down.pointerType !== 'touch' ? nodeAt(down.x, down.y) : undefined;
    if (!from) return;
    const tether = Object.assign(document.createElement('div'), { className: 'tether' });
    const gesture = new AbortController();
    const stretch = ({ x, y }: PointerEvent): void => {
      const length = Math.hypot(x - down.x, y - down.y);
      Object.assign(tether.style, {
        left: `${down.x}px`,
        top: `${down.y}px`,
        width: `${length}px`,
        rotate: `${Math.atan2(y - down.y, x - down.x)}rad`,
      });
      if (length > SLOP) document.body.append(tether);
    };
    const release = ({ x, y, type }: PointerEvent): void => {
      gesture.abort();
      tether.remove();
      const to = type === 'pointerup' ? nodeAt(x, y) : undefined;
      if (to && to.shape !== from.shape) attempt(moveTo(from.selection, to.selection, 'into'));
    };
    addEventListener('pointermove', stretch, gesture);
    addEventListener('pointerup', release, gesture);
    addEventListener('pointercancel', release, gesture);
  });
}
