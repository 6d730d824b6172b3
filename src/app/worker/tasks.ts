import type { Task } from '../../engine/study/task.ts';

const SLICE_MS = 6;

/** Lets waiting messages in. Unlike a timer, a message is not delayed when it follows another. */
function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Runs long tasks in slices, so that requests from the page are answered in between. */
export class Tasks {
  private readonly running = new Map<string, Task<unknown>>();

  /** Gives undefined if the task is abandoned, as it is when another of the same name starts. */
  async run<Outcome>(name: string, task: Task<Outcome>): Promise<Outcome | undefined> {
    this.running.set(name, task);
    for (await breathe(); this.running.get(name) === task; await breathe()) {
      for (const started = performance.now(); performance.now() - started < SLICE_MS;) {
        const next = task.next();
        if (!next.done) continue;
        this.running.delete(name);
        return next.value;
      }
    }
    return undefined;
  }

  /** One task, or all. */
  abandon(name?: string): void {
    if (name === undefined) this.running.clear();
    else this.running.delete(name);
  }
}
