import { useEffect, useState } from 'react';
import { afterPaint } from '../state/after-paint.ts';

/** The value, once the frame that first had it is drawn. `useDeferredValue` may render before that frame, and delay it. */
export function useLagging<Value>(value: Value): Value {
  const [lagging, setLagging] = useState(value);
  useEffect(() => afterPaint(() => setLagging(value)), [value]);
  return lagging;
}
