import { once } from 'node:events';
import { createServer } from 'node:http';
import serveStatic from 'serve-static';

/** Serves a folder on a free loopback port, under a sub-path, as a static host would. */
export async function serveSite(folder = 'dist/site', headers = {}) {
  const base = '/some/course/';
  const files = serveStatic(folder);
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    request.url = request.url.slice(base.length - 1);
    return files(request, response, () => response.writeHead(404).end());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}
