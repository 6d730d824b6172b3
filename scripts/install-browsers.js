// Installs a Chromium for the browser tests unless one can be found.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './chromium.js';

const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
const installers = [
  ...(canUseApt ? ['chromium-headless-shell', 'chromium'] : []).map(
    (name) => `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${name}`,
  ),
  'npx playwright install chromium',
];

for (const command of installers) {
  if (findChromium()) break;
  console.log(`No Chromium found. Running: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

if (!findChromium()) {
  console.error('Could not install Chromium. Install it, then put it on PATH or name it in CHROMIUM.');
  process.exit(1);
}
