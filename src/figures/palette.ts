import type { Tone } from './shapes.ts';

export type Theme = 'light' | 'dark';

/** Query colours follow Okabe and Ito's hues, darkened or lightened until they read as text. */
const PALETTES = {
  light: {
    ink: '#1d2125',
    muted: '#5b626b',
    faint: '#c3c7cd',
    paper: '#ffffff',
    glow: '#ffd84d',
    good: '#0a6b3d',
    bad: '#b3261e',
    queries: ['#0a5fad', '#ad430a', '#06694b', '#9c2c7c', '#6e5a00', '#5240b8', '#00666f', '#6b4a3a'],
  },
  dark: {
    ink: '#e9ebee',
    muted: '#a4abb5',
    faint: '#4b525c',
    paper: '#16191d',
    glow: '#cfb52b',
    good: '#6fd49b',
    bad: '#ff9c94',
    queries: ['#74b9ff', '#ffa569', '#55d6a9', '#f29ad8', '#e3cf5b', '#b7abff', '#62d3de', '#d8b5a3'],
  },
} as const;

const QUERY_COLOURS = PALETTES.light.queries.length;
const NAMED: readonly Tone[] = ['ink', 'muted', 'faint', 'paper', 'glow', 'good', 'bad'];

/** Turns a tone into what a renderer writes. */
export type Paint = (tone: Tone, isTint?: boolean) => string;

/** "ink", "q3", "q3tint": a name for CSS and for TeX. */
export const colourName: Paint = (tone, isTint = false) =>
  (typeof tone === 'number' ? `q${tone % QUERY_COLOURS}` : tone) + (isTint ? 'tint' : '');

function mix(colour: string, ground: string, share: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) =>
    Math.round(channel(colour, at) * share + channel(ground, at) * (1 - share)),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function paintOf(theme: Theme): Paint {
  const palette = PALETTES[theme];
  return (tone, isTint = false) => {
    const colour = typeof tone === 'number' ? palette.queries[tone % QUERY_COLOURS] : palette[tone];
    return isTint ? mix(colour, palette.paper, tone === 'glow' && theme === 'light' ? 0.28 : 0.14) : colour;
  };
}

/** Every colour of a theme, by name. */
export function coloursOf(theme: Theme): [name: string, hex: string][] {
  const paint = paintOf(theme);
  const tones = [...NAMED, ...PALETTES[theme].queries.keys()];
  return tones.flatMap((tone) =>
    [false, true].map((isTint): [string, string] => [colourName(tone, isTint), paint(tone, isTint)]),
  );
}
