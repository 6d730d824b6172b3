import type { Task } from '../../engine/session/task.ts';
import type { OpenSession } from '../worker/protocol.ts';
import { attempt, worker } from './sync.ts';

export interface Abandonable {
  /** Ends the task, if it is one and still runs. It then gives undefined. */
  abandon(): void;
}

type Reply<Outcome> = Outcome extends Task<infer Result> ? Result | undefined : Awaited<Outcome>;

/** Each function of the module as the page calls it: without its first parameter, and with a promise for its outcome. */
export type WorkerSide<Module> = {
  readonly [Name in keyof Module]: Module[Name] extends (
    open: OpenSession,
    ...args: infer Args
  ) => infer Outcome
    ? ((...args: Args) => Promise<Reply<Outcome>>) & Abandonable
    : never;
};

/** The functions in `features/<feature>/worker.ts`, which the worker loads when one is first called. */
export function workerSide<Module>(feature: string): WorkerSide<Module> {
  const callOf = (name: string): Abandonable =>
    Object.assign((...args: unknown[]) => worker.ask((host) => host.call(feature, name, args)), {
      abandon: () => attempt(worker.ask((host) => host.abandon(feature, name))),
    });
  return new Proxy<Record<string, Abandonable>>(
    {},
    { get: (calls, name: string) => (calls[name] ??= callOf(name)) },
  ) as WorkerSide<Module>;
}
