import { wrap, type Remote } from 'comlink';
import type { News } from '../worker/protocol.ts';
import type { SessionHost } from '../worker/session-host.ts';

/** Rejects the calls that were waiting when their worker ended. */
export class WorkerGone extends Error {}

/** The page's end of the worker, which can be replaced when it hangs or dies. */
export class WorkerClient {
  private connection: { readonly worker: Worker; readonly host: Remote<SessionHost> } | undefined;
  private readonly waiting = new Set<(error: WorkerGone) => void>();

  constructor(private readonly onNews: (news: News) => void) {}

  ask<Reply extends Promise<unknown>>(
    question: (host: Remote<SessionHost>) => Reply,
  ): Promise<Awaited<Reply>> {
    const { host } = (this.connection ??= this.connect());
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      void Promise.resolve(question(host))
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** The only way to interrupt work that never yields. The next question starts a new worker. */
  terminate(): void {
    this.connection?.worker.terminate();
    this.connection = undefined;
    for (const reject of this.waiting) reject(new WorkerGone());
    this.waiting.clear();
  }

  private connect(): { worker: Worker; host: Remote<SessionHost> } {
    const worker = new Worker(new URL('../worker/worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener(
      'message',
      ({ data }: MessageEvent<{ news?: News }>) => data.news && this.onNews(data.news),
    );
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      // A script that ran and threw has a message.
      this.onNews(event.message ? { type: 'failed', message: event.message } : { type: 'not loaded' });
    });
    return { worker, host: wrap<SessionHost>(worker) };
  }
}
