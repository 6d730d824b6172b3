import type { At } from '../../steps/listing.ts';
import type { Steps } from '../../steps/moment.ts';
import type { Element } from '../../streams/element.ts';
import type { Cursor } from '../../structures/cursor.ts';
import type { Stack } from '../../structures/stack.ts';
import type { mainLines } from '../core/twigstack/listing.ts';
import { cleanStack } from './clean-stack.ts';
import type { Twig } from './twig.ts';

type Lines = Pick<At<typeof mainLines>, 'cleanParent' | 'orphan' | 'cleanSelf' | 'push'>;

/** The first half of TwigStack's loop body, for its variants. Returns the head of `q` if it was pushed. */
export function* pushHead(
  q: Twig<{ readonly cursor: Cursor; readonly stack: Stack }>,
  at: Lines,
  advance: (how: 'take' | 'skip') => unknown = (how) => q.cursor[how](),
): Steps<Element | null> {
  const { head } = q.cursor;
  if (q.parent) yield* cleanStack(q.parent, head, at.cleanParent);
  if (q.parent?.stack.isEmpty) {
    advance('skip');
    yield at.orphan({ q, parent: q.parent, head });
    return null;
  }
  yield* cleanStack(q, head, at.cleanSelf);
  advance('take');
  yield at.push({ q, head, target: q.stack.push(head).target });
  return head;
}
