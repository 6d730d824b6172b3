const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const reference = (character: string): string => NAMED[character] ?? `&#${character.charCodeAt(0)};`;

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

/** For a value in double quotes. Tabs and line ends are escaped too, or a parser would turn them into spaces. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, reference);
}
