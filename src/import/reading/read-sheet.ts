import { PriceRows } from '../../market/price-rows';
import { note, type Note } from '../../text/note';
import type { Choices } from '../choices';
import { isBlankRow, rowsOf, type Grid } from '../grid';
import { corrected, findLayout, type Layout } from '../layout/layout';
import { anyCode } from '../values/codes';
import { asConstituents } from './constituents';
import { pass } from './pass';
import { finishPrices } from './price-units';
import { Readers, type Said } from './readers';
import { settleUnits } from './record-units';
import type { CleanRow, Sheet } from './sheet';

const SAMPLE_ROWS = 300;
/** The spelling, then the units, then a check of both, with one to spare. */
const MOST_PASSES = 4;
const HEAD_ROWS = 4;

function obstacles({ table, missing, columns }: Layout, file: string): Pick<Sheet, 'failures' | 'questions'> {
  const labels = columns.map(({ label }) => label).filter(Boolean);
  const twice = columns.find(
    ({ clean, label }) =>
      clean && columns.filter((other) => other.label === label && other.samples.join() !== '').length > 1,
  );
  const fail = (failure: Note): Pick<Sheet, 'failures' | 'questions'> => ({ failures: [failure], questions: [] });
  if (!table) return fail(note('input.unknownTable', { file, columns: labels }));
  if (missing.join() === 'ticker' && table !== 'securities')
    return { failures: [], questions: [{ about: 'ticker', what: note('question.ticker', { file }) }] };
  if (missing.length > 0) return fail(note('input.missingColumns', { file, table, columns: missing, found: labels }));
  return twice ? fail(note('input.columnTwice', { file, column: twice.label })) : { failures: [], questions: [] };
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
  const correction = choices.corrections?.[found.signature];
  const choice = choices.sheets?.[name] ?? {};
  const mapped = corrected(found, correction ?? {}, anyCode(choice.ticker ?? '') ?? found.subject);
  const { table, signature, columns, start } = mapped;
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
    badRows: 0,
    findings: [],
    leftOut: choice.leaveOut,
    ...obstacles(mapped, name),
  };
  if (!table || sheet.leftOut || sheet.failures.length + sheet.questions.length > 0) return sheet;

  const layout = { ...mapped, table };
  const said: Said = {
    final: correction?.madeFor === name ? correction : {},
    fallback: { ...choices.fallback, ...correction, units: { ...choices.fallback?.units, ...correction?.units } },
  };
  const readers = new Readers(name, layout, said, grid.from1904);
  // The first rows usually settle the spelling, so that a long file is read only once.
  if (sample.length === SAMPLE_ROWS) {
    await pass({ name, batches: () => [sample] }, layout, readers);
    readers.settle();
  }
  for (let passes = 1; ; passes++) {
    const { rows, log } = await pass(grid, layout, readers, onProgress);
    if (readers.settle() && passes < MOST_PASSES) continue;
    const { units, ...settled } =
      rows instanceof PriceRows
        ? finishPrices(rows, layout, said)
        : { ...settleUnits(name, layout, readers, said), extracts: [{ table, rows }] };
    if ('changed' in settled && settled.changed && passes < MOST_PASSES) continue;

    const facts =
      table === 'securities' ? asConstituents(rows as CleanRow[], layout, grid, choice, choices.fallback) : undefined;
    const remarks = [
      ...columns.flatMap(({ field, label }) =>
        !field && table === 'securities' && /^(type|sector)$/i.test(label)
          ? note('input.foreignWords', { file: name, column: label })
          : [],
      ),
      ...(grid.codePage ? [note('input.codePage', { file: name, codePage: grid.codePage })] : []),
      ...([...readers.dates.values()].some(({ mended }) => mended) ? [note('input.mendedDates', { file: name })] : []),
    ];
    return {
      ...sheet,
      spelling: { dateOrder: readers.dateOrder, decimalMark: readers.decimalMark, units },
      list: facts?.list,
      extracts: facts?.extracts ?? settled.extracts,
      questions: [...readers.questions, ...settled.questions],
      faults: log.faults,
      badRows: log.badRows,
      findings: [
        ...remarks.map((what) => ({ what })),
        ...settled.findings,
        ...log.findings(),
        ...(facts?.findings ?? []),
      ],
    };
  }
}
