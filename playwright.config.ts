import { defineConfig } from '@playwright/test';
import { ENGINES, launchOptions } from './scripts/browsers.js';

export default defineConfig({
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  // The tour runs in every engine, and all else in Chromium.
  projects: ENGINES.map((name) => ({ name, testDir: name === 'Chromium' ? 'e2e' : 'e2e/tour' })),
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: launchOptions(),
    serviceWorkers: 'block',
    actionTimeout: 20_000,
    contextOptions: { reducedMotion: 'reduce' },
  },
});
