import { groupBy, sumOf } from '../market/basics/collections';
import { note, Refusal, type Note } from '../text/note';
import type { Choices } from './input/choices';
import { gridsOf } from './containers/open';
import type { InputFile } from './input/grid';
import { LIMITS, megabytes } from './input/limits';
import { readSheet } from './sheets/read-sheet';
import { countOf, type Sheet } from './rows/sheet';
import { withoutStrays } from './strays';

export interface LoadProgress {
  file: string;
  /** The share of all the bytes that has been read. */
  done: number;
}

function failed(file: string, name: string, failures: Note[]): Sheet {
  return {
    file,
    name,
    signature: '',
    firstRow: 0,
    head: [],
    columns: [],
    spelling: {},
    extracts: [],
    failures,
    questions: [],
    faults: [],
    findings: [],
  };
}

/** A cancellation is a refusal too, but not one of the file. */
function problemsOf(error: unknown, file: string): Note[] {
  if (error instanceof Refusal && error.problems[0]?.code !== 'refusal.cancelled') return error.problems;
  if (error instanceof Error && /^Not(Readable|Found)Error$/.test(error.name)) return [note('input.gone', { file })];
  throw error;
}

/** Every sheet of one file, each as far as it can be understood. */
export async function readFile(
  file: InputFile,
  choices: Choices,
  onProgress?: (done: number) => void,
): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  try {
    const grids = await gridsOf(file);
    for (const [at, grid] of grids.entries()) {
      onProgress?.(at / grids.length);
      const sheet = await readSheet(grid, file.name, choices, (done) => onProgress?.((at + done) / grids.length)).catch(
        (error: unknown) => failed(file.name, grid.name, problemsOf(error, grid.name)),
      );
      if (sheet) sheets.push({ ...sheet, incidental: grid.incidental, hidden: grid.hidden });
    }
  } catch (error) {
    sheets.push(failed(file.name, file.name, problemsOf(error, file.name)));
  }
  if (sheets.length === 0)
    sheets.push({
      ...failed(file.name, file.name, [note('input.empty', { file: file.name })]),
      incidental: file.incidental,
    });
  return sheets.map((sheet) => ({ ...sheet, leftOut: choices.sheets?.[sheet.name]?.leaveOut }));
}

/** The date order that all the other sheets with a header have shown, for those of them that cannot show it. */
function ordersOfSiblings(sheets: readonly Sheet[]): NonNullable<Choices['corrections']> {
  return Object.fromEntries(
    [...groupBy(sheets, ({ signature }) => signature)].flatMap(([signature, alike]) => {
      const [dateOrder, other] = new Set(alike.flatMap(({ spelling }) => spelling.dateOrder ?? []));
      return dateOrder && !other ? [[signature, { madeFor: '', dateOrder }]] : [];
    }),
  );
}

/** Reads files, with `read` in place of `readFile` where the caller keeps what it has read before. */
export async function readFiles(
  files: readonly InputFile[],
  choices: Choices = {},
  onProgress?: (progress: LoadProgress) => void,
  read = readFile,
): Promise<Sheet[]> {
  const total = sumOf(files, (file) => file.blob.size);
  if (total > LIMITS.textBytes && files.length > 1)
    throw new Refusal(note('input.tooLarge.all', { size: megabytes(total), limit: megabytes(LIMITS.textBytes) }));
  const sheetsOf = new Map<InputFile, Sheet[]>();
  let bytes = 0;
  let rows = 0;
  for (const file of files) {
    const sheets = await read(file, choices, (done) =>
      onProgress?.({ file: file.name, done: (bytes + done * file.blob.size) / (total || 1) }),
    );
    sheetsOf.set(file, sheets);
    bytes += file.blob.size;
    rows += sumOf(
      sheets.flatMap(({ extracts }) => extracts),
      countOf,
    );
    if (rows > LIMITS.rows) throw new Refusal(note('input.tooManyRows', { file: file.name, limit: LIMITS.rows }));
  }

  const orders = ordersOfSiblings([...sheetsOf.values()].flat());
  for (const [file, sheets] of sheetsOf) {
    const helped = sheets.filter(
      ({ questions, signature }) => orders[signature] && questions.some(({ about }) => about === 'dateOrder'),
    );
    if (helped.length === 0) continue;
    const corrections = Object.fromEntries(
      helped.map(({ signature }) => [
        signature,
        { madeFor: '', ...orders[signature], ...choices.corrections?.[signature] },
      ]),
    );
    const again = await readFile(file, { ...choices, corrections: { ...choices.corrections, ...corrections } });
    const remark = (sheet: Sheet): Sheet => ({
      ...sheet,
      findings: [
        {
          what: note('input.orderOfSiblings', {
            file: sheet.name,
            order: note(`order.${sheet.spelling.dateOrder ?? 'dmy'}`),
          }),
        },
        ...sheet.findings,
      ],
    });
    sheetsOf.set(
      file,
      again.map((sheet) => (helped.some(({ name }) => name === sheet.name) ? remark(sheet) : sheet)),
    );
  }
  return withoutStrays([...sheetsOf.values()].flat(), choices);
}

/** Whether a sheet holds the load up until the user has seen to it. */
export function needsAttention(
  { name, leftOut, failures, questions, faults }: Omit<Sheet, 'extracts'>,
  choices: Choices,
): boolean {
  return (
    !leftOut && (failures.length + questions.length > 0 || (faults.length > 0 && !choices.sheets?.[name]?.dropBadRows))
  );
}
