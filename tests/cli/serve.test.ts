import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COMMAND, twigscope } from '../support/command.ts';

let server, url, port;
beforeAll(async () => {
  server = spawn(process.execPath, [COMMAND, '--port', '0']);
  [url, port] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:(\d+)\//);
});
afterAll(() => server.kill());

const servesTheApp = async () =>
  expect(await (await fetch(url)).text()).toContain('<title>Twigscope</title>');

function send(line, header = 'Accept: */*') {
  const socket = connect(port, '127.0.0.1');
  socket.write(`${line} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n${header}\r\n\r\n`);
  return socket;
}

test('with no command it serves the app on loopback', async () => {
  await servesTheApp();
  expect(twigscope(['--port', port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is in use'),
  });
});

test.each([
  ['GET /', 'Range: bytes=5-2', 200],
  ['GET /', 'Range: bytes=-0', 200],
  ['GET /', 'Range: bytes=1e30-x,,', 200],
  ['GET /', 'If-Match: "other"', 412],
  ['GET /', 'If-Modified-Since: never', 200],
  ['GET /', 'no colon', 400],
  ['HEAD /', undefined, 200],
  ['POST /', undefined, 405],
  ['OPTIONS *', undefined, 405],
  ['GET /%', undefined, 400],
  ['GET /%00', undefined, 400],
  ['GET http://[/', undefined, 400],
  ['GET /assets', undefined, 404],
  ['GET /index.html/x', undefined, 404],
  [`GET /${'x'.repeat(5000)}`, undefined, 404],
  ['GET /../cli/main.js', undefined, 403],
  ['GET /%2e%2e/cli/main.js', undefined, 403],
])('an odd request (%#) is answered, and the server goes on', async (line, header, status) => {
  expect(await text(send(line, header))).toMatch(new RegExp(`^HTTP/1.1 ${status} `));
  await servesTheApp();
});

test('a client that hangs up in the middle does no harm', async () => {
  const socket = send('GET /sw.js');
  await once(socket, 'data');
  socket.resetAndDestroy();
  await servesTheApp();
});
