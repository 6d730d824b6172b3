import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { attempt, studio } from '../state/sync.ts';
import type { Studio } from '../worker/studio.ts';

type Question<Reply> = (worker: Remote<Studio>) => Reply;

/**
 * The worker's reply to a question, which must be memoised. Until a quick reply comes, the last one stays.
 * Name the `task` of a slow one: it is abandoned when no longer wanted, and there is no reply until it ends.
 */
export function useAsked<Reply extends Promise<unknown>>(
  question: Question<Reply>,
  task?: Parameters<Studio['abandon']>[0],
): Awaited<Reply> | undefined {
  const [latest, setLatest] = useState<{ question: Question<Reply>; reply: Awaited<Reply> }>();
  useEffect(() => {
    let isWanted = true;
    attempt(studio.ask(question).then((reply) => isWanted && setLatest({ question, reply })));
    return () => {
      isWanted = false;
      if (task) attempt(studio.ask((worker) => worker.abandon(task)));
    };
  }, [question, task]);
  return task && latest?.question !== question ? undefined : latest?.reply;
}
