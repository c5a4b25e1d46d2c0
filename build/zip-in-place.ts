import type { Plugin } from 'vite';

const ID = '\0zip-in-place';

/** The workbook writer zips in a worker made from a blob. A strict host forbids that, and the job would never end. */
export const zipInPlace = (): Plugin => ({
  name: 'zip-in-place',
  enforce: 'pre',
  resolveId: (id, importer) => (id === 'fflate' && importer?.includes('/write-excel-file/') ? ID : undefined),
  load: (id) =>
    id === ID
      ? "import { zipSync } from 'fflate'; export * from 'fflate'; export const zip = (files, done) => done(null, zipSync(files));"
      : undefined,
});
