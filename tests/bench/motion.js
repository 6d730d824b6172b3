import { fixed } from './report.js';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Long enough for each step's motion to run its full time, and end. */
const PAUSE_MS = 520;
/** A frame is on time if it follows the last by less than one and a half refreshes at 60 Hz. */
const LATE_MS = 25;

/** Presses → and resolves to the milliseconds until the frame with the new step is drawn, and the gaps between the frames after it. */
async function step(page) {
  await page.evaluate(() => {
    window.measured = new Promise((resolve) => {
      let pressedAt;
      addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), { capture: true, once: true });
      const observer = new MutationObserver(() => {
        observer.disconnect();
        const [channel, gaps] = [new MessageChannel(), []];
        let [drawnAt, last] = [];
        // The frame is laid out and painted by the time that a message from its callback arrives, or the next frame begins.
        channel.port1.onmessage = () => (drawnAt ??= performance.now());
        requestAnimationFrame(function frame(time) {
          if (last === undefined) channel.port2.postMessage(null);
          else {
            drawnAt ??= performance.now();
            gaps.push(time - last);
          }
          last = time;
          if (drawnAt === undefined || time < drawnAt + 380) requestAnimationFrame(frame);
          else resolve({ ms: drawnAt - pressedAt, gaps });
        });
      });
      observer.observe(document.querySelector('.narration'), {
        subtree: true,
        childList: true,
        characterData: true,
      });
    });
  });
  await page.keyboard.press('ArrowRight');
  const measured = await page.evaluate(() => window.measured);
  await page.waitForTimeout(PAUSE_MS - 380);
  return measured;
}

/** With motion on: from a key to the picture, also with the page's CPU slowed, and the frames of Twig²Stack's merges. */
export async function benchMotion(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
  const devTools = await page.context().newCDPSession(page);
  const rows = [];
  for (const [name, example, from] of [
    ['TwigStack', 'twigstack-first', 10],
    ['Twig²Stack', 'twig2stack-first', 60],
  ]) {
    const [medians, gaps] = [[], []];
    for (const rate of [1, 4]) {
      await page.goto(`${url}#example=${example}&step=${from}`);
      await page.waitForFunction((at) => document.querySelector('[type=range]')?.value === String(at), from);
      await page.waitForTimeout(1000);
      await devTools.send('Emulation.setCPUThrottlingRate', { rate });
      const times = [];
      for (let count = 0; count < 31; count++) {
        const measured = await step(page);
        times.push(measured.ms);
        if (rate === 1 && /Join them/.test(await page.locator('.narration').textContent()))
          gaps.push(...measured.gaps);
      }
      await devTools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
      medians.push(fixed(median(times)));
    }
    rows.push([
      `Key to picture, ${name}`,
      `median ${medians[0]} ms; ${medians[1]} ms with the CPU slowed 4×`,
    ]);
    if (gaps.length > 0)
      rows.push([
        'Frames on time during a merge',
        `${fixed((100 * gaps.filter((gap) => gap < LATE_MS).length) / gaps.length)}% of ${gaps.length}`,
      ]);
  }
  await page.close();
  return rows;
}
