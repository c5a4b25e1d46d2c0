import type { Input, StepId } from '../../engine/trace';
import type { RowReceipt } from '../../import/rows/sheet';
import { formatNumber } from '../../text/format';
import type { KeysUnder } from '../../text/note';
import { t } from '../../text/say';
import type { CsvCell } from '../csv';

const USES = ['used', 'notNeeded', 'notUnderstood'] as const;

export interface FileReceipt {
  file: string;
  tables: string[];
  skipped: boolean;
  rows?: RowReceipt;
  columns: Record<(typeof USES)[number], string[]>;
}

export interface Lack {
  rulebook: string;
  step: StepId;
  clause: string;
  input: Input;
  lacking: number;
  stocks: number;
}

/** What `check` has found. With any `problems` the files are not loaded, so only their receipts are known. */
export interface Checked {
  files: FileReceipt[];
  lacks: Lack[];
  findings: { message: string; file?: string; row?: number }[];
  problems: string[];
}

function rowsText(rows: RowReceipt): string {
  const leftOut = Object.entries(rows.leftOut) as [KeysUnder<'left-out'>, number][];
  const parts = [
    { count: rows.read, what: t('receipt.read') },
    { count: rows.header, what: t('receipt.header') },
    ...leftOut.map(([reason, count]) => ({ count, what: t('receipt.leftOut', { reason: t(`left-out.${reason}`) }) })),
    { count: rows.bad, what: t('receipt.bad') },
  ];
  const counted = parts.filter(({ count }) => count > 0).map(({ count, what }) => `${formatNumber(count)} ${what}`);
  return `${t('receipt.rows', { count: rows.total })}: ${counted.join('; ')}`;
}

function receiptLines({ file, tables, skipped, rows, columns }: FileReceipt): string[] {
  if (skipped || !rows) return [`${file}: ${t(skipped ? 'sheet.leftOut' : 'cli.notRead')}`];
  const columnLines = USES.filter((use) => columns[use].length > 0).map((use) =>
    t('warning.about', { subject: t(`receipt.use.${use}`), what: columns[use].join(', ') }),
  );
  return [`${file}: ${tables.join(', ')}`, rowsText(rows), ...columnLines];
}

function lackText({ rulebook, step, clause, input, lacking, stocks }: Lack): string {
  if (stocks === 0) return `${rulebook}: ${t('data.noStocks')}`;
  const what = t('data.lackingFor', { input: t(`input-name.${input}`), count: lacking, stocks });
  return `${rulebook}, ${t(`step.${step}`)} (${clause}): ${what}`;
}

function findingText({ message, file, row }: Checked['findings'][number]): string {
  return file && row && !message.includes(file) ? `${message} (${t('input.where', { file, row })})` : message;
}

function section(title: string, lines: readonly string[]): string {
  return [title, ...(lines.length > 0 ? new Set(lines) : [t('data.noGaps')])].join('\n  ');
}

export function checkText({ files, lacks, findings, problems }: Checked): string {
  const receipts = section(
    t('data.files'),
    files.map((file) => receiptLines(file).join('\n    ')),
  );
  if (problems.length > 0) return receipts;
  const toAdd = section(t('data.toAdd'), lacks.map(lackText));
  const gaps = section(t('data.gaps'), findings.map(findingText));
  return [receipts, toAdd, gaps].join('\n\n');
}

export const checkRows = ({ files, lacks, findings, problems }: Checked): CsvCell[][] => [
  ['kind', 'file', 'row', 'message'],
  ...files.map((receipt) => ['receipt', receipt.file, undefined, receiptLines(receipt).join('. ')]),
  ...[...new Set(lacks.map(lackText))].map((message) => ['lack', undefined, undefined, message]),
  ...findings.map(({ message, file, row }) => ['finding', file, row, message]),
  ...problems.map((message) => ['problem', undefined, undefined, message]),
];
