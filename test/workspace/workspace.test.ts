import { strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packWorkspace, unpackWorkspace } from '../../src/workspace/workspace';

const fixture = readFileSync('test/fixtures/format-1.workbench');
const open = (bytes) => unpackWorkspace(new Blob([bytes]), 'saved.workbench');
const storedIn = (bytes) => JSON.parse(Buffer.from(unzipSync(bytes)['workspace.json']).toString());
const withEntry = (name, text) => zipSync({ ...unzipSync(fixture), [name]: strToU8(text) });

test('a file of format 1 opens with everything that it holds', async () => {
  const { manifest, blobs } = await open(fixture);
  expect(manifest).toEqual({ ...storedIn(fixture), format: 2, manualEntries: [], definitions: [] });
  expect(manifest.scenarios[0].scenario.name).toBe('Ngưỡng thấp hơn');
  expect(await blobs[2].text()).toContain('VN30');
});

test('a file of format 2 opens with its typed entries, dated facts and definitions', async () => {
  const bytes = readFileSync('test/fixtures/format-2.workbench');
  const { manifest } = await open(bytes);
  expect(manifest).toEqual(storedIn(bytes));
  expect(manifest.manualEntries.map(({ kind }) => kind)).toEqual(['basket', 'fact', 'status', 'dividend']);
  expect(manifest.choices.sheets['floats.csv']).toEqual({ factsFrom: '2025-06-30' });
  expect(manifest.definitions).toMatchObject([{ code: 'EQUAL30', universe: { index: 'VN30' } }]);
});

test('saving and opening changes no byte of a file', async () => {
  const { manifest } = await open(fixture);
  const bytes = [[0, 255, 254], [], [13, 10]];
  const saved = await packWorkspace({ manifest, blobs: bytes.map((own) => new Blob([Uint8Array.from(own)])) });
  const { blobs } = await unpackWorkspace(saved, 'saved.workbench');
  expect(await Promise.all(blobs.map(async (blob) => [...new Uint8Array(await blob.arrayBuffer())]))).toEqual(bytes);
});

test.each([
  ['cut short', fixture.subarray(0, 900), 'stored.damaged'],
  ['with an altered file', withEntry('files/2', 'date,ticker,close'), 'stored.damaged'],
  ['of some other kind', zipSync({ 'a.csv': strToU8('a') }), 'stored.damaged'],
  ['from a later release', withEntry('workspace.json', '{"format":3}'), 'stored.newer'],
])('a file %s is refused', async (_, bytes, code) => {
  await expect(open(bytes)).rejects.toThrow(code);
});
