import type { Word } from './phrase.ts';

export interface PictureNode {
  readonly key: string;
  readonly words: readonly Word[];
  readonly q: number | null;
  readonly link: Link;
  readonly note: string | readonly Word[];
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
  /** In place of the illustration's own. */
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

/** How a node hangs from its parent: by a plain line, or by a `/` or `//` edge that may be optional. */
export type Link = 'plain' | '/' | '//' | '/?' | '//?';
