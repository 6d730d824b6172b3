import { makeExercise } from '../src/engine/practice/index.ts';
import { expect, test } from './app.ts';
import { violationsIn } from './axe.ts';

const SMALL = { xml: '<r><a/><a><b/></a></r>', query: '//a//b', algorithm: 'twigstack' };

test('a student answers by pointing and by key, is told which rule they followed, and sees it fail', async ({
  app,
  page,
}) => {
  const bar = app.panel('Predict');
  await app.open();
  await app.press('q');
  await expect(bar).toContainText('What will this call of getNext skip');
  await expect(app.panel('Listing').getByText('else return qmin')).toBeInViewport();
  await app.press('ArrowRight', 'End');
  await expect(app.narration).toContainText('The heads are a1, b1 and c1');
  await app.button('Hint').click();
  await app.button('More help').click();
  await expect(bar).toContainText(/A head is of no use.*You need a1 from 2 to 5/);

  await app.press('1');
  await expect(bar).toContainText('Which node will getNext return?');
  await app.reload();
  await app.button(/^Query node a/).click();
  await expect(bar).toContainText('✗ The answer is a1, not nothing.You took the head that starts first');
  await expect(app.narration).toContainText('a1 ends at 5, before c1 starts at 12');
  await app.press('Enter');
  await expect(bar).toContainText('✗ The answer is b, not a.');
  await app.button('Next').click();
  await expect(bar).toContainText('Is b1 pushed or skipped?');
  await app.press('2');
  await expect(bar).toContainText('✓ Right: skipped.');

  await app.button('What to ask').click();
  await page.getByRole('checkbox', { name: 'what is skipped' }).click();
  await expect(bar).toContainText(/^1 of.*Which node will getNext return/);
});

test('a student who takes the first head fails, and the next exercise aims at that', async ({
  app,
  page,
  context,
}) => {
  const { xml, query, questions } = makeExercise({ algorithm: 'twigstack', seed: 5 });
  await app.open({ xml, query, algorithm: 'twigstack', exercise: 'quiz', seed: 5 });
  for (const step of new Set(questions.map((each) => each.step))) {
    const asked = questions.filter((each) => each.step === step);
    for (const { astray, answer } of asked)
      await app.exercise
        .getByRole('button', {
          name: astray.find(({ id }) => id === 'first-head')?.answers[0] ?? answer,
          exact: true,
        })
        .click();
    for (let left = asked.length; left > 0; left--) await app.button('Next').click();
  }
  await expect(app.exercise).toContainText(
    /A pass takes.*Practise the skipping that getNext does before it picks/,
  );

  await app.button('Another like this').click();
  await expect(page).toHaveURL(/exercise=quiz&aim=first-head&seed=6/);
  await expect(app.exercise).toContainText(/^1 of/);
  const classmate = await context.newPage();
  await classmate.goto(page.url());
  await expect(classmate.getByRole('region', { name: 'Predict' })).toHaveText(
    await app.exercise.textContent(),
  );
  // On both pages, the words follow the picture a moment later.
  const treeOn = (each) => each.getByRole('list', { name: 'The document tree, in words' }).textContent();
  await expect
    .poll(async () => {
      const [own, other] = [await treeOn(page), await treeOn(classmate)];
      return own !== '' && own === other;
    })
    .toBe(true);
});

test('Twig²Stack asks whether an element is stored, before it looks', async ({ app }) => {
  await app.open({ example: 'twig2stack-first', step: 92, predict: 1, topics: 'keep' });
  await expect(app.panel('Predict')).toContainText('Is b4 pushed into HS[b], or rejected?');
  await expect(app.narration).toContainText('Now that b4 has closed');
  await app.button('rejected').click();
  await expect(app.panel('Predict')).toContainText('✓ Right: rejected.');
  await app.press('q');
  await expect(app.slider).toBeVisible();
});

test('a run is made by hand, by pointing and by key, and each move is checked', async ({ app }) => {
  await app.open(SMALL);
  await app.button('Practise').click();
  expect(await violationsIn(app)).toEqual([]);
  await app.button('the open document').click();
  await app.button('Do it yourself').click();
  await expect(app.panel('Your moves')).toBeVisible();
  await app.element('a1').click();
  await app.button('Push a1').click();
  await expect(app.exercise).toContainText('✗ Not “Push a1”. You took the head that starts first');
  await app.button('Advance past').click();
  await app.panel('Streams').locator('[data-part=T_a]', { hasText: 'a1' }).click();
  await app.press('2', '1', '4', '1');
  await app.shows({ S_a: 'a2', cursors: '∞ b1' });
  await app.reload();
  await app.shows({ S_a: 'a2' });
  expect(await violationsIn(app)).toEqual([]);
  await app.press('2', '2', '4', '5', '2', '3', 'ArrowRight', '3', '2', '6');
  await expect(app.exercise).toContainText('Done: 8 moves, with 1 slip. ✓ Passed.');
});

test('a run of Twig²Stack is checked at the end, and goes on from the first wrong move', async ({ app }) => {
  await app.open({
    xml: '<a><b/><b/></a>',
    query: '//a//b',
    algorithm: 'twig2stack',
    exercise: 'moves-at-end',
  });
  await app.press('2', '1');
  for (const name of ['Push b1', 'Pop b1', 'Store b1', 'Push b2', 'Pop b2', 'Store b2', 'Pop a1'])
    await app.button(name).click();
  await app.press('3', '1', '3', '2', '5', '8');
  await expect(app.exercise).toContainText(
    /The first 10 moves are right.*You left the trees apart.*The next move is: Merge/,
  );
  await app.button('Go on from there').click();
  await app.press('4', '1', '2');
  await expect(app.button('b2’s tree')).toHaveAttribute('aria-pressed', 'true');
  await app.press('Enter');
  await expect(app.panel('Your moves').getByRole('listitem').last()).toHaveText('Merge b1’s tree, b2’s tree');
});

test('a trace table is filled in, and its first wrong cell is shown', async ({ app, page }) => {
  const cell = (name) => page.getByRole('textbox', { name: `Round ${name}` });
  await app.open({ ...SMALL, exercise: 'table' });
  const rows = [
    ['a1 b1', '', 'a', 'push a2', 'a2', ''],
    ['b1', '', 'b', 'push b1, pop b1', 'a2', '(a2, b1)'],
  ];
  await cell('1, heads').click();
  for (const text of rows.flat()) await page.keyboard.type(text).then(() => app.press('Tab'));
  await app.reload();
  await app.button('Check').click();
  await expect(cell('1, skipped')).toHaveAttribute('aria-invalid', 'true');
  await app.button('Tell me').click();
  await expect(app.exercise).toContainText('It should be a1. a1 ends at 3');
  expect(await violationsIn(app)).toEqual([]);
  await cell('1, skipped').fill('a1');
  await app.button('Check').click();
  await expect(app.exercise).toContainText('with 1 slip. ✓ Passed.');
});

test('the other worksheets can be read by all, and one that cannot be set says why', async ({ app }) => {
  for (const exercise of ['label', 'relate', 'matches']) {
    await app.open({ example: 'twigstack-first', exercise });
    await expect(app.page.locator(`.for-${exercise}`)).toBeVisible();
    expect(await violationsIn(app)).toEqual([]);
  }
  await app.open({ example: 'tjfast-leaves', exercise: 'moves' });
  await expect(app.exercise.getByRole('alert')).toContainText('that is for TwigStack');
  await app.choose('twigstack');
  await expect(app.button('Return')).toBeVisible();
});
