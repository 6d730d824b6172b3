/**
 * For an effect that measures or scrolls. Done at once, it would make the browser lay out the page in the same task
 * as React's work, and once more for the frame. Returns the effect's clean-up.
 */
export function beforePaint(work: () => void): () => void {
  const frame = requestAnimationFrame(work);
  return () => cancelAnimationFrame(frame);
}
