import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { addDays, isWeekend } from '../../src/market/calendar/day';
import { SHORT_LIVED } from '../work';

const WARRANTS = 9000;
const LIFE = 4;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

const warrant = (at: number): string =>
  `C${[1, 26, 676].map((unit) => LETTERS[Math.floor(at / unit) % LETTERS.length]).join('')}2401`;

/** Writes one stock that trades for 25 years, among 9,000 warrants that trade for four days each. */
export async function writeShortLived(folder: string): Promise<void> {
  const days: string[] = [];
  for (let day = SHORT_LIVED.from; day <= SHORT_LIVED.to; day = addDays(day, 1)) if (!isWeekend(day)) days.push(day);
  const lines = days.map((day) => `${day},AAA,20000,1000000,20000000000\n`);
  for (let at = 0; at < WARRANTS; at++) {
    const first = Math.floor((at * (days.length - LIFE)) / WARRANTS);
    for (const day of days.slice(first, first + LIFE)) lines.push(`${day},${warrant(at)},1500,1000,1500000\n`);
  }
  await mkdir(folder, { recursive: true });
  await writeFile(path.join(folder, 'prices.csv'), `date,ticker,close,volume,value\n${lines.sort().join('')}`);
  await writeFile(path.join(folder, 'securities.csv'), 'ticker,exchange,shares,free_float\nAAA,HOSE,1000000000,0.5\n');
}
