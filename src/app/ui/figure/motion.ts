/** How long the shapes of the latest step take to reach their places. */
export const motion = { ms: 0 };

export function setMotion(ms: number): void {
  if (ms === motion.ms) return;
  motion.ms = ms;
  document.documentElement.style.setProperty('--motion', `${motion.ms}ms`);
}
