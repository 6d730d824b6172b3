/**
 * Runs work once the next two frames are drawn. The second follows the first at once and begins the step's motion,
 * so work done within it would hold up the picture too.
 */
export function afterPaint(work: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(work)));
}
