import type { Task } from '../../engine/session/task.ts';

const SLICE_MS = 6;
/** With fewer cores, a busy worker takes time from the page and from the threads that paint it. */
const ENOUGH_CORES = 4;
const GIVE_WAY_MS = 100;
const REST_MS = 3 * SLICE_MS;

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
  private givesWayUntil = 0;

  constructor(private readonly cores: number) {}

  /** Gives undefined if the task is abandoned, as it is when another of the same name starts. */
  async run<Outcome>(name: string, task: Task<Outcome>): Promise<Outcome | undefined> {
    this.running.set(name, task);
    for (await breathe(); this.running.get(name) === task; await this.pause()) {
      for (const started = performance.now(); performance.now() - started < SLICE_MS;) {
        const next = task.next();
        if (!next.done) continue;
        this.running.delete(name);
        return next.value;
      }
    }
    return undefined;
  }

  /** Where cores are few, tasks rest between slices for the time that the page needs to draw a step. */
  giveWay(): void {
    if (this.cores < ENOUGH_CORES) this.givesWayUntil = performance.now() + GIVE_WAY_MS;
  }

  /** One task, or all. */
  abandon(name?: string): void {
    if (name === undefined) this.running.clear();
    else this.running.delete(name);
  }

  private pause(): Promise<void> {
    if (performance.now() >= this.givesWayUntil) return breathe();
    return new Promise((resolve) => setTimeout(resolve, REST_MS));
  }
}
