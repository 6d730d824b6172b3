import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fixed } from './report.js';

/** The page asks for these at about the time of the first step. They get no reply, which shows that it needs none of them. */
const HELD_BACK = /\/(pan-zoom|d3-interpolate|registry)-/;

/** Kilobytes of the scripts that page and worker fetch to show the step of a link. */
async function scriptFor(browser, link) {
  const context = await browser.newContext({ serviceWorkers: 'block' });
  const fetched = new Set();
  context.on('response', (response) => fetched.add(basename(response.url())));
  await context.route(HELD_BACK, () => {});
  const page = await context.newPage();
  await page.goto(link);
  await page.waitForFunction(
    () =>
      document.querySelector('[type=range]')?.value === '1' &&
      document.querySelector('.narration').textContent,
  );
  const names = [...fetched];
  await context.close();
  return names
    .filter((name) => name.endsWith('.js'))
    .reduce((sum, name) => sum + gzipSync(readFileSync(join('dist/site/assets', name))).length / 1000, 0);
}

/** Each example is opened by its link, as on a first visit. */
export async function scriptSizes(browser, url) {
  const { ALGORITHMS } = await import('../../dist/engine/algorithms/registry.js');
  const sizes = [];
  for (const { id } of ALGORITHMS.flatMap(({ examples }) => examples))
    sizes.push({ id, size: await scriptFor(browser, `${url}#example=${id}&step=1`) });
  sizes.sort((a, b) => a.size - b.size);
  const [middle, most] = [sizes[sizes.length >> 1], sizes.at(-1)];
  return [
    `Script for the first step of ${sizes.length} examples, gzipped`,
    `median ${fixed(middle.size)} KB, most ${fixed(most.size)} KB (${most.id})`,
  ];
}
