import type { StructureView } from '../../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import { plainText, type Word } from '../../engine/trace/phrase.ts';
import type { Shape, Size } from '../shapes.ts';
import { shortName } from '../text.ts';

/** One structure, drawn with its top left corner at the origin. */
export interface Block extends Size {
  readonly shapes: readonly Shape[];
  readonly description: string;
}

/** What a block needs to know about its structure's name. */
export interface Naming {
  /** "S_a". */
  readonly part: string;
  readonly caption: readonly Word[];
  /** How wide a chip of this structure's elements is likely to be, so that an empty one keeps its size. */
  readonly sample: readonly Word[];
}

export function namingOf(view: StructureView, twig: readonly TwigNodeView[]): Naming {
  const { kind, symbol, q } = view;
  const title = 'title' in view ? view.title : undefined;
  if (q === null)
    return {
      part: title ? plainText(title) : symbol,
      caption: title ?? [{ text: symbol }],
      sample: [{ text: 'a', sub: '1' }],
    };
  const label = shortName(twig[q].label, 12);
  return {
    part: `${symbol}_${twig[q].label}`,
    caption: kind === 'forest' ? [{ text: `${symbol}[${label}]`, q }] : [{ text: symbol, sub: label, q }],
    sample: [{ text: shortName(twig[q].test, 12), sub: '1' }],
  };
}

/** The key of an element's box in a structure. Pointers and edges find their ends by it. */
export const entryKey = (structure: number, node: number): string => `s${structure}:${node}`;
