import { expect, test } from 'vitest';
import { BlockReader, BlockWriter } from '../../../src/engine/recording/codec.ts';
import { Dictionary } from '../../../src/engine/recording/dictionary.ts';
import { Moment } from '../../../src/engine/steps/moment.ts';
import { zeroCounters } from '../../../src/engine/trace/counters.ts';

test('integers and lists come back at every size where their packing changes', () => {
  const integers = [0, 15, 0, 16, 0, -15, 0, -16, 2 ** 30 - 1, -(2 ** 30), 2 ** 30 - 1, 2 ** 30, 0.5, 3];
  const lists = [0, 1, 11, 12, 16, 17, 300].map((length) => Array.from({ length }, (_, at) => at * at - 40));
  const line = {};
  const moments = [...integers, ...lists, [lists, integers]].map((value, index) =>
    Object.assign(new Moment(line, { value }), {
      events: [0, index % 40, 39].map((structure) => ({ type: 'exhibit.show', structure, place: [value] })),
    }),
  );
  const dictionary = new Dictionary(40);
  const writer = new BlockWriter(dictionary);
  // The second block must not lean on the first.
  for (const block of [moments, moments.toReversed()]) {
    for (const moment of block) writer.step(moment, zeroCounters(), zeroCounters());
    const reader = new BlockReader(writer.finish(), dictionary);
    for (const { args, events } of block) expect(reader.step(zeroCounters())).toMatchObject({ args, events });
  }
});
