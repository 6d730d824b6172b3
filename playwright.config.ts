import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  // A test that passes only the second time is reported as flaky.
  retries: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: launchOptions(),
    serviceWorkers: 'block',
    actionTimeout: 20_000,
    contextOptions: { reducedMotion: 'reduce' },
  },
});
