/** Does a little work, and says whether there is more. */
export type Job = () => boolean;

const SLICE_MS = 6;
const REPORT_MS = 150;

/** Runs a job in slices, so that requests from the page are answered in between. */
export class Background {
  private readonly channel = new MessageChannel();
  private job: Job | undefined;
  private isScheduled = false;
  private reportedAt = 0;

  constructor(
    private readonly report: () => void,
    private readonly fail: (error: unknown) => void,
  ) {
    // Unlike a timer, a message is not delayed when it follows another.
    this.channel.port1.onmessage = () => this.work();
  }

  /** Replaces the job before. */
  start(job: Job): void {
    this.job = job;
    this.schedule();
  }

  stop(): void {
    this.job = undefined;
  }

  private schedule(): void {
    if (!this.isScheduled) this.channel.port2.postMessage(null);
    this.isScheduled = true;
  }

  private work(): void {
    this.isScheduled = false;
    const started = performance.now();
    try {
      while (this.job && performance.now() - started < SLICE_MS) if (!this.job()) this.job = undefined;
    } catch (error) {
      this.job = undefined;
      this.fail(error);
    }
    if (this.job) this.schedule();
    if (this.job && started - this.reportedAt < REPORT_MS) return;
    this.reportedAt = started;
    this.report();
  }
}
