import type { KindName } from '../trace/declaration.ts';
import { cursorReducer } from './cursor.ts';
import { diagramReducer } from './diagram.ts';
import { entryNotesReducer } from './entry-notes.ts';
import { forestReducer } from './forest.ts';
import { heldPairsReducer } from './held-pairs.ts';
import { illustrationReducer } from './illustration.ts';
import { listReducer } from './list.ts';
import { matchSetsReducer } from './match-sets.ts';
import { outputReducer } from './output.ts';
import { sequenceReducer } from './sequence.ts';
import { stackReducer } from './stack.ts';
import { storeReducer } from './store.ts';
import type { Reducer } from './structure.ts';
import { tableReducer } from './table.ts';
import { transducerReducer } from './transducer.ts';
import { variablesReducer } from './variables.ts';
import { xbReducer } from './xb-tree.ts';

/** Every kind of structure that can be replayed. */
const REDUCERS = {
  cursor: cursorReducer,
  stack: stackReducer,
  list: listReducer,
  forest: forestReducer,
  sequence: sequenceReducer,
  table: tableReducer,
  diagram: diagramReducer,
  'xb-tree': xbReducer,
  'held-pairs': heldPairsReducer,
  transducer: transducerReducer,
  'entry-notes': entryNotesReducer,
  store: storeReducer,
  variables: variablesReducer,
  illustration: illustrationReducer,
  output: outputReducer,
  'match-sets': matchSetsReducer,
} satisfies Record<KindName, unknown>;

export type StateOf<Kind extends KindName> = ReturnType<(typeof REDUCERS)[Kind]['initial']>;
export type Event = Parameters<(typeof REDUCERS)[KindName]['reduce']>[1];

export function reducerOf(kind: KindName): Reducer<StateOf<KindName>, Event> {
  return REDUCERS[kind];
}
