import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError, UsageError } from '../engine/errors.ts';

const SITE = fileURLToPath(new URL('../site', import.meta.url));

/** Browser storage belongs to an address, so the same port is tried each time. */
const USUAL_PORT = 4173;

async function listen(port: number): Promise<number> {
  const server = createServer(sirv(SITE, { etag: true, dev: true })).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}

export async function serve(wanted: number | undefined): Promise<void> {
  if (!existsSync(SITE)) throw new InputError('The app is not built. Run "npm run build" first.');
  const port = await listen(wanted ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (wanted === undefined) return listen(0);
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`;
    throw new UsageError(`Port ${wanted} ${cause}. Choose another with --port.`);
  });
  console.log(`Twigscope is at http://127.0.0.1:${port}/`);
}
