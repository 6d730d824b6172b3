import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA, GENERATORS } from './data.js';
import { fixed, table } from './report.js';
import { scriptSizes } from './script-size.js';

const narration = (page) => page.getByRole('status', { name: 'Narration' });

/** Milliseconds from a change of an input to the frame after the one that shows its effect in `selector`. */
function respond(page, input, value, selector) {
  return page.evaluate(
    ([inputSelector, text, watched]) =>
      new Promise((resolve) => {
        const field = document.querySelector(inputSelector);
        const started = performance.now();
        const observer = new MutationObserver(() => {
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
        });
        observer.observe(document.querySelector(watched), {
          subtree: true,
          childList: true,
          characterData: true,
        });
        Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, text);
        field.dispatchEvent(new Event('input', { bubbles: true }));
      }),
    [input, String(value), selector],
  );
}

const summary = (timings) =>
  `median ${fixed(timings.toSorted((a, b) => a - b)[timings.length >> 1])} ms, slowest ${fixed(Math.max(...timings))} ms`;

/** Plays at full speed for five seconds. */
async function play(page) {
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('30');
  const slider = page.getByRole('slider', { name: 'Step' });
  const from = Number(await slider.inputValue());
  const durations = await page.evaluateHandle(() => {
    const seen = [];
    new PerformanceObserver((list) => seen.push(...list.getEntries().map((entry) => entry.duration))).observe(
      {
        type: 'longtask',
      },
    );
    return seen;
  });
  await page.getByRole('button', { name: 'Play' }).click();
  await page.waitForTimeout(5000);
  const tasks = await durations.jsonValue();
  const steps = Number(await slider.inputValue()) - from;
  await page.keyboard.press('Home');
  return `${steps} steps in 5 s, ${tasks.length} tasks over 50 ms${tasks.length ? ` (longest ${fixed(Math.max(...tasks))} ms)` : ''}`;
}

export async function benchApp(browser, url, folder) {
  const rows = [await scriptSizes(browser, url)];
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
  });
  const page = await context.newPage();
  await page.goto(`${url}#example=twig2stack-first&step=1`);
  await narration(page).getByText('opens at').waitFor();

  const edits = [];
  for (let round = 0; round < 21; round++) {
    edits.push(await respond(page, '#query', round % 2 ? '//a/b[.//d]/c' : '//a//b[.//d]/c', '.count'));
    await page.waitForTimeout(100);
  }
  rows.push(['Edit to first step, lecture example', summary(edits)]);
  rows.push(['Playback, lecture example', await play(page)]);

  const file = join(folder, 'large.xml');
  const [generate, { queries }] = [GENERATORS['XMark-like'], DATA['XMark-like']];
  writeFileSync(file, generate(100 * 2 ** 20));
  await page.getByRole('button', { name: /^Algorithm: / }).click();
  await page.locator(':popover-open button[value=twigstack]').click();
  await page.getByRole('textbox', { name: 'Query' }).fill(queries[1]);
  await page.locator('.count', { hasText: /^0 / }).waitFor();
  const started = performance.now();
  await page.getByLabel('Open an XML file').setInputFiles(file);
  await page.locator('.count', { hasText: /^[1-9]/ }).waitFor({ timeout: 120_000 });
  rows.push(['Open 100 MB, to the count and first step', `${fixed((performance.now() - started) / 1000)} s`]);
  rows.push(['Playback, 100 MB, while it records', await play(page)]);

  await page.getByRole('button', { name: 'Stop recording' }).waitFor({ state: 'hidden', timeout: 120_000 });
  rows.push(['Playback, 100 MB, once it is recorded', await play(page)]);
  const length = Number(await page.getByRole('slider', { name: 'Step' }).getAttribute('max'));
  for (const [turn, [name, watched]] of Object.entries({
    picture: '[data-run]',
    'trace table': '.trace',
  }).entries()) {
    const seeks = [];
    for (let round = 41 * turn + 1; seeks.length < 41; round++) {
      seeks.push(await respond(page, '[type=range]', Math.floor(((round * 0.61803) % 1) * length), watched));
      await page.waitForTimeout(150);
    }
    rows.push([`Seek in ${fixed(length)} steps, slider to ${name}`, summary(seeks)]);
  }
  await context.close();
  table('In the page', ['Work', 'Measured'], rows);
}
