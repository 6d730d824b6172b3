import type { Language } from './query.ts';

const OPENINGS: Readonly<Record<Language, RegExp>> = {
  flwor: /^((for|let)\s*\$\p{L}|<\p{L})/u,
  pattern: /^(PATTERN|OBJECT|RELATIONSHIP)\s*:(\s|\/|$)/,
};

/** Tells the language by how the text begins; null for twigs. */
export function languageOf(text: string): Language | null {
  const start = text.replace(/^\s*(\(:[^]*?:\)\s*)*/, '');
  return (Object.keys(OPENINGS) as Language[]).find((language) => OPENINGS[language].test(start)) ?? null;
}
