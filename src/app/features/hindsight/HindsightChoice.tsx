import type { ReactElement } from 'react';
import { toggleHindsight, useHindsight } from './hindsight.ts';

export function HindsightChoice(): ReactElement {
  return (
    <label>
      <input type="checkbox" checked={useHindsight((state) => state.isOn)} onChange={toggleHindsight} />
      Hindsight: the count of matches, and what is wasted
    </label>
  );
}
