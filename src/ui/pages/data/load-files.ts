// Loads what the user gives: chosen files, dropped files and folders, and pasted cells.
import { t } from '../../../text/say';
import { isWorkspace, looksLikeData } from '../../../workbench/page/vocabulary';
import type { InputFile } from '../../../workbench/page/types';
import { hrefOf, useAddress } from '../../state/address';
import { addFiles } from '../../state/data-set';
import { useWorkbench } from '../../state/workbench';
import { openWorkspace } from '../../storage/workspace-file';

function take(files: readonly InputFile[]): void {
  const wanted = files.filter(({ name, incidental }) => !incidental || looksLikeData(name));
  if (files.length === 0) return;
  const { place, params } = useAddress.getState();
  const { rulebook, index, review } = params;
  // Files dropped on a review are for that review.
  if (place !== 'data') location.hash = hrefOf('data', place === 'review' ? { rulebook, index, review } : undefined);
  const saved = files.find(({ name, incidental }) => !incidental && isWorkspace(name));
  if (saved) return void openWorkspace(new File([saved.blob], saved.name));
  // A folder with nothing of use still gets an answer, from its first file.
  addFiles(wanted.length > 0 ? wanted : files.slice(0, 1));
}

export function loadFiles(files: Iterable<File>): void {
  take(
    [...files].map((file) => ({
      name: file.webkitRelativePath || file.name,
      blob: file,
      incidental: !!file.webkitRelativePath,
    })),
  );
}

async function filesUnder(entry: FileSystemEntry, incidental: boolean): Promise<InputFile[]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), blob, incidental }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: InputFile[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    files.push(...(await Promise.all(entries.map((child) => filesUnder(child, true)))).flat());
  }
}

export function loadDropped({ items, files }: DataTransfer): void {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const plain = [...files];
  if (!entries.some((entry) => entry.isDirectory)) return loadFiles(plain);
  Promise.all(entries.map((entry) => filesUnder(entry, false))).then(
    (found) => take(found.flat()),
    () => loadFiles(plain),
  );
}

/** Loads pasted cells as a file of their own. */
export function loadText(text: string): void {
  const { held, dataSet } = useWorkbench.getState();
  const names = new Set((held?.dataSet ?? dataSet).files.map(({ name }) => name));
  let number = 1;
  while (names.has(t('data.pasted', { number }))) number++;
  take([{ name: t('data.pasted', { number }), blob: new Blob([text]) }]);
}
