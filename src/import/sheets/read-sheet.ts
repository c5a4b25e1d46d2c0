import { required } from '../../market/basics/collections';
import type { Finding } from '../../market/schema/finding';
import { note, type Note } from '../../text/note';
import type { Choices, Correction } from '../input/choices';
import { isBlankRow, rowsOf, type Cell, type Grid } from '../input/grid';
import { labelOf } from '../layout/column';
import { fieldsOf } from '../layout/headers';
import { corrected, findLayout, signatureAmong, type Layout } from '../layout/layout';
import { anyCode } from '../values/codes';
import { parseNumber } from '../values/numbers';
import { squash, tidy } from '../values/text';
import { columnFindings, likeliestMatch } from './column-findings';
import { asConstituents } from './constituents';
import { factsBesidePrices } from './facts-beside-prices';
import { readTable, SAMPLE_ROWS } from './read-table';
import type { Said } from '../rows/readers';
import type { CleanRow, Question, Sheet } from '../rows/sheet';

const HEAD_ROWS = 4;

function obstacles(layout: Layout, file: string): Pick<Sheet, 'failures' | 'questions' | 'remedy'> {
  const { table, missing, columns } = layout;
  const labels = columns.map(({ label }) => label).filter(Boolean);
  const twice = columns.find(
    ({ clean, label }) =>
      clean && columns.filter((other) => other.label === label && other.samples.join() !== '').length > 1,
  );
  const fail = (failure: Note): Pick<Sheet, 'failures' | 'questions'> => ({ failures: [failure], questions: [] });
  if (!table) return fail(note('input.unknownTable', { file, columns: labels }));
  if (missing.join() === 'ticker' && table !== 'securities')
    return { failures: [], questions: [{ about: 'ticker', what: note('question.ticker', { file }) }] };
  if (missing.length > 0)
    return {
      ...fail(note('input.missingColumns', { file, table, columns: missing, found: labels })),
      remedy: likeliestMatch(file, layout, missing),
    };
  if (twice) return fail(note('input.columnTwice', { file, column: twice.label }));
  const questions = columns.flatMap(({ tied, field }): Question[] => {
    const rivals = columns.filter((column) => column.field === field || column.rivalFor === field).map(labelOf);
    return tied && field
      ? [{ about: 'column', field, what: note('question.column', { file, field, columns: rivals }) }]
      : [];
  });
  return { failures: [], questions };
}

/** The user's word on the columns: by their headers, and then by their places under this very header. */
function fieldsSaid(
  { table, columns }: Layout,
  { columns: named = {} }: Choices,
  correction?: Correction,
): Record<string, string> {
  const byHeader = Object.entries(named).flatMap(([header, field]) =>
    table && (field === '' || Object.hasOwn(fieldsOf(table), field))
      ? columns.flatMap((column) =>
          squash(labelOf(column)) === squash(header) ? [[column.position, field] as const] : [],
        )
      : [],
  );
  return { ...Object.fromEntries(byHeader), ...correction?.columns };
}

/** The table of a sheet that had none, or lacked a column, once the user's names stand in its header. */
function tableSaid(found: Layout, sample: Cell[][], grid: Grid, { columns: named }: Choices): Layout['table'] {
  if (!named || (found.table && found.missing.length === 0)) return found.table;
  const fields = new Map(Object.entries(named).map(([header, field]) => [squash(header), field]));
  const renamed = sample.map((cells) => cells.map((cell) => fields.get(squash(tidy(cell))) ?? cell));
  return findLayout(renamed, grid)?.table ?? found.table;
}

/** Titles have few figures. Rows full of them above the header may be another table, which is not read. */
function figuresAbove(file: string, { above }: Layout): Finding[] {
  const rows = above.flatMap((cells, at) =>
    cells.filter((cell) => parseNumber(tidy(cell))).length > 1 ? { spot: { file, row: at + 1 } } : [],
  );
  return rows.length > 0
    ? [{ what: note('receipt.figuresAbove', { file, count: rows.length, row: above.length + 1 }), rows }]
    : [];
}

/** Finds and reads the table in a grid. An empty grid gives nothing. */
export async function readSheet(
  grid: Grid,
  file: string,
  choices: Choices,
  onProgress?: (done: number) => void,
): Promise<Sheet | undefined> {
  const sample = await rowsOf(grid, 0, SAMPLE_ROWS);
  const found = findLayout(sample, grid);
  if (!found) return undefined;
  const { name } = grid;
  const signature = signatureAmong(found, Object.keys(choices.corrections ?? {}));
  const correction = Object.hasOwn(choices.corrections ?? {}, signature) ? choices.corrections?.[signature] : undefined;
  const choice = choices.sheets?.[name] ?? {};
  const chosen = correction?.table ?? tableSaid(found, sample, grid, choices);
  const mapped = corrected(
    { ...found, signature },
    { table: chosen, columns: fieldsSaid({ ...found, table: chosen }, choices, correction) },
    anyCode(choice.ticker ?? '') ?? found.subject,
  );
  const { table, start } = mapped;
  const columns = mapped.columns.map((column) =>
    choices.adjustedCloses && column.field === 'close' ? { ...column, adjusted: true } : column,
  );
  const keyed = columns.some(({ field, ticker }) => ticker ?? ['ticker', 'index', 'currency'].includes(field ?? ''));
  const sheet: Sheet = {
    file,
    name,
    signature,
    table,
    columns,
    firstRow: start + 1,
    head: sample
      .slice(start)
      .filter((cells) => !isBlankRow(cells))
      .slice(0, HEAD_ROWS),
    subject: keyed || table === 'holidays' || table === 'reviews' ? undefined : mapped.subject,
    spelling: {},
    extracts: [],
    faults: [],
    findings: [],
    leftOut: choice.leaveOut,
    ...obstacles(mapped, name),
  };
  if (!table || sheet.leftOut || sheet.failures.length + sheet.questions.length > 0) return sheet;

  const layout = { ...mapped, table, columns };
  const said: Said = {
    final: correction?.madeFor === name ? correction : {},
    fallback: { ...choices.fallback, ...correction, units: { ...choices.fallback?.units, ...correction?.units } },
  };
  const read = await readTable(grid, sample, layout, said, onProgress);
  const list =
    table === 'securities'
      ? asConstituents(
          required(read.extracts[0], 'the rows of securities').rows as CleanRow[],
          layout,
          grid,
          choice,
          choices.fallback,
        )
      : undefined;
  const facts =
    table === 'prices' && read.extracts[0]?.table === 'prices' && read.questions.length === 0
      ? await factsBesidePrices(
          grid,
          sample,
          layout,
          { final: read.spelling, fallback: said.fallback },
          read.receipt.total,
        )
      : undefined;
  const accounted = { ...layout, columns: facts?.columns ?? columns };
  return {
    ...sheet,
    ...read,
    columns: accounted.columns,
    list: list?.list,
    extracts: list?.extracts ?? [
      ...read.extracts,
      ...(facts ? [{ table: 'securities' as const, rows: facts.rows }] : []),
    ],
    findings: [
      ...(grid.codePage ? [{ what: note('input.codePage', { file: name, codePage: grid.codePage }) }] : []),
      ...figuresAbove(name, layout),
      ...columnFindings(name, accounted, read.extracts),
      ...read.findings,
      ...(facts?.findings ?? []),
      ...(list?.findings ?? []),
    ],
  };
}
