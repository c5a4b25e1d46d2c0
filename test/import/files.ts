import { utils, write } from '@e965/xlsx';
import Papa from 'papaparse';
import { cleanCsv } from '../../src/reports/clean-tables';
import { assemble } from '../../src/import/assemble';
import { needsAttention, readFiles } from '../../src/import/load';
import { Refusal } from '../../src/text/note';
import { say } from '../../src/text/say';

const fileOf = (name, content) => ({ name, blob: new Blob([content]) });

export const sheetsOf = (files, choices) =>
  readFiles(
    Object.entries(files).map(([name, content]) => fileOf(name, content)),
    choices,
  );

/** Loads files by name, and refuses whatever the page would hold up. */
export async function load(files, choices = {}) {
  const sheets = await sheetsOf(files, choices);
  const problems = sheets
    .filter((sheet) => needsAttention(sheet, choices))
    .flatMap(({ failures, questions, faults }) => [
      ...failures,
      ...questions.map(({ what }) => what),
      ...faults.map(({ detail }) => detail),
    ]);
  if (problems.length > 0) throw new Refusal(...problems);
  const { market, findings, conflicts } = assemble(sheets, choices.conflicts);
  if (conflicts.length > 0 && !choices.conflicts) throw new Refusal(...conflicts.map(({ detail }) => detail));
  const csv = (table) => [...cleanCsv(market, table)].join('');
  /** Each row's cells that are not blank, with spaces between. */
  const lines = (table = 'prices') =>
    Papa.parse(csv(table).trim())
      .data.slice(1)
      .map((cells) => cells.filter(Boolean).join(' '));
  return { market, sheets, findings, csv, lines, said: findings.map(({ what }) => say(what)).join('\n') };
}

export const linesOf = async (content, table = 'prices', name = 'data.csv', choices = {}) =>
  (await load({ [name]: content }, choices)).lines(table);

export function workbookOf(sheets, bookType = 'xlsx', prepare = () => {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  prepare(book);
  return write(book, { type: 'buffer', bookType });
}

export const dateCell = (serial) => ({ t: 'n', v: serial, z: 'dd/mm/yyyy' });
