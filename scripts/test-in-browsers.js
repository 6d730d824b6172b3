// Runs the browser tests in each engine that is installed, and names the others. REQUIRE_BROWSERS makes those an error.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { ENGINES, findBrowser } from './browsers.js';

const found = ENGINES.filter(findBrowser);
const missing = ENGINES.filter((engine) => !found.includes(engine));
const howToInstall = 'docs/testing.md says how to install them.';

if (missing.length > 0 && process.env.REQUIRE_BROWSERS) {
  console.error(`These browsers are required, and were not found: ${missing.join(', ')}. ${howToInstall}`);
  process.exit(1);
}

if (found.length > 0) {
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const args = [
    playwright,
    'test',
    ...process.argv.slice(2),
    ...found.map((engine) => `--project=${engine}`),
  ];
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
  console.log(`The browser tests ran in: ${found.join(', ')}.`);
}
if (missing.length > 0)
  console.log(`Skipped, because they were not found: ${missing.join(', ')}. ${howToInstall}`);
