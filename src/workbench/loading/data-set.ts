import { assemble } from '../../import/assemble';
import type { Choices } from '../../import/input/choices';
import type { InputFile } from '../../import/input/grid';
import { needsAttention } from '../../import/load';
import type { Sheet } from '../../import/rows/sheet';
import type { FindingRow } from '../../market/schema/finding';
import { withManualEntries } from '../../workspace/manual-entries';
import type { ManualEntry } from '../../workspace/manual-entry';
import type { Data } from '../core/workbench';

/** The user's files, untouched, and what the user has said about reading them. */
export interface DataSet<File extends InputFile = InputFile> {
  files: File[];
  choices: Choices;
  manualEntries: ManualEntry[];
}

/** Why a load cannot go ahead until the user has said more. */
export interface Obstacles {
  sheets: Sheet[];
  conflicts: FindingRow[];
}

/** Adds up the sheets of a data set, unless one of them has a question or two contradict each other. */
export function assembleData(sheets: Sheet[], { files, choices, manualEntries }: DataSet): Data | Obstacles {
  const waiting = sheets.filter((sheet) => needsAttention(sheet, choices));
  if (waiting.length > 0) return { sheets: waiting, conflicts: [] };
  const assembly = assemble(sheets, choices.conflicts, choices.sheets);
  if (assembly.conflicts.length > 0 && !choices.conflicts) return { sheets: [], conflicts: assembly.conflicts };
  const { market, findings } = withManualEntries(assembly, manualEntries);
  return { market, sheets, files, findings, manualEntries };
}
