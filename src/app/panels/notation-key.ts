import type { ProcedureView } from '../../engine/scene/listing-view.ts';

/** What the letters of a listing stand for, in two lines and in its own notation. Empty if it has none of the usual ones. */
export function notationKey([main]: readonly ProcedureView[]): string[] {
  const text = main.lines.map((line) => line.text).join('\n');
  const q = /\bhead\(([a-z])\)/.exec(text)?.[1];
  if (!q || main.lines[0].isSource) return [];
  const second = [
    text.includes(`S_${q}`) && `S_${q} is its stack`,
    /leaf stream/.test(text) && 'a leaf stream is that of a leaf of the twig',
  ];
  return [`${q} is a node of the twig; head(${q}) is next in its stream`, second.filter(Boolean).join('; ')];
}
