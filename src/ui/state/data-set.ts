import { create } from 'zustand';
import { note, Refusal } from '../../text/note';
import type {
  Choices,
  Correction,
  DataSet,
  InputFile,
  ManualEntry,
  SheetChoice,
  SheetView,
} from '../../workbench/page/types';
import { copyOf } from './copy-file';
import { newId } from './scenarios';
import { ask, loadData, useWorkbench } from './workbench';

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

/** Files that wait for the user to say whether they replace loaded ones of the same `names`. */
export const useSameName = create<{ waiting: readonly InputFile[]; names: string[] }>(() => ({
  waiting: [],
  names: [],
}));

/** Files that the user has given, and that are not part of the data yet. */
export function pendingFiles(): InputFile[] {
  const { held, unloaded, dataSet } = useWorkbench.getState();
  const given = (held?.dataSet ?? unloaded)?.files ?? [];
  return [
    ...given.filter(({ id }) => !dataSet.files.some((file) => file.id === id)),
    ...useSameName.getState().waiting,
  ];
}

/** "prices.csv" becomes "prices (2).csv". */
function freeName(name: string, taken: ReadonlySet<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = name.replace(/(\.\w+)?$/, ` (${number})$1`);
  return free;
}

/** A file replaces any of its name, unless that is among those `kept`. */
function add(added: readonly InputFile[], kept: readonly string[] = []): void {
  void loadData(async (signal) => {
    const { files, ...rest } = without(
      latest(),
      added.flatMap(({ name }) => (kept.includes(name) ? [] : name)),
    );
    for (const file of added) {
      const name = freeName(file.name, new Set(files.map((loaded) => loaded.name)));
      files.push({ ...(await copyOf(file, signal)), name, id: newId() });
    }
    return { ...rest, files };
  });
}

/** Adds files, after asking about any with the name of a loaded one. One that was held up is simply replaced. */
export function addFiles(files: readonly InputFile[]): void {
  const loaded = new Set(useWorkbench.getState().dataSet.files.map(({ name }) => name));
  // These have no part in a question that is still open.
  if (!files.some(({ name }) => loaded.has(name))) return add(files);
  const waiting = [
    ...useSameName.getState().waiting.filter(({ name }) => !files.some((file) => file.name === name)),
    ...files,
  ];
  useSameName.setState({ waiting, names: waiting.flatMap(({ name }) => (loaded.has(name) ? name : [])) });
}

export function settleSameName(how: 'add' | 'replace' | 'cancel'): void {
  const { waiting, names } = useSameName.getState();
  useSameName.setState({ waiting: [], names: [] });
  if (how !== 'cancel') add(waiting, how === 'add' ? names : []);
}

/** Adds an entry once the worker has found that the data can take it. It replaces an earlier one on the same subject. */
export async function addManualEntry(typed: object): Promise<void> {
  // It would wait with that load, out of sight of whoever typed it.
  if (useWorkbench.getState().held) throw new Refusal(note('manual.loadWaits'));
  const entry = await ask('checkManualEntry', typed);
  const subjectOf = (subject: ManualEntry): string =>
    JSON.stringify(subject, ['kind', 'index', 'ticker', 'field', 'status', 'date', 'from']);
  await loadData(() => ({
    ...latest(),
    manualEntries: [...latest().manualEntries.filter((earlier) => subjectOf(earlier) !== subjectOf(entry)), entry],
  }));
}

export function removeManualEntry(entry: ManualEntry): void {
  void loadData(() => ({ ...latest(), manualEntries: latest().manualEntries.filter((earlier) => earlier !== entry) }));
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

export function chooseFor({ name }: Pick<SheetView, 'name'>, choice: SheetChoice): void {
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
