import { assemble } from '../import/assemble';
import { needsAttention } from '../import/load';
import type { Finding } from '../market/schema/finding';
import { withManualEntries } from '../workspace/manual-entries';
import { sheetView, type SheetView } from '../workbench/questions/data';
import type { Job } from './job';
import { Library, type DataSet } from './library';
import type { Loaded } from '../workbench/session/session';

/** Why a load cannot go ahead until the user has said more. */
export interface Held {
  sheets: SheetView[];
  conflicts: NonNullable<Finding['rows']>;
}

export const library = new Library();

/** Nothing, if every sheet is left out. */
export async function readDataSet(dataSet: DataSet, job: Job): Promise<Loaded | Held | undefined> {
  const { files, choices, manualEntries } = dataSet;
  const sheets = await library.sheetsOf(dataSet, job);
  const waiting = sheets.filter((sheet) => needsAttention(sheet, choices));
  if (waiting.length > 0) return { sheets: waiting.map(sheetView), conflicts: [] };
  const assembly = sheets.some(({ leftOut }) => !leftOut)
    ? assemble(sheets, choices.conflicts, choices.sheets)
    : undefined;
  if (assembly?.conflicts.length && !choices.conflicts) return { sheets: [], conflicts: assembly.conflicts };
  library.keepOnly(dataSet);
  if (!assembly) return undefined;
  const { market, findings } = withManualEntries(assembly, manualEntries);
  return { market, sheets, files, findings, manualEntries };
}
