import { expect, test } from './app.ts';

test('a breakpoint on a line is marked on the timeline, and stops running both ways and playing', async ({
  app,
  page,
}) => {
  await app.open();
  await app.button('Breakpoint on TwigStack, line 6').click();
  await expect(page.getByRole('img', { name: 'Breakpoints stop at 5 steps' }).locator('i')).toHaveCount(5);
  for (const [key, step] of [
    ['n', 19],
    ['n', 28],
    ['Shift+N', 19],
  ])
    await app.press(key).then(() => app.isAt(step));
  await app.button('Run back to the last breakpoint').click();
  await expect(page.getByText('No breakpoint comes before this step.')).toBeVisible();
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('30');
  await app.button('Play').click();
  await expect(app.button('Play')).toBeVisible();
  await app.isAt(28);
});

test('breakpoints on a kind of event and on an element', async ({ app, page }) => {
  await app.open({ example: 'twigstacklist-first', algorithm: 'twigstack' });
  await app.button('Breakpoints').click();
  await page.getByRole('checkbox', { name: 'a wasted path' }).check();
  await page.getByRole('checkbox', { name: 'a match' }).check();
  await app.press('Escape', 'n');
  await expect(app.narration).toContainText(
    '(a1, b1) from the root to a leaf, so that path is output. It is wasted',
  );
  await app.button('Run to the next breakpoint').click();
  await expect(app.narration).toContainText('The paths kept make up (a2, b2, c2)');
  await app.button('Breakpoints').click();
  await app.button('Clear all breakpoints').click();
  await app.element('a1').click();
  await app.button('Break on it').click();
  await app.press('Shift+N');
  await expect(app.narration).toContainText('Pop a1');
});

test('a folded procedure is one step, forward and back', async ({ app, page }) => {
  await app.open({ step: 1 });
  await app.button('getNext(q)').click();
  await expect(page.getByText('if q is a leaf, return q')).toBeHidden();
  for (const [key, step] of [
    ['ArrowRight', 9],
    ['ArrowRight', 10],
    ['ArrowLeft', 9],
    ['ArrowLeft', 1],
  ]) {
    await app.press(key).then(() => app.isAt(step));
  }
});

test('"Why?" tells the story of an element, and each entry jumps to its step', async ({ app, page }) => {
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const story = inspector.getByRole('list', { name: 'Its story' });
  await app.open({ example: 'twigstacklist-inner-first' });
  await app.element('b2').click();
  await expect(inspector).toContainText('As b, it takes part in 1 result: (a1, b2, c1, d1).');
  await expect(story.locator('strong')).toHaveText(['read', 'listed', 'pushed', 'path', 'popped', 'match']);
  await story.getByRole('button', { name: /pushed/ }).click();
  await app.isAt(35);

  await app.open({ example: 'twigstack-first' });
  await expect(app.narration).toContainText('Watch it skip a1');
  await app.panel('Streams').locator('[data-part=T_a]').first().click();
  await expect(inspector).toContainText('As a, it is in no match, because it has no descendant c.');
  await expect(story).toContainText('skipped a1 ends at 5, before c1 starts at 12');
  await app.element('r1').press('Enter');
  await expect(inspector).toContainText('the query does not name it');
  await app.press('Escape');
  await expect(inspector).toBeHidden();
  await expect(app.element('r1')).toBeFocused();
});
