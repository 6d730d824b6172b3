import type { Word } from '../trace/phrase.ts';
import type { Trace } from '../trace/trace.ts';
import type { Value } from '../trace/value.ts';
import type { Link } from './diagram.ts';
import { Structure, type EventOf, type Reducer } from './structure.ts';

export interface PictureNode {
  readonly key: string;
  readonly words: readonly Word[];
  readonly q: number | null;
  readonly link: Link;
  readonly note: string;
  readonly look: 'plain' | 'active' | 'past';
  readonly children: readonly PictureNode[];
}

/** `hit` and `miss` are for what a scan wanted and what it read in vain. */
export type Look = 'plain' | 'lit' | 'hit' | 'miss' | 'past';

export interface GridCell {
  readonly words: readonly Word[];
  /** Written small beneath it. */
  readonly note?: string;
  readonly look?: Look;
}

export interface GridRow {
  readonly heading: readonly Word[];
  /** Each group is framed: a page, a block or a stream. */
  readonly groups: readonly { readonly cells: readonly GridCell[]; readonly isLit?: boolean }[];
  readonly tail?: readonly Word[];
  readonly isPast?: boolean;
}

export interface PlanePoint {
  readonly words: readonly Word[];
  readonly x: number;
  readonly y: number;
  readonly look: Look;
}

/** A line of an indented tree. */
export interface OutlineRow {
  readonly key: string;
  readonly depth: number;
  readonly words: readonly Word[];
  /** Written to its right. */
  readonly note: readonly Word[];
  readonly look: Look;
  readonly isDashed: boolean;
}

export type Picture = {
  /** In place of the exhibit's own. */
  readonly title?: readonly Word[];
} & (
  | { readonly kind: 'outline'; readonly rows: readonly OutlineRow[] }
  | { readonly kind: 'diagram'; readonly roots: readonly PictureNode[] }
  | {
      readonly kind: 'grid';
      readonly rows: readonly GridRow[];
      /** Whether the cells stand in columns. */
      readonly isAligned?: boolean;
    }
  | {
      readonly kind: 'plane';
      readonly axes: readonly [x: string, y: string];
      readonly points: readonly PlanePoint[];
      /** The quadrant that is searched: its corner, and which way it lies from there. */
      readonly origin: readonly [x: number, y: number];
      readonly towards: readonly [x: 1 | -1, y: 1 | -1];
    }
);

export type ExhibitState = readonly Value[] | null;
export type ExhibitEvent = EventOf<'exhibit.show', { place: ExhibitState }>;

export const exhibitReducer: Reducer<ExhibitState, ExhibitEvent> = {
  initial: () => null,
  reduce: (_, { place }) => place,
};

/**
 * A view of something large that the run does not change, such as an index. Its events say only where the run is in it.
 * `draw` may be called for any step at any time, so it must read nothing that changes.
 */
export class Exhibit<Place extends readonly Value[]> extends Structure {
  place: Place | null = null;

  constructor(trace: Trace, title: string, draw: (...place: Place) => Picture, style: 'alone' | null = null) {
    super(trace, 'exhibit', title, null, { style, draw: (place) => draw(...(place as Place)) });
  }

  show(...place: Place): void {
    this.moveTo(place);
  }

  /** It then takes no room. */
  hide(): void {
    if (this.place) this.moveTo(null);
  }

  private moveTo(place: Place | null): void {
    this.place = place;
    this.trace.emit({ type: 'exhibit.show', structure: this.id, place });
  }
}
