import { useEffect, useState } from 'react';
import type { InputFile } from '../../worker/types';
import { hrefOf } from '../state/address';
import { addFiles } from '../state/workbench';

export function loadFiles(files: Iterable<File>): void {
  const inputs = [...files].map((file): InputFile => ({ name: file.name, blob: file }));
  if (inputs.length === 0) return;
  location.hash = hrefOf('data');
  void addFiles(inputs);
}

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files dropped anywhere on the page, which the browser would otherwise open in its place. */
export function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void =>
      addEventListener(
        type,
        (event) => {
          if (!hasFiles(event)) return;
          event.preventDefault();
          handle(event);
        },
        { signal: controller.signal },
      );
    on('dragover', () => setDragging(true));
    on('dragleave', (event) => event.relatedTarget === null && setDragging(false));
    on('drop', (event) => {
      setDragging(false);
      loadFiles(event.dataTransfer!.files);
    });
    return () => controller.abort();
  }, []);
  return dragging;
}
