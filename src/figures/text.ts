import { shortened } from '../engine/common/words.ts';
import type { Word } from '../engine/trace/phrase.ts';
import type { Box, Label, Point, Shape, Text, Tone } from './shapes.ts';

export const SUBSCRIPT_SCALE = 0.75;

/** A wide space that no renderer collapses. */
export const GAP = '\u00a0'.repeat(4);

/** Figures cannot ask a browser, so widths are estimated, in ems, a little on the generous side. */
function widthOfCharacter(character: string): number {
  if (/[ijlI.,:;'′|!() [\]ft/r]/.test(character)) return 0.31;
  if (/[mwMW@…∞%]/.test(character)) return 0.84;
  if (/[A-Z]/.test(character)) return 0.63;
  return (character.codePointAt(0) ?? 0) >= 0x2e80 ? 1 : 0.53;
}

const LATIN = Array.from({ length: 0x100 }, (_, code) => widthOfCharacter(String.fromCharCode(code)));

function ems(text: string): number {
  let width = 0;
  for (const character of text) width += LATIN[character.charCodeAt(0)] ?? widthOfCharacter(character);
  return width;
}

export function widthOf(words: readonly Word[], size: number): number {
  return size * words.reduce((sum, { text, sub = '' }) => sum + ems(text) + ems(sub) * SUBSCRIPT_SCALE, 0);
}

/** Listing notation as words: `q_min` and `S_{parent(q)}` get their subscripts. */
export function notation(source: string): Word[] {
  return source.split(/(\b[A-Za-z]+_(?:\{[^}]*\}|[A-Za-z]+))/).flatMap((piece, index) => {
    if (index % 2 === 0) return piece === '' ? [] : [{ text: piece }];
    const [text, sub] = piece.split('_');
    return [{ text, sub: sub.replace(/[{}]/g, '') }];
  });
}

/** A long name keeps its end too, where names that begin alike differ. */
export function shortName(name: string, most: number): string {
  return name.length <= most || most < 8
    ? shortened(name, most)
    : shortened(name, most - 3) + [...name].slice(-3).join('');
}

/** A long tag as one would write it by hand: by as few of its first letters as tell it from the other `tags`. */
export function initialsOf(tag: string, tags: readonly string[]): string {
  const letters = [...tag];
  if (letters.length <= 3 || !tags.includes(tag)) return shortName(tag, 5);
  const length = letters.findIndex((_, last) => {
    const start = letters.slice(0, last + 1).join('');
    return start !== '@' && tags.every((other) => other === tag || !other.startsWith(start));
  });
  return length < 0 || length > 3 ? shortName(tag, 8) : letters.slice(0, length + 1).join('');
}

export function abbreviated<Named extends Word>(word: Named, most: number): Named {
  return word.text.length <= most ? word : { ...word, text: shortName(word.text, most) };
}

export function text(
  key: string,
  at: Point,
  words: string | readonly Word[],
  {
    anchor = 'middle',
    size = 12,
    tone = 'muted',
    ...rest
  }: Partial<Omit<Label, 'words'>> & { anchor?: Text['anchor']; tone?: Tone } = {},
): Text {
  return {
    type: 'text',
    key,
    at,
    anchor,
    label: { words: typeof words === 'string' ? [{ text: words }] : words, size, tone, ...rest },
  };
}

/** A patch of paper behind a text, which hides the edges that pass there. */
export function haloOf({ key, at: [x, y], anchor, label }: Text): Box {
  const width = widthOf(label.words, label.size);
  return {
    type: 'box',
    key: `${key}:halo`,
    at: [x + { start: width / 2, middle: 0, end: -width / 2 }[anchor], y],
    width,
    height: label.size,
    radius: 3,
    fill: { tone: 'paper' },
  };
}

/** The names that upright lines cross, once more on a patch of their own ground, so that the lines pass behind them. */
export function crossedNames(shapes: readonly Shape[], lines: readonly Shape[]): Box[] {
  const uprights = lines.flatMap((line) =>
    line.type === 'line' ? line.points.slice(1).map((to, index) => [line.points[index], to]) : [],
  );
  return shapes.flatMap((shape): Box[] => {
    if (!('label' in shape) || !shape.label) return [];
    const { key, label } = shape;
    const { at, height, fill = { tone: 'paper' } } = shape.type === 'text' ? haloOf(shape) : shape;
    const width = widthOf(label.words, label.size);
    const crosses = ([[x, from], [otherX, to]]: readonly Point[]): boolean =>
      x === otherX && Math.abs(x - at[0]) < width / 2 + 1 && from < at[1] !== to < at[1];
    if (width === 0 || !uprights.some(crosses)) return [];
    return [
      {
        type: 'box',
        key: `${key}:name`,
        at,
        width,
        height: Math.min(label.size, height - 3),
        radius: 2,
        fill,
        label,
      },
    ];
  });
}
