import { required } from '../market/basics/collections';
import { note } from '../text/note';
import type { Choices } from './input/choices';
import { usageOf } from './layout/column';
import type { Sheet } from './rows/sheet';

const NO_TABLE: readonly string[] = ['input.unknownTable', 'input.empty', 'input.noJsonTable', 'input.brokenJson'];
/** Any summary may have a date and a ticker. A third known column shows that a table was meant. */
const FEWEST_TELLING_COLUMNS = 3;

/** A sheet of notes or a summary beside a workbook's tables, or a stray file in a folder. One in our own form is never that. */
function isStray({ incidental, hidden, failures: [failure], columns, receipt, table, name }: Sheet): boolean {
  if (!incidental) return false;
  if (failure && (NO_TABLE.includes(failure.code) || hidden)) return true;
  const used = columns.filter(({ field }) => field);
  const lastName = name
    .toLowerCase()
    .split(/[\\/[]/)
    .at(-1);
  const named = !!table && !!lastName?.includes(table);
  const ours = used.length > 1 && (named || used.every(({ clean }) => clean));
  if (failure)
    return (
      failure.code === 'input.missingColumns' &&
      !ours &&
      (used.length < FEWEST_TELLING_COLUMNS || used.length < columns.filter(usageOf).length / 2)
    );
  return !ours && used.length < FEWEST_TELLING_COLUMNS && receipt?.read === 0 && receipt.bad > 0;
}

/** Leaves out, with a remark, each sheet that is no table of ours, and each hidden one whose table a visible one gives. */
export function withoutStrays(sheets: Sheet[], choices: Choices): Sheet[] {
  if (sheets.every(isStray)) return sheets;
  return sheets.map((sheet) => {
    const { name: file, failures, faults, findings } = sheet;
    if (isStray(sheet))
      return {
        ...sheet,
        leftOut: true,
        findings: [
          {
            what: note('input.sheetSkipped', {
              what: failures[0] ?? required(faults[0]?.detail, 'the fault of a stray sheet'),
            }),
          },
        ],
      };
    if (!sheet.hidden) return sheet;
    const shown = sheets.some(
      (other) => other.file === sheet.file && other.table === sheet.table && !other.hidden && !isStray(other),
    );
    return shown && choices.sheets?.[file]?.leaveOut !== false
      ? { ...sheet, leftOut: true, findings: [{ what: note('input.hiddenSkipped', { file }) }] }
      : { ...sheet, findings: [{ what: note('input.hiddenRead', { file }) }, ...findings] };
  });
}
