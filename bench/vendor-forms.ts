import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { groupBy } from '../src/market/basics/collections';
import { FORMS } from './work';

/** Writes a market's prices again as vendors export them, each form in a folder of its own with the other tables. */
export async function writeVendorForms(folder: string): Promise<void> {
  const prices = path.join(folder, 'prices.csv');
  const [header = '', ...lines] = (await readFile(prices, 'utf8')).trimEnd().split('\n');
  for (const form of Object.values(FORMS))
    await cp(folder, form, { recursive: true, filter: (name) => name !== prices });

  const quoted = [header, ...lines].map((line) => `"${line.replaceAll(',', '","')}"\n`);
  await writeFile(path.join(FORMS.quoted, 'prices.csv'), quoted.join(''));
  await mkdir(path.join(FORMS.byTicker, 'prices'), { recursive: true });
  for (const [ticker, own] of groupBy(lines, (line) => line.split(',')[1]))
    await writeFile(path.join(FORMS.byTicker, 'prices', `${ticker}.csv`), [header, ...own, ''].join('\n'));
}
