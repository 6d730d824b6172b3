import { readFileSync } from 'node:fs';
import { App, expect, test } from './app.ts';

const PRIVATE = 'Wait for the back row';

async function openLesson(app) {
  await app.open();
  await app.openFile('hall.twigscope.json', readFileSync('tests/fixtures/lesson-2-hall.twigscope.json'));
  await app.isAt(7);
}

async function present(app) {
  await app.press('p');
  await expect(app.button('Speaker')).toBeVisible();
}

async function speakerOf(app) {
  await present(app);
  const [page] = await Promise.all([app.page.waitForEvent('popup'), app.press('s')]);
  const speaker = new App(page, app.url);
  await expect(speaker.panel('Next step')).toContainText('Next: step');
  return speaker;
}

test('the speaker’s window keeps in step, holds what is private, and survives a reload of either', async ({
  app,
  page,
}) => {
  await openLesson(app);
  const speaker = await speakerOf(app);
  const note = speaker.page.getByRole('textbox', { name: 'Private note' });
  await expect(note).toHaveValue(PRIVATE);
  await expect(speaker.panel('Next step')).toContainText(/step 8.*STREAMS.*Keep it\.$/);
  await expect(speaker.page.getByRole('timer')).not.toHaveText('00:00');
  await speaker.press('h');
  await expect(app.count).toBeEmpty();
  await expect(speaker.panel('Hindsight')).toContainText('2 matches: (a2, b2, c1) (a3, b3, c1)');

  await note.fill('');
  await note.pressSequentially('Ask b first.');
  await speaker.press('PageDown');
  await app.isAt(8);
  await app.press('PageDown');
  await expect(speaker.panel('On the projector')).toContainText('step 9 of 80');
  await app.press('l');
  await expect(page.getByRole('dialog')).toContainText('Private notes and questions are not shown');
  expect(await page.content()).not.toMatch(/Ask b first|each ancestor/);

  // The clock's start is moved back by ten minutes.
  await speaker.page.evaluate(() => history.replaceState(history.state - 600_000, ''));
  await speaker.page.reload();
  await expect(note).toHaveValue('Ask b first.');
  await expect(speaker.page.getByRole('timer')).toHaveText(/^1\d:/);
  await speaker.press(']');
  await expect(speaker.panel('Answer')).toContainText('Two, one for each ancestor');
  await app.reload();
  await expect(app.panel('Question for the class')).toContainText('How many paths follow?');
  await speaker.button('Reveal').click();
  await expect(app.panel('Question for the class')).toContainText('Two, one for each ancestor');
  await speaker.press('[');
  await expect(note).toHaveValue('Ask b first.');

  await page.goto('about:blank');
  await expect(speaker.page.getByRole('alert')).toContainText('The projector does not answer');
  await page.close();
  await expect(speaker.page.getByRole('alert')).toContainText('has lost the projector');
  await expect(note).not.toBeEditable();
});

test('two presentations do not cross, and an exercise’s answer is the speaker’s to see', async ({
  app,
  context,
}) => {
  await app.open({ step: 3 });
  const speaker = await speakerOf(app);
  const other = new App(await context.newPage(), app.url);
  await other.open({ step: 20 });
  const othersSpeaker = await speakerOf(other);
  await othersSpeaker.press('ArrowRight');
  await other.isAt(21);
  await speaker.press('ArrowLeft');
  await app.isAt(2);
  await expect(speaker.panel('On the projector')).toContainText('step 2 of');
  await expect(othersSpeaker.panel('On the projector')).toContainText('step 21 of');

  await other.open({ compare: 'twigstacklist', step: 58 });
  await expect(othersSpeaker.panel('Next step')).toContainText(/step 59.*TwigStackList: /);

  await speaker.button('Add a note at this step').click();
  await expect(speaker.page.getByRole('textbox', { name: 'Private note' })).toBeEditable();
  await speaker.press('Home');
  await app.isAt(0);
  await speaker.press('q');
  await expect(speaker.panel('Answer').locator('strong')).toHaveText('a1');
});

test('a blocked pop-up is explained', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => (window.open = () => null));
  await present(app);
  await app.press('s');
  await expect(page.getByRole('alert')).toContainText('Allow pop-ups for this site');
});

test('the class is asked, with nothing given away until a click', async ({ app, page }) => {
  await openLesson(app);
  await app.press('Home');
  await app.isAt(0);
  await present(app);
  const asked = app.panel('Question for the class');
  await app.button('Ask').click();
  await expect(asked).toContainText('What will this call of getNext skip');
  await expect(asked.getByRole('listitem')).toHaveCount(6);
  await expect(asked.locator('li[class]')).toHaveCount(0);
  await expect(app.count).toBeEmpty();
  await expect(app.slider.or(app.panel('Lesson'))).toHaveCount(0);
  await app.press('End', 'PageDown');
  await expect(asked.locator('.right')).toHaveText('✓ a1');
  await expect(asked).toContainText('Skip a1.');
  await app.press('PageUp');
  await expect(asked.locator('.right')).toHaveCount(0);
  await expect(app.narration).toContainText('The heads are a1');
  await app.press('PageDown', 'PageDown');
  await app.isAt(10);
  await expect(app.count).toHaveText('2 matches');

  await app.press(']');
  await expect(asked).toContainText('How many paths follow?');
  await expect(app.narration).toBeHidden();
  expect(await page.content()).not.toMatch(/each ancestor|Two ancestors/);
  await app.press('PageDown');
  await expect(asked).toContainText('Two, one for each ancestor');
  await app.press('PageDown');
  await app.isAt(59);
  await app.press('End');
  await app.isAt(80);
  await app.press('Shift+A');
  await expect(page.getByText('no more decisions to ask about')).toBeVisible();
});

test('an algorithm that is compared does not answer for the class', async ({ app, page }) => {
  const other = page.getByRole('group', { name: 'Right: TwigStackList' });
  await app.open({ compare: 'twigstacklist', step: 30 });
  await present(app);
  await app.press('Shift+A');
  await expect(other).toContainText('Not started');
  await app.button('Reveal').click();
  await expect(other).toContainText(/, line \d+:/);
});

test('ink belongs to its moment, and is undone and cleared; the pointer leaves none', async ({
  app,
  page,
}) => {
  await app.open({ step: 7 });
  await present(app);
  const strokes = page.locator('.glass path');
  async function draw(y) {
    await page.mouse.move(200, y);
    await page.mouse.down();
    await page.mouse.move(400, y, { steps: 4 });
    await page.mouse.up();
  }
  await app.button('Pen').click();
  await draw(200);
  const stylus = await page.context().newCDPSession(page);
  for (const [type, x] of [
    ['mousePressed', 200],
    ['mouseMoved', 300],
    ['mouseMoved', 400],
    ['mouseReleased', 400],
  ])
    await stylus.send('Input.dispatchMouseEvent', {
      type,
      x,
      y: 300,
      button: 'left',
      pointerType: 'pen',
      force: 1,
    });
  await expect(strokes).toHaveCount(2);
  const [byMouse, pressed] = await strokes.evaluateAll((paths) => paths.map((path) => path.getBBox().height));
  expect(pressed).toBeGreaterThan(1.3 * byMouse);

  await app.button('Step forward').click();
  await expect(strokes).toHaveCount(0);
  await draw(250);
  await expect(strokes).toHaveCount(1);
  await app.press('PageUp');
  await expect(strokes).toHaveCount(2);
  await app.button('Clear ink').click();
  await expect(strokes).toHaveCount(0);
  await app.press('Control+z');
  await expect(strokes).toHaveCount(2);
  await app.button('Undo ink').click();
  await expect(strokes).toHaveCount(1);

  await app.press('t');
  await draw(350);
  await expect(page.locator('.glass circle')).toHaveAttribute('cx', '400');
  await expect(strokes).toHaveCount(1);
  await app.button('Leave').click();
  await expect(page.locator('.glass')).toHaveCount(0);
});

test('private notes reach the lecturer’s file and Beamer’s notes, and nothing for students', async ({
  app,
  page,
}) => {
  await openLesson(app);
  const saved = async (button) => String((await app.download(() => app.button(button).click())).bytes);
  await app.press('l');
  await page.getByLabel('Private note at bookmark 2').fill('Slowly');
  expect(await saved('Save to a file')).toMatch(/back row[^]*Slowly/);
  const copy = await saved('Save without private notes');
  expect(copy).toContain('The first skip');
  expect(copy).not.toMatch(/back row|Slowly|privateNote/);

  await app.button('Export…').click();
  await page.getByRole('radio', { name: 'HTML' }).check();
  const html = await saved('Download');
  expect(html).toContain('The first skip');
  expect(html).not.toMatch(/back row|each ancestor/);

  await page.getByRole('radio', { name: 'Beamer' }).check();
  await expect(page.getByRole('dialog')).toContainText('texlive-pictures');
  for (const name of ['Twig', 'Listing']) await page.getByRole('checkbox', { name }).check();
  const tex = (await saved('Download')).replaceAll('\\ ', ' ');
  expect(tex.match(/\b(TWIG|LISTING|STREAMS)\b/g).sort()).toEqual(['LISTING', 'LISTING', 'TWIG', 'TWIG']);
  expect(tex.match(/.*(back row|each ancestor).*/g)).toEqual([
    `\\note{${PRIVATE}\\par`,
    'Answer: Two{,} one for each ancestor\\par',
  ]);

  await page.getByRole('checkbox', { name: 'What fits' }).check();
  await page.getByRole('radio', { name: 'The rounds' }).check();
  expect(await saved('Download')).toContain('\\framesubtitle{round\\ 6');
  await expect(page.getByRole('list', { name: 'About the slides' })).toContainText('no room for Listing');

  await page.evaluate(() => (window.print = () => undefined));
  await page.getByRole('radio', { name: 'Print' }).check();
  await page.getByRole('radio', { name: 'The bookmarks' }).check();
  await app.button('Print').click();
  await expect(page.locator('#pages')).toContainText('The first skip');
  const printed = await page.locator('#pages').innerHTML();
  expect((printed + page.url()).match(/.{0,40}(back.{1,3}row|each.{1,3}ancestor)/g)).toBeNull();
});
