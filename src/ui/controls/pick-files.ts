/** Opens the browser's own chooser. */
export function pickFiles(
  options: Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>,
  onPick: (files: File[]) => void,
): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' }, options);
  input.addEventListener('change', () => onPick([...(input.files ?? [])]));
  input.click();
}
