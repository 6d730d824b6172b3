import { expect, test } from './app.ts';

test('what is kept is set against the answer, marked where it is in vain, and enumerated', async ({
  app,
  page,
}) => {
  await app.open({ example: 'tjstrict-pre-clean', step: 88 });
  await app.shows({ L_a: 'a1 a2 a5', L_x: 'x5 x1 x4' });
  await app.button('Output').click();
  await expect(page.getByRole('group', { name: 'Counters' })).toContainText('kept ÷ answer 8 ÷ 6 = 1.33');
  // a1 on its stack and in its list, and x5.
  await expect(page.locator('[data-key$=":idle"]')).toHaveCount(3);
  await app.goTo(101);
  await expect(app.panel('Stacks and storage')).toContainText(/a1 \(removed\), a2 and a5 \(being read\)/);

  await app.open({ example: 'twigprime-divide', step: 7 });
  await expect(app.narration).toContainText('6 mod 15 = 6');
  await expect(app.panel('Document')).toContainText('1,30,1,6');
});

test('an algorithm that finds only the root refuses, returns it in one click, and is marked in a comparison', async ({
  app,
  page,
}) => {
  await app.open({ xml: '<r><a><b/></a><a/></r>', query: '//a/b', algorithm: 'tpm' });
  await expect(page.getByRole('alert')).toContainText('cannot return b');
  await app.button('Return the root').click();
  await expect(app.query).toHaveValue('//a$/b');
  await app.press('End');
  await expect(await app.output('Matches')).toHaveText(['a1']);
  await app.button('Compare').click();
  await expect(page.getByRole('group', { name: /^Left: / })).toContainText('does less');
  await expect(app.panel('Totals')).toContainText('do less than the others');
});

test('a key pressed while another algorithm still loads acts on the new run', async ({ app, page }) => {
  await app.open({ xml: '<a><b/></a>', query: '//a[optional(b)]' });
  const { promise: pressed, resolve } = withResolvers();
  await page.context().route('**/family-*.js', (route) => pressed.then(() => route.continue()));
  await app.button('Use GTPStack').click();
  await app.press('End');
  resolve();
  await expect(await app.output('Matches')).toHaveText(['(a1, b1)']);
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

test('a link is followed even if a step overwrites the address before the page hears of it', async ({
  app,
  page,
}) => {
  await app.open({ step: 3 });
  await page.evaluate(() => {
    const old = location.hash;
    location.hash = 'example=pathstack-chain&step=2';
    history.replaceState(null, '', old);
  });
  await expect(app.narration).toContainText('a1 may begin a path');
  await expect(page).toHaveURL(/example=pathstack-chain&step=2/);
});
