import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { csvOfRows } from './rows';

/** Runs the built program. */
export function workbench(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli/index-workbench.js', ...words], {
    encoding: 'utf8',
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** A folder of files, by name, that goes when the test file is done. Rows are written as CSV. */
export function folderOf(files) {
  const folder = mkdtempSync(path.join(tmpdir(), 'index-workbench-'));
  for (const [name, content] of Object.entries(files))
    writeFileSync(path.join(folder, name), Array.isArray(content) ? csvOfRows(content) : content);
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
