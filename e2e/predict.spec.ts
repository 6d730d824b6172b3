import { expect, test } from './app.ts';

test('a student answers by pointing and by key, is told why, and gets a score and another exercise', async ({
  app,
  page,
  context,
}) => {
  const bar = app.panel('Predict');
  await app.open();
  await app.button('Predict').click();
  await expect(bar).toContainText('Which node will getNext return?');
  await app.press('ArrowRight', 'End');
  await expect(app.narration).toContainText('The heads are a1, b1 and c1');

  await app.button(/^Query node a/).click();
  await expect(bar).toContainText('✗ The answer is b, not a. b1 starts at 3, before a2 starts at 6');
  await app.press('Enter');
  await expect(bar).toContainText('Is b1 pushed or skipped?');
  await app.press('2');
  await expect(bar).toContainText('✓ Right: skipped. Sa is empty');
  await app.button('Next').click();
  await app.element('a2').click();
  await expect(bar).toContainText('✓ Right: a.');

  await app.button('What to ask').click();
  await page.getByRole('checkbox', { name: 'which node is next' }).uncheck();
  await page.getByRole('checkbox', { name: 'kept or not' }).uncheck();
  await app.press('Escape');
  for (const [index, answer] of ['a2', 'nothing', 'nothing', 'a3', 'a2'].entries()) {
    await expect(bar).toContainText(new RegExp(`${index + 1} of 5.*What is popped now`));
    if (answer === 'nothing') await app.button(answer).click();
    else await app.panel('Stacks').locator('[data-part=S_a]', { hasText: answer }).click();
    await expect(bar).toContainText(index === 0 ? '✗ The answer is nothing, not a2' : '✓');
    await app.press('ArrowRight');
  }
  await expect(bar).toContainText('You got 4 of 5.');

  await app.button('Another like this').click();
  await expect(bar).toContainText('1 of');
  await expect(page).toHaveURL(/xml=.*predict=1&seed=1/);
  const tree = await page.getByRole('list', { name: 'The document tree, in words' }).textContent();
  const classmate = await context.newPage();
  await classmate.goto(page.url());
  await expect(classmate.getByRole('region', { name: 'Predict' })).toContainText('1 of');
  await expect(classmate.getByRole('list', { name: 'The document tree, in words' })).toHaveText(tree);
});

test('Twig²Stack asks whether an element is stored, before it looks', async ({ app }) => {
  await app.open({ example: 'twig2stack-first', step: 92, predict: 1 });
  await expect(app.panel('Predict')).toContainText('Is b4 pushed into HS[b], or rejected?');
  await expect(app.narration).toContainText('Now that b4 has closed');
  await app.button('rejected').click();
  await expect(app.panel('Predict')).toContainText('✓ Right: rejected. b4 has no child in HS[c]');
  await app.press('q');
  await expect(app.slider).toBeVisible();
});
