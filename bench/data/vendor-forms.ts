import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { groupBy } from '../../src/market/basics/collections';
import { FOLDERS } from '../work';

/** Writes a market's prices again as vendors export them, each form in a folder of its own with the other tables. */
export async function writeVendorForms(folder: string): Promise<void> {
  const prices = path.join(folder, 'prices.csv');
  const [header = '', ...lines] = (await readFile(prices, 'utf8')).trimEnd().split('\n');
  for (const form of [FOLDERS.quoted, FOLDERS.byTicker])
    await cp(folder, form, { recursive: true, filter: (name) => name !== prices });

  const quoted = [header, ...lines].map((line) => `"${line.replaceAll(',', '","')}"\n`);
  await writeFile(path.join(FOLDERS.quoted, 'prices.csv'), quoted.join(''));
  await mkdir(path.join(FOLDERS.byTicker, 'prices'), { recursive: true });
  for (const [ticker, tickerLines] of groupBy(lines, (line) => line.split(',')[1]))
    await writeFile(path.join(FOLDERS.byTicker, 'prices', `${ticker}.csv`), [header, ...tickerLines, ''].join('\n'));
}
