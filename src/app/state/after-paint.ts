/** Runs work in the frame after the next, so that it cannot hold up what is about to be drawn. */
export function afterPaint(work: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(work));
}
