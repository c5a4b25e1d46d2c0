import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** Serves the built app on this machine. `handle` may answer a request itself, and else passes it on. */
export async function withHost(handle, work) {
  const files = sirv('dist/app');
  const server = createServer((request, response) => handle(request, response, () => files(request, response)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
