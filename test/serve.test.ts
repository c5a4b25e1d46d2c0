import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { workbench } from './command-line';

const server = spawn(process.execPath, ['dist/cli/index-workbench.js', '--no-open', '--port', '0']);
afterAll(() => server.kill());
const { hostname, port } = new URL(/http:\S+\//.exec(String(await once(server.stdout, 'data')))[0]);

/** The path goes as it is written, which `fetch` would tidy. */
async function statusOf(path) {
  const [response] = await once(get({ hostname, port, path }), 'response');
  return response.resume().statusCode;
}

test('the server is bound to loopback, and serves the app', async () => {
  expect([hostname, await statusOf('/'), await statusOf('/icon.svg')]).toEqual(['127.0.0.1', 200, 200]);
});

test.each([
  '/../cli/index-workbench.js',
  '/../../package.json',
  '/%2e%2e/%2e%2e/package.json',
  '/..%2f..%2fpackage.json',
  '/..\\..\\package.json',
  '/%',
])('%s is not served', async (path) => {
  expect(await statusOf(path)).toBe(404);
});

test('a port that is taken is named', () => {
  expect(workbench('--no-open', '--port', port)).toMatchObject({ status: 1, stderr: expect.stringContaining(port) });
});
