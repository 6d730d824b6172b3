import type { Summary } from '../../engine/document/summary.ts';

export interface Completion {
  /** The stretch of the query that a choice replaces. */
  readonly from: number;
  readonly to: number;
  readonly names: Summary['names'];
}

const MOST = 8;
const NAME_PART = String.raw`[^\s/[\]()$,=!<>"'*|;]*`;
const BEFORE = new RegExp(String.raw`(?:^|[/[(,]|::|\b(?:and|or)\s)\s*(${NAME_PART})$`);
const AFTER = new RegExp(`^${NAME_PART}`);

/** The document's names that fit what is being typed at the caret, if a name may stand there. */
export function completionAt(query: string, caret: number, names: Summary['names']): Completion | null {
  const head = query.slice(0, caret);
  const isInQuotes = /["']/.test(head.replace(/"[^"]*"|'[^']*'/g, ''));
  const typed = BEFORE.exec(head)?.[1].replace(/^.*::/, '');
  if (isInQuotes || typed === undefined || /^[.\d]/.test(typed)) return null;
  const wanted = typed.toLowerCase();
  const starts = (name: string): boolean => name.toLowerCase().startsWith(wanted);
  const fitting = [
    ...names.filter(({ name }) => starts(name)),
    ...names.filter(({ name }) => !starts(name) && wanted.length > 1 && name.toLowerCase().includes(wanted)),
  ];
  if (fitting.length === 0 || fitting.some(({ name }) => name === typed)) return null;
  return {
    from: caret - typed.length,
    to: caret + (AFTER.exec(query.slice(caret))?.[0].length ?? 0),
    names: fitting.slice(0, MOST),
  };
}
