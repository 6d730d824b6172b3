import { expect, test } from './app.ts';

/** Visits each step by key, forward and then back, and checks the structures at the given ones. */
async function walk(app, expected) {
  const steps = Object.keys(expected).map(Number);
  let at = 0;
  for (const step of [...steps, ...steps.toReversed().slice(1)]) {
    await app.press(...Array(Math.abs(step - at)).fill(step > at ? 'ArrowRight' : 'ArrowLeft'));
    await app.isAt((at = step));
    await app.shows(expected[step]);
  }
}

test('the first visit opens on TwigStack, with every panel in view', async ({ app, page }) => {
  await page.goto(app.url);
  await expect(app.narration).toContainText('Watch it skip a1');
  await expect(app.count).toHaveText('2 matches');
  for (const name of ['Document', 'Twig', 'Streams', 'Stacks', 'Listing', 'Results'])
    await expect(app.panel(name)).toBeInViewport({ ratio: 0.99 });
  await expect(app.slider).toBeInViewport();
});

test('a run steps without the code for zooming, and the page says that it is missing', async ({
  app,
  page,
}) => {
  await page.route('**/pan-zoom-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw Error("lost")' }),
  );
  await app.open({ example: 'pathstack-chain' });
  await expect(page.getByText('A part of the page could not be shown (lost)')).toBeVisible();
  await app.goTo(6);
  await app.shows({ S_b: 'b2 b1' });
});

test('the query takes no typing until the link has opened, which would overwrite it', async ({
  app,
  page,
}) => {
  const held = new Promise((resolve) => page.context().route('**/worker-*.js', resolve, { times: 1 }));
  await page.goto(`${app.url}#example=pathstack-chain`, { waitUntil: 'commit' });
  await expect(app.query).toBeDisabled();
  await (await held).continue();
  await app.query.fill('//a');
  await expect(app.count).toHaveText('2 matches');
  await expect(app.query).toHaveValue('//a');
});

test('PathStack', async ({ app }) => {
  await app.open({ example: 'pathstack-chain' });
  await walk(app, {
    0: { cursors: 'a1 b1 c1', S_a: '', S_b: '', S_c: '' },
    6: { cursors: 'a2 b3 c1', S_a: 'a1', S_b: 'b2 b1', S_c: '' },
    12: { cursors: '∞ ∞ ∞', S_a: 'a2 a1', S_b: 'b3 b2 b1', S_c: 'c1' },
  });
});

test('TwigStack', async ({ app }) => {
  await app.open();
  await walk(app, {
    0: { cursors: 'a1 b1 c1', S_a: '', comparison: '' },
    7: { cursors: 'a2 b1 c1', S_a: '', comparison: '5 < 12' },
    28: { cursors: 'a3 b3 c1', S_a: 'a2', S_b: 'b2', S_c: '' },
    58: { cursors: '∞ ∞ c2', S_a: 'a3 a2', S_b: '', S_c: 'c1' },
    70: { cursors: '∞ ∞ c2', S_a: '', S_c: '', comparison: '15 < 16' },
  });
});

test('TwigStackList', async ({ app }) => {
  await app.open({ example: 'twigstacklist-inner-first' });
  await walk(app, {
    0: { cursors: 'a1 b1 c1 d1', L_a: '', L_b: '' },
    8: { cursors: 'a1 ∞ c1 d1', L_a: '', L_b: 'b1 b2', S_b: '' },
    18: { cursors: '∞ ∞ c1 d1', L_a: 'a1', L_b: 'b1 b2', S_a: '' },
    35: { L_a: '', L_b: 'b1', S_a: 'a1', S_b: 'b2' },
    63: { cursors: '∞ ∞ c2 d1', L_b: '', S_a: 'a1', S_b: 'b1' },
  });
  await app.goTo(11);
  await expect(app.panel('Lists and stacks')).toContainText('List L_b: b1 and b2; its cursor is at b2.');
});

test('Twig²Stack', async ({ app }) => {
  await app.open({ example: 'twig2stack-first' });
  await walk(app, {
    0: { cursors: 'a1 b1 d1 c1', docPath: '', HS_c: '' },
    8: { cursors: 'a4 b2 d1 c2', docPath: 'b1 a3 a2 a1', HS_c: 'c1', HS_d: '' },
    51: { docPath: 'a4 b2 a2 a1', HS_a: 'a3', HS_b: 'b1 b3', HS_d: 'd1 d2 d3', HS_c: 'c1 c2' },
    86: { docPath: 'a1', HS_a: 'a3 a2 a4', HS_b: 'b1 b3 b2', HS_c: 'c1 c2 c3' },
  });
  await app.goTo(86);
  const forests = app.panel('Hierarchical stacks');
  await expect(forests).toContainText('HS_b: empty stack 4 to 24 over (b1, b2 on b3).');
  await expect(forests.locator('[data-part=link]')).toHaveCount(9);
});

test('the listing, call stack, variables and narration follow the step', async ({ app, page }) => {
  await app.open({ step: 7 });
  await expect(app.narration).toHaveText(
    'a1 ends at 5, before c1 starts at 12, so no c that is left can lie inside a1. Skip a1.',
  );
  await expect(page.locator('[aria-current=step]')).toContainText(
    'while head(q) ends before head(qmax) starts',
  );
  await expect(page.locator('[aria-current=step]')).toBeInViewport();
  await expect(page.getByRole('group', { name: 'Call stack' })).toHaveText('TwigStack › getNext(a)');
  await expect(page.getByRole('group', { name: 'Variables' }).locator('.variable')).toHaveText([
    'q = a',
    'qi = c',
    'n = c',
    'qmin = b',
    'qmax = c',
  ]);
});

test('paths are marked useful or wasted, and the finished run is checked', async ({ app, page }) => {
  await app.open({ example: 'twigstacklist-first', algorithm: 'twigstack' });
  await app.press('End');
  await expect(await app.output('Paths to b')).toHaveText(['(a1, b1) wasted', '(a2, b2) useful']);
  await expect(await app.output('Matches')).toHaveText(['(a2, b2, c2)']);
  await expect(page.getByRole('group', { name: 'Counters' })).toHaveText(
    'read 6 stored 6 peak 2 paths 3 wasted 1 kept ÷ answer 6 ÷ 3 = 2.00',
  );
  await expect(app.panel('Results')).toContainText('agrees with the direct answer');
});

test('every move works by key and by mouse', async ({ app }) => {
  await app.open();
  const moves = [
    ['PageDown', 'Step forward', 1],
    ['ArrowRight', 'Step forward', 2],
    ['o', 'Step over the call', 4],
    ['u', 'Step out of the call', 10],
    ['PageUp', 'Step back', 9],
    ['End', 'Go to the end', 80],
    ['Home', 'Go to the start', 0],
  ];
  for (const [key, , step] of moves) await app.press(key).then(() => app.isAt(step));
  for (const [, name, step] of moves)
    await app
      .button(name)
      .click()
      .then(() => app.isAt(step));
  await app.slider.fill('40');
  await expect(app.narration).toContainText('Push it onto Sa');
  await app.press('ArrowRight');
  await app.isAt(41);
  await app.press('g', '1', '9', 'Enter');
  await app.isAt(19);
});

test('it plays, pauses, and stops at the end', async ({ app, page }) => {
  await app.open();
  await app.press('Space');
  await expect(app.slider).not.toHaveValue(/^[01]$/);
  await app.press('Space');
  await expect(app.button('Play')).toBeVisible();
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('30');
  await app.button('Play').click();
  await app.isAt(80);
  await expect(app.button('Play')).toBeVisible();
});

test('pointing at an element lights it everywhere', async ({ app, page }) => {
  await app.open({ step: 60 });
  await app.element('a2').hover();
  for (const name of ['Document', 'Streams', 'Stacks'])
    await expect(app.panel(name).locator('.lit text')).toHaveText('a2');
  await expect(page.locator('.word.lit')).toHaveText(['a2']);
});

for (const [reducedMotion, journeys] of [
  ['no-preference', ['a2 down', 'a2 up']],
  ['reduce', []],
]) {
  test(`an element travels from stream to stack and back (reduced motion: ${reducedMotion})`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await app.open({ step: 18 });
    await page.evaluate(() => {
      window.journeys = [];
      new MutationObserver((changes) => {
        for (const ghost of changes.flatMap((change) => [...change.addedNodes])) {
          const [from, to] = ghost
            .getAnimations()[0]
            .effect.getKeyframes()
            .map(({ transform }) => new DOMMatrix(transform).f);
          if (Math.abs(to - from) > 100)
            window.journeys.push(`${ghost.querySelector('text').textContent} ${to > from ? 'down' : 'up'}`);
        }
      }).observe(document.body, { childList: true });
    });
    for (const [key, stack] of [
      ['ArrowRight', 'a2'],
      ['ArrowLeft', ''],
    ]) {
      // Steps in quick succession are not animated.
      await page.waitForTimeout(500);
      await app.press(key);
      await app.shows({ S_a: stack });
    }
    await expect.poll(() => page.evaluate(() => window.journeys)).toEqual(journeys);
  });
}

test('a repaired line says why, and opens its example where the repair acts', async ({ app, page }) => {
  await app.open({ algorithm: 'twigstacklist' });
  await app.button('Repaired line 6: why?').click();
  await expect(app.panel('Listing')).toContainText('On the example: It loses (a2, a4, b3).');
  await app.button('Open the example').click();
  await expect(app.query).toHaveValue('//a/a/b');
  await expect(page.locator('[aria-current=step]')).toContainText('go beneath an entry');
});

test('the first example of each algorithm in the gallery opens and runs to the direct answer', async ({
  app,
  page,
}) => {
  await app.open();
  await app.button('Examples').click();
  const cards = page.getByRole('dialog').locator('.gallery button:first-child');
  await expect(cards.first()).toBeVisible();
  const watches = await cards.locator('> span').allTextContents();
  expect(watches.length).toBeGreaterThan(15);
  for (const watch of watches) {
    await cards.filter({ hasText: watch }).click();
    await expect(app.narration).toContainText(watch);
    await app.press('End');
    await app.inPanel('Results', (results) => expect(results).toContainText('agrees with the direct answer'));
    await app.press('e');
  }
});
