import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { attempt, studio } from '../state/sync.ts';
import type { Studio } from '../worker/studio.ts';

/** The worker's reply to a question, which must be memoised. Until a new reply comes, the last one stays. */
export function useAsked<Reply extends Promise<unknown>>(
  question: (worker: Remote<Studio>) => Reply,
): Awaited<Reply> | undefined {
  const [reply, setReply] = useState<Awaited<Reply>>();
  useEffect(() => {
    let isWanted = true;
    attempt(studio.ask(question).then((value) => isWanted && setReply(value)));
    return () => {
      isWanted = false;
    };
  }, [question]);
  return reply;
}
