import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { tablesArchive } from '../../src/reports/workbooks/data-downloads';
import { sampleMarket } from '../../src/sample';
import { folderOf } from '../command-line';

const manual = readFileSync('docs/library.md', 'utf8');
const script = [...manual.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code).join('\n');
const project = folderOf({ 'examples.mjs': script });

test('the manual’s examples print what their comments say, on the sample', async () => {
  mkdirSync(path.join(project, 'node_modules'));
  symlinkSync(process.cwd(), path.join(project, 'node_modules/index-workbench'), 'junction');
  mkdirSync(path.join(project, 'extracts'));
  const archive = await tablesArchive(sampleMarket());
  for (const [name, bytes] of Object.entries(unzipSync(new Uint8Array(await archive.arrayBuffer()))))
    writeFileSync(path.join(project, 'extracts', name), bytes);

  const printed = execFileSync(process.execPath, ['examples.mjs'], { cwd: project, encoding: 'utf8', env: {} });
  const promised = [...script.matchAll(/\/\/ (.*)/g)].map(([, line]) => line);
  expect(printed.replaceAll('\u00A0', ' ').trim().split('\n')).toEqual(promised);
});
