import { readFileSync } from 'node:fs';
import { expect, test } from './app.ts';

const examples = JSON.parse(readFileSync('tests/fixtures/examples-1.json', 'utf8'));
const DEEP = { xml: '<r><a><b><c/></b><b><c/><d/></b><e/></a></r>', query: '//a[.//b[.//c]//d]//e' };

/** What cannot be read on the page. `least` is in pixels, and a subscript may be three quarters of it. */
function faultsOnPage([least, needsWholeProcedure]) {
  const isInside = (inner, outer) =>
    inner.left >= outer.left - 1.5 &&
    inner.right <= outer.right + 1.5 &&
    inner.top >= outer.top - 3 &&
    inner.bottom <= outer.bottom + 3;
  const faults = [];
  for (const svg of document.querySelectorAll('main .figure > svg')) {
    const frame = svg.getBoundingClientRect();
    for (const each of svg.querySelectorAll('text, tspan[font-size], path')) {
      const size = each.getAttribute('font-size') * each.getScreenCTM().a;
      if (each.textContent && size < least * (each.matches('text') ? 1 : 0.75) - 0.05)
        faults.push(`${each.textContent}: ${size} px`);
      if ((each.textContent || each.matches('path')) && !isInside(each.getBoundingClientRect(), frame))
        faults.push(`${each.closest('.shape').dataset.key} is cut off`);
    }
  }
  const procedure = document.querySelector('.line.current')?.closest('ol');
  if (
    needsWholeProcedure &&
    procedure &&
    !isInside(procedure.getBoundingClientRect(), procedure.parentNode.getBoundingClientRect())
  )
    faults.push('the procedure is cut off');
  if (!procedure && !document.querySelector('.current-line')) faults.push('no current line');
  for (const narration of document.querySelectorAll('.narration'))
    if (narration.scrollHeight > narration.clientHeight + 2) faults.push('the narration is cut off');
  return faults;
}

for (const [mode, least] of [
  ['as usual', 12],
  ['in Present', 16],
])
  test(`the middle of every example is legible and whole ${mode}`, async ({ app, page }) => {
    test.setTimeout(240_000);
    await app.open();
    await app.button('No, thanks').click();
    if (least === 16) await app.press('p');
    for (const { id, link, steps } of examples) {
      await page.evaluate((fragment) => void (location.hash = fragment), link);
      await page.waitForFunction(
        (count) =>
          document.querySelector('[type=range]').ariaValueText === `${Math.ceil(count / 2)} of ${count}`,
        steps.count,
      );
      await expect
        .configure({ soft: true, timeout: 5000 })
        .poll(() => page.evaluate(faultsOnPage, [least, true]), { message: id, intervals: [30, 60, 200] })
        .toEqual([]);
    }
  });

test('the twig shows each call of getNext, and what it skipped and returned, until the next round', async ({
  app,
}) => {
  const calls = app.panel('Twig').getByRole('listitem').filter({ hasText: 'getNext' });
  await app.open({ ...DEEP, step: 3 });
  await expect(calls).toHaveText(['getNext(a) is waiting.', 'getNext(b) is running.']);
  await app.goTo(12);
  await expect(calls).toHaveText([
    'getNext(a) has returned c.',
    'getNext(b) has skipped b1, and has returned c.',
    'getNext(c) has returned c.',
    'getNext(d) has returned d.',
  ]);
  await expect(app.panel('Twig').locator('[data-part=returned] text')).toHaveText([
    '↑ c',
    '↑ c',
    '↑ c',
    '↑ d',
  ]);
  await app.press('ArrowRight');
  await expect(calls).toHaveCount(0);
});

test('the caller’s line stands over the running procedure', async ({ app, page }) => {
  await app.open({ ...DEEP, step: 3 });
  await expect(page.getByRole('group', { name: 'The caller’s line' })).toHaveText(
    'getNext(a), line 3: n ← getNext(qi)',
  );
});

test('the trace table is written round by round, jumps, and exports', async ({ app, page }) => {
  const rows = page.getByRole('table', { name: 'Trace table' }).locator('tbody tr');
  await app.open();
  await app.press('Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await app.isAt(31);
  await expect(rows).toHaveCount(3);
  await expect(rows.first().getByRole('cell')).toHaveText(['a1 b1 c1', 'a1', 'b', 'skip b1', '', '']);
  await app.button('Go back a round').click();
  await app.isAt(19);
  await rows.first().click();
  await app.isAt(10);
  await app.press('x');
  await page.getByRole('radio', { name: 'Trace table as CSV' }).check();
  const { bytes } = await app.download(() => app.button('Download').click());
  expect(String(bytes)).toContain('3,20,31,a3 b2 c1,,b,"push b2, pop b2",a2,"(a2, b2)"');
});

test('the edges of an element appear as they are noted, before it is pushed', async ({ app }) => {
  const stacks = app.panel('Hierarchical stacks');
  await app.open({ example: 'twig2stack-first', step: 70 });
  await app.shows({ candidate: 'b2', HS_b: 'b1 b3' });
  await expect(stacks).toContainText('b2 points at d2. b2 points at c3.');
});

test('one switch hides hindsight, in the link and in exports too, and so does an exercise', async ({
  app,
  page,
}) => {
  const crosses = page.locator('[data-key$=":idle"]');
  await app.open({ example: 'twigstack-wasted', step: 14 });
  await app.press('Shift+ArrowRight');
  await expect(page.locator('main')).toContainText('wasted');
  await expect(crosses).not.toHaveCount(0);
  await app.press('h');
  await app.reload();
  await expect(app.narration).not.toBeEmpty();
  await expect(app.count).toBeEmpty();
  await expect(crosses).toHaveCount(0);
  await app.button('Output').click();
  await expect(page.locator('body')).not.toContainText(/wasted|useful|÷|Answer/, { useInnerText: true });
  await app.press('x');
  expect(String((await app.download(() => app.button('Download').click())).bytes)).not.toMatch(
    /wasted|useful|÷|×/,
  );
  await app.press('Escape', 'h');
  await expect(app.count).toHaveText('0 matches');
  await app.press('q');
  await expect(app.panel('Predict')).toBeVisible();
  await expect(app.count).toBeEmpty();
});

test('a newcomer sees no counters, and the timeline has the shape of the run', async ({ app, page }) => {
  await page.goto(app.url);
  await expect(
    page.getByRole('img', { name: /^The run: TwigStack and mergeAllPathSolutions.*up to 3 entries/ }),
  ).toBeVisible();
  await expect(page.locator('body')).not.toContainText('÷');
  await expect(page.locator('.run-shape .key')).toHaveText(/^\s*held\s+match$/);
  await expect(page.getByRole('combobox', { name: 'Labels' })).toHaveCSS('opacity', '1');
  await expect(page.getByRole('group', { name: 'The listing’s letters' })).toContainText(
    'q is a node of the twig; head(q) is next in its stream',
  );
});

test('each panel can be maximised, and its figure then grows', async ({ app, page }) => {
  await app.open({ step: 58 });
  const width = async () => (await app.element('a2').boundingBox()).width;
  const before = await width();
  for (const name of ['Twig', 'Streams', 'Stacks', 'Listing', 'Results', 'Document']) {
    await app.press('Escape');
    await app.button(`Maximise: ${name}`).click();
    await expect(page.locator('.panel')).toHaveCount(1);
    await expect.poll(async () => (await app.panel(name).boundingBox()).width).toBe(1280);
  }
  await expect.poll(width).toBeGreaterThan(2 * before);
  await expect(page.getByRole('group', { name: 'Current line' })).toContainText('move head(q) to Sq');
});

test('a border between panels is moved by pointer and by key', async ({ app, page }) => {
  await app.open();
  const width = async () => Math.round((await app.panel('Listing').boundingBox()).width);
  const [before, border] = [await width(), page.getByRole('separator', { name: 'Resize listing' })];
  const { x, y } = await border.boundingBox();
  await page.mouse.move(x + 3.5, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 53.5, y + 50);
  await page.mouse.up();
  await expect.poll(async () => before - (await width())).toBeCloseTo(50, -1);
  await border.press('Tab');
  await border.press('ArrowLeft');
  await expect.poll(async () => before - (await width())).toBeCloseTo(30, -1);
});

for (const [name, viewport, fields] of [
  ['an embed of 720 px', { width: 720, height: 640 }, { embed: 1 }],
  ['a phone', { width: 375, height: 667 }, {}],
])
  test(`${name} shows the figures with the current line`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    await app.open({ ...fields, step: 7 });
    await expect(app.panel('Streams')).toBeInViewport({ ratio: 0.99 });
    await expect(page.locator('.current-line, .line.current')).toContainText('while head(q) ends before');
    await expect(page.locator('.current-line, .line.current')).toBeInViewport({ ratio: 0.99 });
    await expect.poll(() => page.evaluate(faultsOnPage, [12, false])).toEqual([]);
  });

test('the halves of a comparison align, and each has its current line', async ({ app, page }) => {
  await app.open({ example: 'twigstack-wasted', compare: 'twigstacklist', step: 25 });
  await expect(page.getByRole('group', { name: 'Current line' })).toHaveText([
    /^getNext\(c\), line 1/,
    /^getNext\(a\), line 5/,
  ]);
  const [left, right] = await Promise.all(
    (await app.panel('Streams').all()).map((each) => each.boundingBox()),
  );
  expect(right).toEqual({ ...left, x: left.x + left.width });
});

test('the gallery is searched, and shows each input small', async ({ app, page }) => {
  await app.open();
  await app.press('e');
  await page.getByRole('searchbox', { name: 'Search the examples' }).fill('twigstack WASTES paths');
  const card = app.button(/^Why \/ wastes paths/);
  await expect(page.locator('.gallery button').first()).toHaveText(await card.textContent());
  // Three query nodes and five elements.
  await expect(card.locator('.thumbnail rect')).toHaveCount(8);
  await page.getByRole('searchbox', { name: 'Search the examples' }).fill('suboptimal parent-child');
  await expect(card).toBeVisible();
  await expect(app.button(/^A first twig/)).toBeHidden();
  await page.getByRole('searchbox', { name: 'Search the examples' }).fill('twig 2 stack');
  await expect(page.getByRole('dialog').getByRole('heading', { level: 3 }).first()).toContainText(
    'Twig²Stack',
  );
  await page.getByRole('searchbox', { name: 'Search the examples' }).fill('zzz');
  await expect(page.getByText('No example has “zzz”.')).toBeVisible();
});

test('a newcomer sees few controls until the first key, and a link shows them all', async ({ app, page }) => {
  const over = app.button('Step over the call');
  await app.open();
  await expect(over).toHaveCSS('opacity', '0');
  await expect(app.button('Step forward')).toHaveCSS('opacity', '1');
  await app.press('ArrowRight');
  await expect(over).toHaveCSS('opacity', '1');
  await app.reload();
  await app.isAt(1);
  await expect(page.locator('html')).not.toHaveClass(/first-look/);
});
