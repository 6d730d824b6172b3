import type { NodeSet } from '../../../streams/element.ts';
import { StreamArray, type Chain, type Insertion } from './stream-array.ts';

export type Labelling = 'region' | 'dewey';

export interface Source {
  readonly name: string;
  readonly nodes: NodeSet;
}

/** One stream as it is stored, and as it was before each insert. */
export interface Stored extends Source {
  readonly chain: Chain;
  readonly versions: readonly { readonly chain: Chain; readonly nodes: NodeSet }[];
  readonly inserts: readonly (Insertion & { readonly node: number })[];
}

export interface StoredStreams {
  readonly labelling: Labelling;
  readonly array: StreamArray;
  readonly streams: readonly Stored[];
}
