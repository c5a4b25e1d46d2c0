import { required } from '../../text/required';

const ID = 'shared-review';
/** It stands at the top, so that a file which was cut short is still known for what it is. */
const MARK = 'data-shared';
const PIECE = 1 << 22;

const element = document.getElementById(ID);

/** This page is a review that somebody shared. It keeps away from everything that the reader has stored. */
export const isShared = document.documentElement.hasAttribute(MARK);

export const sharedAddress = (): string => decodeURIComponent(element?.dataset.address ?? '');

export function sharedWorkspace(): File {
  const text = required(element, 'the shared review').textContent.trim();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let start = 0; start < text.length; start += PIECE) {
    const bytes = atob(text.slice(start, start + PIECE));
    const piece = new Uint8Array(bytes.length);
    for (let at = 0; at < bytes.length; at++) piece[at] = bytes.charCodeAt(at);
    pieces.push(piece);
  }
  return new File(pieces, decodeURIComponent(location.pathname.split('/').at(-1) ?? ''));
}

/** The single file with a workspace file and an address at its end. Both are encoded, so no text of a user's is markup. */
export async function withSharedReview(app: string, workspace: Blob, address: string): Promise<Blob> {
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(workspace);
  });
  const url = reader.result as string;
  const attributes = `id="${ID}" type="application/zip" data-address="${encodeURIComponent(address)}"`;
  const review = `<script ${attributes}>${url.slice(url.indexOf(',') + 1)}</script>\n`;
  return new Blob([app.replace('<html', `<html ${MARK}`), review], { type: 'text/html' });
}
