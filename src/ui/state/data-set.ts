import type { Choices, Correction, DataSet, InputFile, SheetChoice, SheetView } from '../../worker/types';
import { newId } from './scenarios';
import { loadData, useWorkbench } from './workbench';

/** The data set that is being worked on: one that is held up, else the one that is loaded. */
function latest(): DataSet {
  const { held, dataSet } = useWorkbench.getState();
  return held?.dataSet ?? dataSet;
}

function without({ files, choices, manualEntries }: DataSet, names: readonly string[]): DataSet {
  const gone = (sheet: string): boolean =>
    names.some((name) => sheet === name || sheet.startsWith(`${name} [`) || sheet.startsWith(`${name}/`));
  const sheets = Object.fromEntries(Object.entries(choices.sheets ?? {}).filter(([sheet]) => !gone(sheet)));
  // New rows may contradict others in new ways, so the user is asked again.
  return {
    files: files.filter((file) => !names.includes(file.name)),
    choices: { corrections: choices.corrections, sheets },
    manualEntries,
  };
}

/** Adds files. One with the name of an earlier file replaces it. */
export function addFiles(added: readonly InputFile[]): void {
  void loadData(() => {
    const { files, ...rest } = without(
      latest(),
      added.map(({ name }) => name),
    );
    return {
      files: [...files, ...added.map((file) => ({ ...file, id: newId() }))],
      ...rest,
    };
  });
}

export function removeFiles(names: readonly string[]): void {
  void loadData(() => {
    const rest = without(latest(), names);
    return { ...rest, choices: { ...rest.choices, conflicts: latest().choices.conflicts } };
  });
}

function choose(change: (choices: Choices) => Choices): void {
  void loadData(() => ({ ...latest(), choices: { ...latest().choices, ...change(latest().choices) } }));
}

export function chooseFor({ name }: SheetView, choice: SheetChoice): void {
  choose(({ sheets }) => ({ sheets: { ...sheets, [name]: { ...sheets?.[name], ...choice } } }));
}

/** Corrects a sheet, and with it every other that has the same header. Another table starts its columns afresh. */
export function correct({ name, signature }: Pick<SheetView, 'name' | 'signature'>, change: Partial<Correction>): void {
  choose(({ corrections }) => {
    const before = change.table ? undefined : corrections?.[signature];
    const taken = Object.values(change.columns ?? {}).filter(Boolean);
    const columns = {
      ...Object.fromEntries(Object.entries(before?.columns ?? {}).filter(([, field]) => !taken.includes(field))),
      ...change.columns,
    };
    return {
      corrections: {
        ...corrections,
        [signature]: { ...before, ...change, columns, units: { ...before?.units, ...change.units }, madeFor: name },
      },
    };
  });
}

export function forgetCorrection({ signature }: SheetView): void {
  choose(({ corrections = {} }) => ({
    corrections: Object.fromEntries(Object.entries(corrections).filter(([key]) => key !== signature)),
  }));
}

export const settleConflicts = (conflicts: Choices['conflicts']): void => choose(() => ({ conflicts }));
