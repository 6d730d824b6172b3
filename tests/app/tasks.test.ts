import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Tasks } from '../../src/app/worker/tasks.ts';

let now;
let rests;

beforeEach(() => {
  [now, rests] = [0, []];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.stubGlobal('setTimeout', (wake, ms) => {
    rests.push(now);
    now += ms;
    wake();
  });
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** A second of work on the mock clock. A step is shown after 300 ms of it. */
function* work(tasks) {
  for (let done = 0; done < 1000; done++, now++) {
    if (done === 300) tasks.giveWay();
    yield;
  }
  return 'finished';
}

test('on two cores, a task rests only just after a step is shown', async () => {
  const tasks = new Tasks(2);
  expect(await tasks.run('work', work(tasks))).toBe('finished');
  expect(rests.length).toBeGreaterThan(0);
  expect(rests.filter((time) => time < 300 || time >= 400)).toEqual([]);
});

test('on four cores, a task never rests', async () => {
  const tasks = new Tasks(4);
  expect(await tasks.run('work', work(tasks))).toBe('finished');
  expect(rests).toEqual([]);
});
