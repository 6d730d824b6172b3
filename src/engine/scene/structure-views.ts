import type { RunState } from '../recording/state.ts';
import type { Picture } from '../structures/exhibit.ts';
import type { StateOf } from '../structures/kinds.ts';
import type { Declaration, KindName } from '../structures/structure.ts';
import { boardView, matchSetsView, type BoardView } from './board-views.ts';
import { diagramView, heldPairsView, xbView, type LinesView } from './diagram-views.ts';
import { entryNotesView, transducerView, type TransducerView } from './dewey-views.ts';
import { forestView, type ForestView } from './forest-view.ts';
import {
  listView,
  sequenceView,
  stackView,
  type ListView,
  type SequenceView,
  type StackView,
} from './linear-views.ts';
import type { Stage } from './stage.ts';
import { storeView, type StoreView } from './store-view.ts';
import { outputView, tableView, type TableView } from './table-view.ts';

type View =
  | StackView
  | ListView
  | SequenceView
  | ForestView
  | TableView
  | Picture
  | LinesView
  | TransducerView
  | StoreView
  | BoardView;

/** The part of a structure that is in view, with what the structure is. Cursors are shown with the streams. */
export type StructureView<Kind extends View['kind'] = View['kind']> = Omit<Declaration, 'kind' | 'draw'> &
  Extract<View, { kind: Kind }>;

export function stateOf<Kind extends KindName>(state: RunState, id: number): StateOf<Kind> {
  return state.structures[id] as StateOf<Kind>;
}

export function structureViews(
  stage: Stage,
  declarations: readonly Declaration[],
  state: RunState,
): StructureView[] {
  const storeOf = (node: number): StateOf<'store'> =>
    stateOf<'store'>(
      state,
      declarations.findIndex(({ kind, q }) => kind === 'store' && q === node),
    );

  const hasEvent = (type: string, id: number): boolean =>
    state.moment?.events.some((event) => event.type === type && event.structure === id) ?? false;

  function viewOf(declaration: Declaration): View | undefined {
    const { kind, id, link, q } = declaration;
    switch (kind) {
      case 'cursor':
        return undefined;
      case 'stack':
        return stackView(
          stage,
          stateOf<'stack'>(state, id),
          link === null ? undefined : stateOf<'stack'>(state, link),
        );
      case 'list':
        return listView(stage, stateOf<'list'>(state, id), declaration.style !== 'plain');
      case 'sequence':
        return sequenceView(stage, stateOf<'sequence'>(state, id));
      case 'forest':
        return forestView(stage, stateOf<'forest'>(state, id), q);
      case 'diagram':
        return diagramView(stateOf<'diagram'>(state, id));
      case 'xb-tree':
        return xbView(stage, stateOf<'xb-tree'>(state, id), declaration);
      case 'held-pairs':
        return heldPairsView(stage, stateOf<'held-pairs'>(state, id));
      case 'transducer':
        return transducerView(stage, stateOf<'transducer'>(state, id));
      case 'entry-notes':
        return entryNotesView(stage, stateOf<'entry-notes'>(state, id), declaration);
      case 'exhibit': {
        const place = stateOf<'exhibit'>(state, id);
        return place ? declaration.draw?.(place) : undefined;
      }
      case 'store':
        return storeView(stage, stateOf<'store'>(state, id), storeOf);
      case 'match-sets':
        return matchSetsView(stage, stateOf<'match-sets'>(state, id));
      case 'board': {
        const written = state.moment?.events.flatMap((event) =>
          event.type === 'board.write' && event.structure === id ? [event.index] : [],
        );
        return boardView(stage, stateOf<'board'>(state, id), declaration, written ?? []);
      }
      case 'output':
        return outputView(stage, stateOf<'output'>(state, id), id, hasEvent('output.append', id));
      case 'table':
        return tableView(stage, stateOf<'table'>(state, id), declaration, hasEvent('table.append', id));
    }
  }
  return declarations.flatMap((declaration) => {
    const view = viewOf(declaration);
    // A view is plain data, which a function is not.
    return view ? [{ ...declaration, draw: undefined, ...view }] : [];
  });
}
