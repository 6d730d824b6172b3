import type { RunState } from '../recording/state.ts';
import type { StateOf } from '../structures/kinds.ts';
import type { Declaration, KindName } from '../trace/declaration.ts';
import type { Picture } from '../trace/picture.ts';
import type { SceneContext } from './context.ts';
import { entryNotesView, transducerView, type TransducerView } from './dewey-views.ts';
import { diagramView, heldPairsView, xbView, type LinesView } from './diagram-views.ts';
import { forestView, type ForestView } from './forest-view.ts';
import {
  listView,
  sequenceView,
  stackView,
  type ListView,
  type SequenceView,
  type StackView,
} from './linear-views.ts';
import { storeView, type StoreView } from './store-view.ts';
import { outputView, tableView, type TableView } from './table-view.ts';
import { matchSetsView, variablesView, type VariablesView } from './variable-views.ts';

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
  | VariablesView;

/** The part of a structure that is in view, with what the structure is. Cursors are shown with the streams. */
export type StructureView<Kind extends View['kind'] = View['kind']> = Omit<Declaration, 'kind' | 'draw'> &
  Extract<View, { kind: Kind }> & {
    /** How high it gets in the course of the run; see `RunProfile`. */
    readonly peak: number;
  };

export function stateOf<Kind extends KindName>(state: RunState, id: number): StateOf<Kind> {
  return state.structures[id] as StateOf<Kind>;
}

export function structureViews(
  context: SceneContext,
  declarations: readonly Declaration[],
  state: RunState,
  peaks: readonly number[] = [],
): StructureView[] {
  const storeOf = (node: number): StateOf<'store'> =>
    stateOf<'store'>(state, declarations.find(({ kind, q }) => kind === 'store' && q === node)?.id ?? -1);

  const hasEvent = (type: string, id: number): boolean =>
    state.moment?.events.some((event) => event.type === type && event.structure === id) ?? false;

  function viewOf(declaration: Declaration): View | undefined {
    const { kind, id, link, q } = declaration;
    switch (kind) {
      case 'cursor':
        return undefined;
      case 'stack':
        return stackView(
          context,
          stateOf<'stack'>(state, id),
          link === null ? undefined : stateOf<'stack'>(state, link),
        );
      case 'list':
        return listView(context, stateOf<'list'>(state, id), declaration.style !== 'plain');
      case 'sequence':
        return sequenceView(context, stateOf<'sequence'>(state, id));
      case 'forest':
        return forestView(context, stateOf<'forest'>(state, id), q);
      case 'diagram':
        return diagramView(stateOf<'diagram'>(state, id));
      case 'xb-tree':
        return xbView(context, stateOf<'xb-tree'>(state, id), declaration);
      case 'held-pairs':
        return heldPairsView(context, stateOf<'held-pairs'>(state, id));
      case 'transducer':
        return transducerView(context, stateOf<'transducer'>(state, id));
      case 'entry-notes':
        return entryNotesView(context, stateOf<'entry-notes'>(state, id), declaration);
      case 'illustration': {
        const place = stateOf<'illustration'>(state, id);
        return place ? declaration.draw?.(place) : undefined;
      }
      case 'store':
        return storeView(context, stateOf<'store'>(state, id), storeOf);
      case 'match-sets':
        return matchSetsView(context, stateOf<'match-sets'>(state, id));
      case 'variables': {
        const written = state.moment?.events.flatMap((event) =>
          event.type === 'board.write' && event.structure === id ? [event.index] : [],
        );
        return variablesView(context, stateOf<'variables'>(state, id), declaration, written ?? []);
      }
      case 'output':
        return outputView(context, stateOf<'output'>(state, id), id, hasEvent('output.append', id));
      case 'table':
        return tableView(context, stateOf<'table'>(state, id), declaration, hasEvent('table.append', id));
    }
  }
  return declarations.flatMap((declaration) => {
    const view = viewOf(declaration);
    // A view is plain data, which a function is not.
    return view ? [{ ...declaration, draw: undefined, peak: peaks[declaration.id] ?? 0, ...view }] : [];
  });
}
