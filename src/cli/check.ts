import { healthOf } from '../analysis/data-checks/health';
import { readinessFor } from '../analysis/data-checks/readiness';
import type { Rulebook } from '../engine/rulebook';
import type { Input, StepId } from '../engine/trace';
import { useOf } from '../import/layout/column';
import { originsOf } from '../import/origins';
import type { RowReceipt, Sheet } from '../import/rows/sheet';
import type { Market } from '../market/market';
import { FAMILY_HEADS, rulebookOf } from '../rulebooks';
import { Refusal, type KeysUnder, type Note } from '../text/note';
import { formatNumber } from '../text/format';
import { say, t } from '../text/say';
import { print, type RuleOptions } from './call';
import { assembled, problemsOf, readSheets, withRemedy, type Data } from './data';
import { inputsAt } from './inputs';

const USES = ['used', 'notNeeded', 'notUnderstood'] as const;

interface FileReceipt {
  file: string;
  tables: string[];
  skipped: boolean;
  rows?: RowReceipt;
  columns: Record<(typeof USES)[number], string[]>;
}

function receiptOf({ name, extracts, leftOut, receipt, columns }: Sheet): FileReceipt {
  const labels = USES.map((use) => [
    use,
    columns.filter((own) => useOf(own) === use).map(({ label, position }) => label || `#${position + 1}`),
  ]);
  return {
    file: name,
    tables: extracts.map(({ table }) => table),
    skipped: !!leftOut,
    rows: receipt,
    columns: Object.fromEntries(labels),
  };
}

function receiptText({ file, tables, skipped, rows, columns }: FileReceipt): string {
  if (skipped || !rows) return `${file}: ${t(skipped ? 'sheet.leftOut' : 'cli.notRead')}`;
  const reasons = Object.entries(rows.leftOut) as [KeysUnder<'left-out'>, number][];
  const parts: [number, string][] = [
    [rows.read, t('receipt.read')],
    [rows.header, t('receipt.header')],
    ...reasons.map(([reason, count]): [number, string] => [
      count,
      t('receipt.leftOut', { reason: t(`left-out.${reason}`) }),
    ]),
    [rows.bad, t('receipt.bad')],
  ];
  return [
    `${file}: ${tables.join(', ')}`,
    `${t('receipt.rows', { count: rows.total })}: ${parts.flatMap(([count, what]) => (count > 0 ? `${formatNumber(count)} ${what}` : [])).join('; ')}`,
    ...USES.flatMap((use) =>
      columns[use].length > 0
        ? t('warning.about', { subject: t(`receipt.use.${use}`), what: columns[use].join(', ') })
        : [],
    ),
  ].join('\n    ');
}

interface Lack {
  rulebook: string;
  step: StepId;
  clause: string;
  input: Input;
  lacking: number;
  stocks: number;
}

const lacksOf = (market: Market, rulebook: Rulebook): Lack[] =>
  readinessFor(market, rulebook).flatMap(({ step, clause, inputs, stocks }) =>
    inputs.flatMap(({ input, lacking }) =>
      lacking > 0 || stocks === 0 ? { rulebook: rulebook.id, step, clause, input, lacking, stocks } : [],
    ),
  );

function lackText({ rulebook, step, clause, input, lacking, stocks }: Lack): string {
  if (stocks === 0) return `${rulebook}: ${t('data.noStocks')}`;
  const what = t('data.lackingFor', { input: t(`input-name.${input}`), count: lacking, stocks });
  return `${rulebook}, ${t(`step.${step}`)} (${clause}): ${what}`;
}

/** Each file's receipt, what the rules lack, and the health report. Files that would be refused still get their receipts. */
export async function check(paths: string[], options: Partial<RuleOptions>): Promise<void> {
  const inputs = await inputsAt(paths);
  const { sheets, waiting } = await readSheets(inputs, options);
  let problems: Note[] = waiting.flatMap(problemsOf);
  let data: Data | undefined;
  try {
    if (problems.length === 0) data = assembled(sheets, inputs, options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    ({ problems } = error);
  }

  const files = sheets.map(receiptOf);
  const rulebooks = options.rulebook ? [rulebookOf(options.rulebook)] : FAMILY_HEADS;
  const lacks = rulebooks.flatMap((rulebook) => (data ? lacksOf(data.market, rulebook) : []));
  const findings = (data ? [...healthOf(data.market, sheets), ...data.findings] : []).map((finding) => {
    const [origin] = originsOf(finding.rows?.slice(0, 1).map(({ spot }) => spot) ?? [], data!.market, sheets);
    return { message: say(withRemedy(finding)), file: origin?.file, row: origin?.row };
  });
  const section = (title: string, lines: readonly string[]): string =>
    [title, ...(lines.length > 0 ? new Set(lines) : [t('data.noGaps')])].join('\n  ');
  const findingText = ({ message, file, row }: (typeof findings)[number]): string =>
    file && row && !message.includes(file) ? `${message} (${t('input.where', { file, row })})` : message;
  print(
    options,
    () => ({ files, lacks, findings, problems: problems.map(say) }),
    () =>
      [
        section(t('data.files'), files.map(receiptText)),
        ...(data
          ? [section(t('data.toAdd'), lacks.map(lackText)), section(t('data.gaps'), findings.map(findingText))]
          : []),
      ].join('\n\n'),
    () => [
      ['kind', 'file', 'row', 'message'],
      ...files.map((own) => ['receipt', own.file, undefined, receiptText(own).replaceAll('\n    ', '. ')]),
      ...[...new Set(lacks.map(lackText))].map((message) => ['lack', undefined, undefined, message]),
      ...findings.map(({ message, file, row }) => ['finding', file, row, message]),
      ...problems.map((problem) => ['problem', undefined, undefined, say(problem)]),
    ],
  );
  if (problems.length > 0) throw new Refusal(...problems);
}
