/**
 * How long the shapes of the latest step take to reach their places. It changes with the viewer's pace, and as a CSS
 * variable each change would restyle the whole page.
 */
export const motion = { ms: 0 };
