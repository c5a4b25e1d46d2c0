import { useEffect, useState } from 'react';
import { t } from '../../../text/say';
import { isWorkspace, looksLikeData } from '../../../workbench/page/vocabulary';
import type { InputFile } from '../../../workbench/page/types';
import { hrefOf, useAddress } from '../../state/address';
import { addFiles } from '../../state/data-set';
import { useWorkbench } from '../../state/workbench';
import { openWorkspace } from '../../storage/workspace-file';
import { isTickerList } from '../../forms/pasted';
import { useOpenNeed } from '../../state/open-need';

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

function onDrop({ items, files }: DataTransfer): void {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const plain = [...files];
  if (!entries.some((entry) => entry.isDirectory)) return loadFiles(plain);
  Promise.all(entries.map((entry) => filesUnder(entry, false))).then(
    (found) => take(found.flat()),
    () => loadFiles(plain),
  );
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (
    useAddress.getState().place !== 'data' ||
    !clipboardData ||
    (target as Element).closest?.('input:not([type=file]), textarea')
  )
    return;
  // Excel puts a picture of the cells on the clipboard as well, so the text comes first.
  const text = clipboardData.getData('text/plain');
  if (isTickerList(text)) useOpenNeed.setState({ need: 'baskets', tickers: text });
  else if (text.trim().includes('\n')) loadText(text);
  else loadFiles(clipboardData.files);
}

/** Loads pasted cells as a file of their own. */
export function loadText(text: string): void {
  const { held, dataSet } = useWorkbench.getState();
  const names = new Set((held?.dataSet ?? dataSet).files.map(({ name }) => name));
  let number = 1;
  while (names.has(t('data.pasted', { number }))) number++;
  take([{ name: t('data.pasted', { number }), blob: new Blob([text]) }]);
}

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files dropped anywhere on the page, which the browser would otherwise open in its place, and cells pasted on Data. */
export function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void =>
      addEventListener(
        type,
        (event) => {
          if (!hasFiles(event)) return;
          event.preventDefault();
          handle(event);
        },
        { signal },
      );
    on('dragover', () => setDragging(true));
    on('dragleave', (event) => event.relatedTarget === null && setDragging(false));
    on('drop', (event) => {
      setDragging(false);
      onDrop(event.dataTransfer!);
    });
    addEventListener('paste', onPaste, { signal });
    return () => controller.abort();
  }, []);
  return dragging;
}
