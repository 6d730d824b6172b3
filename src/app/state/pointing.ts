import type { Target } from '../../figures/shapes.ts';
import { flipEdge } from './editing.ts';
import { adjustLens, app, setApp } from './store.ts';
import { setUi } from './ui.ts';

export function hover(node: number | null): void {
  if (app().hovered !== node) setApp({ hovered: node });
}

/** What a click on an element, a query node, an edge or a fold does, in whichever panel. */
export function activate(target: Target): void {
  switch (target.type) {
    case 'edge':
      return flipEdge(target.q);
    case 'fold':
      return adjustLens({ revealed: [...app().lens.revealed.slice(-11), target.node] });
    default:
      return setUi({ selection: target });
  }
}
