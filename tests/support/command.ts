import { spawnSync } from 'node:child_process';

export const COMMAND = 'dist/cli/main.js';

/** Runs the built command. `heap` caps Node's heap, in megabytes. */
export function twigscope(args, input = '', heap = 4096) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heap}`, COMMAND, ...args],
    {
      input,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    },
  );
  return { status, stdout, stderr };
}
