import { describe, expect, test } from 'vitest';
import { ALGORITHMS } from '../../../src/engine/algorithms/registry.ts';
import { algorithms, run } from '../../../src/engine/index.ts';
import { Recording } from '../../../src/engine/recording/recording.ts';
import { narrationOf } from '../../../src/engine/trace/step.ts';
import { isInVariant } from '../../../src/engine/trace/listing.ts';
import { CONTENTS } from '../../support/contents.ts';
import { check, mixedCases } from '../../support/generate.ts';
import { naiveRows, naiveUsefulPaths } from '../../support/naive.ts';
import { inputsOf, launchOf, resultOf, stepsOf, variantsOf, watch } from '../../support/runs.ts';

// What holds for every algorithm in the registry, in every variant.

const variants = algorithms.flatMap((info) => variantsOf(info).map((options) => [info.id, options, info]));

describe.each(variants)('%s %j', (id, options, { accepts }) => {
  const { listing } = ALGORITHMS.find((each) => each.id === id);

  test('gives the rows of the naive matcher', () => {
    let matched = 0;
    check(3000, mixedCases(accepts), (input) => {
      const expected = naiveRows(input);
      const { rows, count, stats } = resultOf(input, id, options);
      expect(rows).toEqual(expected);
      expect(count).toBe(BigInt(expected.length));
      if (
        stats.pathSolutions !== undefined &&
        accepts.every((feature) => ['path', 'twig'].includes(feature))
      ) {
        expect(stats.pathSolutions - stats.wastedPaths).toBe(naiveUsefulPaths(input));
      }
      matched += Number(expected.length > 0);
    });
    expect(matched).toBeGreaterThan(900);
  });

  test('counts all rows and lists the first ones, under a limit', () => {
    check(300, mixedCases(accepts), (input) => {
      const expected = naiveRows(input);
      for (const limit of [0, 2]) {
        expect(run(...inputsOf(input), { algorithm: id, options, limit })).toMatchObject({
          rows: expected.slice(0, limit),
          count: BigInt(expected.length),
          truncated: expected.length > limit,
        });
      }
    });
  });

  test('replaying the recording to a step gives the live structures at that step', () => {
    check(60, mixedCases(accepts), (input) => {
      const recording = new Recording(launchOf(input, id, options).execution);
      recording.record(500);
      const { execution } = launchOf(input, id, options);
      const { problem, structures, counters } = execution.trace;
      for (let step = 1; step <= recording.length; step++) {
        const moment = execution.next();
        const state = recording.stateAt(step);
        const live = structures.map((each) => CONTENTS[each.declaration.kind][0](each));
        const replayed = structures.map((each) =>
          CONTENTS[each.declaration.kind][1](state.structures[each.id]),
        );
        expect(
          JSON.stringify([replayed, state.counters, narrationOf(problem, state.moment), state.frame.depth]),
        ).toBe(JSON.stringify([live, counters, narrationOf(problem, moment), moment.depth]));
      }
    });
  });

  test('every step is on a line of the listing, in a sound frame, and narrated', () => {
    const narrated = listing
      .flatMap(({ lines }) => lines)
      .filter((line) => line.say && isInVariant(line, options));
    const reached = new Set();
    const visit = (input) => {
      const frames = [];
      watch(
        input,
        id,
        ({ line, depth, entered }) => {
          reached.add(line);
          if (entered) frames.splice(depth, Infinity, line.procedure);
          if (frames[depth] !== line.procedure)
            throw new Error(`${line.id} steps in the frame of another procedure.`);
        },
        options,
      );
      const says = stepsOf(input, id, options).map((step) => step.say);
      expect(
        says.filter(
          (say) => !/^\S.*[.?]$/.test(say) || /undefined|\bnull\b(?!\.|[,)])|NaN|\[object| {2}/.test(say),
        ),
      ).toEqual([]);
    };
    check(300, mixedCases(accepts), visit);
    for (const { repair } of narrated) if (repair) visit(repair.example);
    expect([...reached].filter((line) => !narrated.includes(line)).map((line) => line.id)).toEqual([]);
  });
});

describe.each(ALGORITHMS)('$id', ({ id, examples, listing }) => {
  test.each(examples)('example $id agrees with the direct evaluator', (example) => {
    expect(resultOf(example, id).rows).toEqual(resultOf(example, undefined, {}).rows);
  });

  const repaired = listing.flatMap(({ lines }) => lines).filter((line) => line.repair);
  test.each(repaired)('the repair of $id acts in its example, which comes out right', (line) => {
    const { example, acts = () => true } = line.repair;
    let acted = false;
    watch(example, id, (moment) => (acted ||= moment.line === line && acts(moment.args)));
    expect(acted).toBe(true);
    expect(resultOf(example, id).rows).toEqual(resultOf(example, undefined, {}).rows);
  });
});

test('example ids are unique', () => {
  const ids = ALGORITHMS.flatMap(({ examples }) => examples.map((example) => example.id));
  expect(ids).toEqual([...new Set(ids)]);
});
