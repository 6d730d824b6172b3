import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from './app.ts';

const records = (count) => `<r>${'<a><b>some text</b><x><c/></x></a>\n'.repeat(count)}</r>`;

test('XMark gives 788 XPath results, and steps with each twig algorithm', async ({ app, page }) => {
  test.skip(!process.env.CORPUS, 'CORPUS is not set');
  await app.open();
  await page.getByLabel('Open an XML file').setInputFiles(join(process.env.CORPUS, 'xmark-auction.xml'));
  await app.query.fill('//item[location]/description//keyword');
  await app.button('Last node').click();
  await expect(app.count).toHaveText('788 results');
  for (const [algorithm, start] of [
    ['twigstack', 'The heads are item1'],
    ['twigstacklist', 'The heads are item1'],
    ['twig2stack', 'item1 opens'],
  ]) {
    await app.choose(algorithm);
    await expect(app.panel('Listing').getByRole('heading', { level: 3 }).first()).toHaveText(
      new RegExp(`^${algorithm.replace('2', '²')}\\(`, 'i'),
    );
    await app.button('Step forward').click();
    await expect(app.narration).toContainText(start);
    await app.goTo(20_000);
    await app.press('ArrowRight', 'ArrowRight', 'ArrowLeft');
    await app.isAt(20_001);
    await app.press('End');
    await expect(app.narration).toContainText('The join has found 788 rows');
    await app.inPanel('Results', (results) => expect(results).toContainText('agrees with the direct answer'));
  }
});

test('a run of a million steps is windowed, follows the step, and survives a reload', async ({
  app,
  page,
}) => {
  await app.open();
  await app.openFile('many.xml.gz', gzipSync(records(40_000)));
  await expect(app.count).toHaveText('40,000 matches');
  await app.goTo(1_000_000);
  await expect(app.narration).toContainText(/[abc]\d{5}|getNext/);
  // The words follow the picture a moment later, and until then tell of a step on the way there.
  const headInWords = async () =>
    (
      await app
        .panel('Streams')
        .getByText(/^Stream of c/)
        .textContent()
    ).match(/cursor at (c\d+)/)[1];
  await expect.poll(async () => app.element(await headInWords()).count()).toBe(1);
  const head = await headInWords();
  expect(Number(head.slice(1))).toBeGreaterThan(20_000);
  await expect(app.element(head)).toBeInViewport();
  expect(await page.locator('*').count()).toBeLessThan(2500);

  await app.button('Output').click();
  await page.getByRole('group', { name: 'Paths to b' }).evaluate((list) => list.scrollTo(0, 0));
  await expect(app.rows('Paths to b').first()).toHaveText('(a1, b1) useful');

  await app.reload();
  await app.isAt(1_000_000);
  await expect(app.element(head)).toBeInViewport();
});

test('the tree unfolds, zooms and pans, and a part can be cut out', async ({ app, page }) => {
  await app.open();
  await app.openFile('many.xml', records(40_000));
  await expect(app.count).toHaveText('40,000 matches');
  await app.button(/^Unfold 159,996 elements/).click();
  const width = async () => (await app.element('a3').boundingBox()).width;
  const before = await width();
  await app.button('Zoom in: The document tree').click();
  await expect.poll(width).toBeGreaterThan(before * 1.2);
  const { x } = await app.element('a3').boundingBox();
  await page.mouse.move(20, 90);
  await page.mouse.down();
  await page.mouse.move(60, 90);
  await page.mouse.up();
  await expect.poll(async () => Math.round((await app.element('a3').boundingBox()).x - x)).toBe(40);

  await app.element('a3').click();
  await app.button('Cut out this part').click();
  await expect(app.count).toHaveText('1 match');
  await app.button('XML').click();
  await expect(app.xml).toHaveText('<a>  <b>some text</b>  <x>    <c/>  </x></a>');
});

test('10^12 matches are counted, and their first rows listed', async ({ app }) => {
  await app.open({ query: '//r[a][b]/c' });
  await app.openFile('wide.xml', `<r>${'<a/><b/><c/>'.repeat(10_000)}</r>`);
  await expect(app.count).toHaveText('1,000,000,000,000 matches');
  await app.button('Answer').click();
  await expect(app.rows('The answer').nth(1)).toHaveText('(r1, a1, b1, c2)');
});

test('a document 10,000 deep steps, and an endless recording can be stopped', async ({ app, page }) => {
  await app.open({ query: '//a//a//a//a' });
  await app.openFile('deep.xml', '<a>'.repeat(10_000) + '</a>'.repeat(10_000));
  await app.button('Stop recording').click();
  await expect(page.getByRole('note')).toContainText(
    /Recording was stopped. The first [\d,]+ steps are kept/,
  );
  await app.choose('twig2stack');
  await app.button('Last node').click();
  await expect(app.count).toHaveText('9,997 results');
  await app.goTo(15_000);
  await expect(app.panel('Hierarchical stacks')).toContainText(/docPath, from the top: a\d{4}/);
});

test('long work can be cancelled, and the input is kept', async ({ app, page }) => {
  await app.open({ query: '//a' });
  await app.openFile('deep.xml', '<a><b/>'.repeat(9000) + '</a>'.repeat(9000));
  await expect(app.count).toHaveText('9,000 matches');
  const slow = '//a[a//b$][a//b$][a//b$]/a//b$';
  await app.query.fill(slow);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByRole('alert')).toContainText('Cancelled');
  await expect(app.query).toHaveValue(slow);
  await app.query.fill('//a/a');
  await expect(app.count).toHaveText('8,999 matches');
});

test('a worker that dies loses no input', async ({ app, page }) => {
  await app.open({ xml: '<a><b/><c/></a>', step: 5 });
  await page.workers()[0].evaluate(() => void setTimeout(() => self.reportError(new Error('out of order'))));
  await expect(page.getByRole('alert')).toContainText('The engine stopped');
  await app.button('Run again').click();
  await expect(app.count).toHaveText('1 match');
  await app.press('ArrowRight');
  await expect(app.narration).toContainText('Of the heads of a’s children');
});

test('a full browser store is reported, and the document stays open', async ({ app, page }) => {
  await app.open();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Storage.overrideQuotaForOrigin', { origin: new URL(app.url).origin, quotaSize: 1000 });
  await app.openFile('many.xml', records(40_000));
  await expect(page.getByRole('alert')).toContainText('no room to keep this document');
  await expect(app.count).toHaveText('40,000 matches');
});

test('files are decoded as in the library, and a fault in a large one is shown in its line', async ({
  app,
  page,
}) => {
  await app.open({ query: '//a[. = "Küngas €"]' });
  await app.openFile(
    'old.xml',
    Buffer.from('\r\n<?xml version="1.0" encoding="windows-1252"?>\r\n<a>K&uuml;ngas \x80</a>', 'latin1'),
  );
  await expect(app.count).toHaveText('1 match');
  await expect(page.getByRole('note')).toContainText(['should come first', '&uuml;']);
  await app.openFile('broken.xml', records(40_000).replace('</r>', '<a>R&D</a></r>'));
  await expect(page.getByRole('alert')).toContainText('Line 40001, column 5');
  await expect(page.getByRole('alert')).toContainText('<a>R&D</a></r>');
});

test('a tall results panel is filled with rows', async ({ app, page }) => {
  await page.setViewportSize({ width: 560, height: 1800 });
  await app.open({ xml: records(40), query: '//a/*', algorithm: 'twigstack', step: 'end' });
  await page.getByRole('group', { name: 'Panel' }).getByText('Results').click();
  await app.button('Output').click();
  const rows = app.panel('Results').getByRole('group', { name: 'Paths to *' }).getByRole('listitem');
  await expect.poll(() => rows.count()).toBeGreaterThan(45);
  await expect(rows.last()).toContainText('a40');
  await expect(rows.last()).toBeInViewport({ ratio: 0.9 });
});

test('the rows follow the run both ways, and stay where the user scrolls them', async ({ app, page }) => {
  await app.open({ xml: records(40), query: '//a/b', algorithm: 'twigstack', step: 300 });
  await app.button('Output').click();
  const list = app.panel('Results').getByRole('group', { name: 'Paths to b' });
  const scrollTop = () => list.evaluate((box) => box.scrollTop);
  const showsLatest = async (step) => {
    await app.goTo(step);
    await expect(async () => {
      const [paths] = /(?<=paths )\d+/.exec(await page.getByRole('group', { name: 'Counters' }).innerText());
      await expect(list.getByRole('listitem').last()).toContainText(`b${paths}`, { timeout: 200 });
    }).toPass();
  };
  await expect.poll(scrollTop).toBeGreaterThan(0);
  const far = await scrollTop();
  await showsLatest(200);
  await expect.poll(scrollTop).toBeLessThan(far);
  await showsLatest(400);
  await expect.poll(scrollTop).toBeGreaterThan(far);

  await list.hover();
  await page.mouse.wheel(0, -5000);
  await expect(list.getByRole('listitem').first()).toContainText('(a1, b1)');
  await expect.poll(scrollTop).toBe(0);
});
