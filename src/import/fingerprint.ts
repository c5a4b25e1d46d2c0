import type { InputFile } from './input/grid';

/** A file's SHA-256 in hexadecimal. It is fed in pieces, since the browser's own digest needs the whole file at once. */
export async function sha256Of(blob: Blob): Promise<string> {
  const [{ sha256 }, { bytesToHex }] = await Promise.all([import('@noble/hashes/sha2'), import('@noble/hashes/utils')]);
  const hash = sha256.create();
  const reader = blob.stream().getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) hash.update(next.value);
  return bytesToHex(hash.digest());
}

export async function fingerprintsOf(
  files: readonly InputFile[],
): Promise<{ name: string; bytes: number; sha256: string }[]> {
  const prints = [];
  for (const { name, blob } of files) prints.push({ name, bytes: blob.size, sha256: await sha256Of(blob) });
  return prints;
}
