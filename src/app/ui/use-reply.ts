import { useEffect, useState } from 'react';
import { attempt } from '../state/sync.ts';
import type { Abandonable } from '../state/worker-side.ts';

/**
 * The worker's reply to a question, which must be memoised. Until a quick reply comes, the last one stays.
 * Give the `task` of a slow one: it is abandoned when no longer wanted, and there is no reply until it ends.
 */
export function useReply<Reply>(
  question: () => Promise<Reply> | undefined,
  task?: Abandonable,
): Reply | undefined {
  const [latest, setLatest] = useState<{ question: unknown; reply: Reply | undefined }>();
  useEffect(() => {
    let isWanted = true;
    attempt(Promise.resolve(question()).then((reply) => isWanted && setLatest({ question, reply })));
    return () => {
      isWanted = false;
      task?.abandon();
    };
  }, [question, task]);
  return task && latest?.question !== question ? undefined : latest?.reply;
}
