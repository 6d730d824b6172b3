import { expect, test } from 'vitest';
import { Recording } from '../../../src/engine/recording/recording.ts';
import { launchOf, stepsOf } from '../../support/runs.ts';

const input = { xml: `<r>${'<a><b/><a><c/></a></a>'.repeat(40)}</r>`, query: '//a[b]//c' };

function recorded(most) {
  const recording = new Recording(launchOf(input, 'twigstack').execution, most);
  while (!recording.hasEnded) recording.record(100);
  return recording;
}

test('scanning gives the steps after or before any step, across blocks', () => {
  const recording = recorded();
  const all = stepsOf(input, 'twigstack').map((step, index) => [index + 1, step.line]);
  expect(recording.length).toBe(all.length);
  expect(recording.length).toBeGreaterThan(1024);
  for (const from of [0, 1, 2, 511, 512, 513, 514, 1024, all.length]) {
    const scanned = (direction) =>
      Array.from(recording.scan(from, direction), ([step, { line }]) => [step, line.id]);
    expect(scanned(1)).toEqual(all.slice(from));
    expect(scanned(-1)).toEqual(all.slice(0, Math.max(from - 1, 0)).reverse());
  }
});

test('a run that is too long says so and keeps what it has', () => {
  const [cut, whole] = [recorded(300), recorded()];
  expect(whole.cutShort).toBeUndefined();
  expect(cut.cutShort).toContain('first 300 steps are kept');
  expect(cut.length).toBe(300);
  expect(cut.stateAt(300).counters).toEqual(whole.stateAt(300).counters);
});

test('a state counts only the looks up to its step, in whatever order steps are replayed', () => {
  const nested = { xml: `${'<a><b/>'.repeat(5)}${'</a>'.repeat(5)}`, query: '//a//b' };
  const recording = new Recording(launchOf(nested, 'f-index').execution, Infinity, 4);
  recording.record(Infinity);
  const jumps = [...recording.scan(0, 1)].flatMap(([step, { events }]) =>
    events.filter(({ type }) => type === 'cursor.jump').map((event) => ({ ...event, step })),
  );
  const timesBy = (step, { structure, index }) =>
    jumps.filter((jump) => jump.step <= step && jump.structure === structure && jump.index === index).length;
  expect(Math.max(...jumps.map((jump) => timesBy(Infinity, jump)))).toBe(5);
  for (let step = recording.length; step >= 0; step--) {
    const { structures } = recording.stateAt(step);
    for (const jump of jumps) {
      const { pass, looks } = structures[jump.structure];
      expect(pass.peeks.count(jump.index, looks)).toBe(timesBy(step, jump));
    }
  }
});
