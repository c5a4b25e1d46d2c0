import { useEffect, useState } from 'react';
import { isTickerList } from '../../forms/pasted';
import { useAddress } from '../../state/address';
import { useOpenNeed } from '../../state/open-need';
import { loadDropped, loadFiles, loadText } from './load-files';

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
      if (event.dataTransfer) loadDropped(event.dataTransfer);
    });
    addEventListener('paste', onPaste, { signal });
    return () => controller.abort();
  }, []);
  return dragging;
}
