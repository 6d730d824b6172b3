import fc from 'fast-check';
import { loadDocument, parseQuery, run } from '../src/engine/index.ts';
import { cases, SEED } from '../tests/support/generate.ts';
import { expect, test } from './app.ts';

test('the direct evaluator and the axis index agree with Chromium’s XPath on all eleven axes', async ({
  page,
}) => {
  const paths = cases(
    { tags: 'ab', values: true },
    { features: ['sibling', 'axes'], tags: 'ab', values: true, most: 3 },
  );
  const inputs = fc.sample(paths, { seed: SEED, numRuns: 2000 }).map(({ xml, text }) => ({ xml, text }));
  const expected = await page.evaluate(
    (all) =>
      all.map(({ xml, text }) => {
        const dom = new DOMParser().parseFromString(xml, 'text/xml');
        const elements = [...dom.querySelectorAll('*')];
        const cellOf = (node) => {
          if (node.nodeType === Node.ELEMENT_NODE) return elements.indexOf(node) + 1;
          if (node.nodeType === Node.ATTRIBUTE_NODE) return `${cellOf(node.ownerElement)}/@${node.name}`;
          const texts = [...node.parentNode.childNodes].filter((each) => each.nodeType === Node.TEXT_NODE);
          return `${cellOf(node.parentNode)}/text()[${texts.indexOf(node) + 1}]`;
        };
        const found = dom.evaluate(text, dom, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
        return Array.from({ length: found.snapshotLength }, (_, index) => cellOf(found.snapshotItem(index)));
      }),
    inputs,
  );

  const ways = [{}, { algorithm: 'axis-index' }, { algorithm: 'axis-index', options: { method: 'plane' } }];
  const axesMet = new Set();
  const wrong = inputs.filter(({ xml, text }, index) => {
    const [doc, query] = [loadDocument(xml), parseQuery(text, { returns: 'last' })];
    if (expected[index].length > 0) for (const { axis } of query.nodes) axesMet.add(axis);
    return ways.some((way) => String(run(doc, query, way).rows) !== String(expected[index]));
  });
  expect(wrong.slice(0, 3)).toEqual([]);
  expect(axesMet.size).toBe(11);
});

test('streams are partitioned and stored from the variants menu, and the bits are shown', async ({
  app,
  page,
}) => {
  await app.open({ xml: '<r><a><b/></a><x><b/></x></r>', query: '//a/b' });
  await app.button('Variants of TwigStack').click();
  await page.getByRole('radio', { name: 'by prefix path (PPS)' }).check();
  await page.getByRole('radio', { name: 'in blocks, Fibonacci-coded', exact: true }).check();
  await app.press('Escape');
  await app.goTo(20);
  await expect(app.panel('Structures')).toContainText('2 of 5 streams');
  await expect(app.panel('Structures')).toContainText('0011 [3], 1011 [4], 0011 [3]');
  await expect(app.panel('Streams')).toContainText('never read b2');
});

test('in the game, a move that cannot be known to be right is shown its document', async ({ app, page }) => {
  await app.open();
  await app.press('a');
  await app.button('Round 2: / edges').click();
  await expect(page.getByRole('dialog')).toContainText('//a[b]/c');
  await app.button('Drop c1').click();
  await expect(app.button('Drop c2')).toBeVisible();
  await app.button('Drop a1').click();
  await expect(page.getByRole('alert')).toContainText('Without a1, it is lost.');
  await expect(page.getByRole('alert')).toContainText('No move was safe');
  await app.button('Run TwigStack on this document').click();
  await expect(app.count).toHaveText('2 matches');
});
