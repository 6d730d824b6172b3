import { expect, test } from 'vitest';
import { firstIndexNear } from '../../src/engine/common/binary-search.ts';

test('a search finds the same index from wherever it starts, and looks only inside the range', () => {
  for (let length = 0; length < 20; length++)
    for (let first = 0; first <= length; first++)
      for (let near = 0; near <= length + 1; near++) {
        const passes = (index) => (index in Array(length).fill(0) ? index >= first : expect.unreachable());
        expect(firstIndexNear(near, length, passes)).toBe(first);
      }
});
