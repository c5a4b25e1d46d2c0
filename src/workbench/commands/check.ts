import { healthOf } from '../../analysis/data-checks/health';
import { readinessFor } from '../../analysis/data-checks/readiness';
import type { Rulebook } from '../../engine/rulebook';
import { usageOf } from '../../import/layout/column';
import { originsOf } from '../../import/origins';
import type { Sheet } from '../../import/rows/sheet';
import type { Market } from '../../market/market';
import { checkRows, checkText, type Checked, type FileReceipt, type Lack } from '../../reports/printed/check-text';
import { FAMILY_HEADS } from '../../rulebooks';
import { say } from '../../text/say';
import type { Data } from '../core/workbench';
import { withRemedy } from '../node/remedies';
import { rulebookNamed } from '../node/rules';
import type { Command } from './call';

function receiptOf({ name, extracts, leftOut, receipt, columns }: Sheet): FileReceipt {
  const labelsOf = (use: keyof FileReceipt['columns']): string[] =>
    columns.filter((column) => usageOf(column) === use).map(({ label, position }) => label || `#${position + 1}`);
  return {
    file: name,
    tables: extracts.map(({ table }) => table),
    skipped: !!leftOut,
    rows: receipt,
    columns: { used: labelsOf('used'), notNeeded: labelsOf('notNeeded'), notUnderstood: labelsOf('notUnderstood') },
  };
}

function lacksOf(market: Market, rulebook: Rulebook): Lack[] {
  return readinessFor(market, rulebook).flatMap(({ step, clause, inputs, stocks }) =>
    inputs
      .filter(({ lacking }) => lacking > 0 || stocks === 0)
      .map(({ input, lacking }) => ({ rulebook: rulebook.id, step, clause, input, lacking, stocks })),
  );
}

function findingsIn({ market, sheets, findings }: Data): Checked['findings'] {
  return [...healthOf(market, sheets), ...findings].map((finding) => {
    const firstSpot = finding.rows?.slice(0, 1).map(({ spot }) => spot) ?? [];
    const [origin] = originsOf(firstSpot, market, sheets);
    return { message: say(withRemedy(finding)), file: origin?.file, row: origin?.row };
  });
}

/** Each file's receipt, what the rules lack, and the health report. Files that would be refused still get their receipts. */
export const check: Command<'check'> = async (extracts, options, caller) => {
  const rulebooks = options.rulebook ? [await rulebookNamed(options.rulebook, extracts)] : FAMILY_HEADS;
  const { sheets, workbench, problems, remarks } = await extracts.load(options, caller);
  const data = workbench?.asOf(options.asOf).data;
  const checked: Checked = {
    files: sheets.map(receiptOf),
    lacks: data ? rulebooks.flatMap((rulebook) => lacksOf(data.market, rulebook)) : [],
    findings: data ? findingsIn(data) : [],
    problems: problems.map(say),
  };
  return {
    warnings: remarks,
    problems,
    result: () => checked,
    text: () => checkText(checked),
    rows: () => checkRows(checked),
  };
};
