import type { Target } from '../../figures/shapes.ts';
import { isHandled } from './feature.ts';
import { adjustViewport, app, setApp } from './store.ts';
import { setUi } from './ui.ts';

/** Whatever shows an element carries `data-node`. One listener sees them all, and also sees when one is gone. */
export function startHovering(): void {
  addEventListener('pointerover', ({ target, pointerType }) => {
    const shown = pointerType === 'touch' ? null : (target as Element).closest<HTMLElement>('[data-node]');
    const hovered = shown ? Number(shown.dataset.node) : null;
    if (app().hovered !== hovered) setApp({ hovered });
  });
}

/** What a click on an element, a query node, an edge or a fold does, in whichever panel. */
export function activate(target: Target): void {
  if (target.type === 'fold')
    adjustViewport({ revealed: [...app().viewport.revealed.slice(-11), target.node] });
  else if (!isHandled((feature) => feature.onActivate?.(target)) && target.type !== 'edge')
    setUi({ selection: target });
}
