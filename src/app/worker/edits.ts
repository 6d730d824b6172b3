import {
  changeBetween,
  guessOrigins,
  inverted,
  type Change,
  type Origins,
} from '../../engine/compare/edit-change.ts';
import type { Session } from '../../engine/session/session.ts';
import type { Source } from './protocol.ts';

export interface Version {
  readonly source: Source;
  readonly session: Session;
}

/** An edit made in the tree knows which element is which, whether it is being done or undone. */
function originsOf(before: Version, after: Version): Origins | undefined {
  const [old, now] = [before, after].map(({ session }) => session.answer.problem.doc);
  if (before.source.kind === 'text' && after.source.kind === 'text') {
    if (after.source.edit?.of === before.source.xml) return after.source.edit.origins;
    if (before.source.edit?.of === after.source.xml)
      return inverted(before.source.edit.origins, now.index.ofKind('element').length);
  }
  return guessOrigins(old, now);
}

/** What an edit of the document or the query gained and lost; null if it was neither, or the answers are too large. */
export function changeOf(before: Version, after: Version): Change | null {
  const [old, now] = [before.session.answer, after.session.answer];
  if (before.source === after.source)
    return old.problem.query.text === now.problem.query.text ? null : changeBetween(old, now);
  return before.source.kind === 'text' && after.source.kind === 'text'
    ? changeBetween(old, now, originsOf(before, after))
    : null;
}
