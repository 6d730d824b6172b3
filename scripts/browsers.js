import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** @typedef {'Chromium' | 'Firefox' | 'WebKit'} Engine */

const { PATH = '', PROGRAMFILES = '' } = process.env;

/**
 * @param {string[]} names
 * @returns {string[]}
 */
const onPath = (...names) =>
  names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));

/** Where to look for each engine's program, in order. @type {Record<Engine, string[]>} */
const PLACES = {
  // The headless shell is first because it starts twice as fast.
  Chromium: [
    ...onPath(
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome.exe',
    ),
    chromium.executablePath(),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(PROGRAMFILES, 'Google/Chrome/Application/chrome.exe'),
  ],
  Firefox: [
    ...onPath('firefox', 'firefox-esr', 'firefox.exe'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    join(PROGRAMFILES, 'Mozilla Firefox/firefox.exe'),
  ],
  // WebKitGTK has no headless mode, so it also needs a screen and a message bus of its own.
  WebKit: ['xvfb-run', 'xauth', 'dbus-run-session'].every((name) => onPath(name).some(existsSync))
    ? onPath('WebKitWebDriver')
    : [],
};

export const ENGINES = /** @type {Engine[]} */ (Object.keys(PLACES));

/**
 * The variable CHROMIUM, FIREFOX or WEBKIT names a program that is somewhere else.
 * @param {Engine} engine
 * @returns {string | undefined}
 */
export function findBrowser(engine) {
  const variable = engine.toUpperCase();
  const named = process.env[variable];
  if (named && !existsSync(named)) throw new Error(`${variable} is set to ${named}, which does not exist.`);
  return named || PLACES[engine].find((path) => existsSync(path));
}

/** @returns {{ executablePath: string | undefined, args: string[] }} */
export function launchOptions() {
  return { executablePath: findBrowser('Chromium'), args: ['--disable-quic', '--disable-gpu'] };
}
