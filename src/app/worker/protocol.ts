import type { Summary } from '../../engine/document/summary.ts';
import type { Place } from '../../engine/errors.ts';
import type { Scene } from '../../engine/scene/scene.ts';
import type { RunStatus } from '../../engine/session/run.ts';
import type { Outline } from '../../engine/session/session.ts';

/** A document small enough to edit. */
export interface TextSource {
  readonly kind: 'text';
  readonly xml: string;
  /** The file that it came from, and what there was to say about decoding that. */
  readonly name?: string;
  readonly notices?: readonly string[];
}

/** A large document. The page only passes it on. */
export interface FileSource {
  readonly kind: 'file';
  readonly name: string;
  readonly blob: Blob;
}

export type Source = TextSource | FileSource;

/** Why the input cannot be run. */
export interface Problem {
  readonly where: 'document' | 'query' | 'run';
  readonly message: string;
  readonly place?: Place;
  /** The text around the place, for a document that is too large for the editor. */
  readonly excerpt?: readonly [before: string, at: string, after: string];
}

export type Opened =
  { readonly outline: Outline; readonly summary: Summary } | { readonly problems: readonly Problem[] };

/** One entry for each run. */
export interface Sight {
  readonly scenes: readonly Scene[];
  readonly statuses: readonly RunStatus[];
}

export type News =
  | { readonly type: 'loading'; readonly fraction: number }
  | { readonly type: 'recorded' }
  | { readonly type: 'failed'; readonly message: string };
