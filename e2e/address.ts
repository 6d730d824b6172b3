/** Run in the page. The address gets a step once that is painted, which is sooner than a user could reload. */
export const addressWritten = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve))));
