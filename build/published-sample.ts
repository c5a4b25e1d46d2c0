import { runnerImport, type Plugin } from 'vite';

const ID = 'virtual:published-sample';

/** Works out the sample's baskets and closes ahead of any visit. Unless they are `inline`, the worker fetches them. */
export const publishedSample = (inline: boolean): Plugin => ({
  name: 'published-sample',
  resolveId: (id) => (id === ID ? `\0${id}` : undefined),
  async load(id) {
    if (id !== `\0${ID}`) return undefined;
    const { module } = await runnerImport<{ publishSample: () => unknown }>('./src/sample/index.ts');
    const source = JSON.stringify(module.publishSample());
    if (inline || this.environment?.mode === 'dev')
      return `export default async () => JSON.parse(${JSON.stringify(source)})`;
    const file = this.emitFile({ type: 'asset', name: 'sample.json', source });
    return `export default async () => (await fetch(import.meta.ROLLUP_FILE_URL_${file})).json()`;
  },
});
