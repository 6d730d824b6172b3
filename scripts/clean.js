// A file that has left the source must not stay in the package.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
