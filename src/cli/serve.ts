import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import open from 'open';
import sirv from 'sirv';
import { note, Refusal } from '../text/note';
import { t } from '../text/say';

const LOOPBACK = '127.0.0.1';
/** A browser keeps stored work for each port apart, so the default does not wander. */
const DEFAULT_PORT = 4630;

/** Serves the built app, and nothing else, to this machine alone. */
export async function serve({
  port = DEFAULT_PORT,
  open: openBrowser,
}: {
  port?: number;
  open: boolean;
}): Promise<void> {
  // sirv lists the folder's files once, and answers only for those.
  const server = createServer(sirv(fileURLToPath(new URL('../app', import.meta.url)), { etag: true }));
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw new Refusal(note('cli.cannotListen', { port, cause: (error as NodeJS.ErrnoException).code ?? '' }));
  }
  const bound = server.address() as AddressInfo;
  const url = `http://${bound.address}:${bound.port}/`;
  console.log(t('cli.serving', { url }));
  // Where no browser can be started, the printed address is enough.
  if (openBrowser) (await open(url).catch(() => undefined))?.on('error', () => undefined);
}
