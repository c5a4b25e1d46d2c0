import * as z from 'zod/mini';
import { sha256Of } from '../import/fingerprint';
import { LIMITS } from '../import/input/limits';
import { TABLE_NAMES } from '../market/schema/tables';
import { note, Refusal } from '../text/note';
import { manualEntrySchema } from './manual-entry';
import { parseStored, scenarioSchema } from './scenario';

const WORKSPACE_FORMAT = 2;

const isJsonObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

const optionalText = z.optional(z.string());
const correction = z.object({
  madeFor: z.string(),
  table: z.optional(z.enum(TABLE_NAMES)),
  columns: z.optional(z.record(z.string(), z.string())),
  dateOrder: z.optional(z.enum(['dmy', 'mdy'])),
  decimalMark: z.optional(z.enum(['dot', 'comma'])),
  units: z.optional(z.record(z.string(), z.number())),
});
const sheet = z.object({
  ticker: optionalText,
  index: optionalText,
  date: optionalText,
  factsFrom: optionalText,
  dropBadRows: z.optional(z.boolean()),
  leaveOut: z.optional(z.boolean()),
});

/** All of a user's work but the bytes of the files. It is the same in the browser's store and in a workspace file. */
const manifestSchema = z.object({
  // Format 1 is format 2 without `manualEntries`, `definitions` and `factsFrom`.
  format: z.pipe(
    z.literal([1, WORKSPACE_FORMAT]),
    z.transform((): typeof WORKSPACE_FORMAT => WORKSPACE_FORMAT),
  ),
  files: z.array(z.object({ id: z.string(), name: z.string(), incidental: z.optional(z.boolean()) })),
  choices: z.object({
    corrections: z.optional(z.record(z.string(), correction)),
    sheets: z.optional(z.record(z.string(), sheet)),
    conflicts: z.optional(z.enum(['first', 'last'])),
  }),
  scenarios: z.array(z.object({ id: z.string(), scenario: scenarioSchema })),
  active: optionalText,
  funds: z.array(z.object({ name: z.string(), index: z.string(), size: z.number() })),
  manualEntries: z._default(z.array(manualEntrySchema), () => []),
  definitions: z._default(z.array(z.custom<object>(isJsonObject)), () => []),
});

export type Manifest = z.output<typeof manifestSchema>;

export interface Workspace {
  manifest: Manifest;
  /** In the order of the manifest's files. */
  blobs: Blob[];
}

export const parseManifest = (stored: unknown, name: string): Manifest =>
  parseStored(manifestSchema, stored, name, WORKSPACE_FORMAT);

const MANIFEST = 'workspace.json';
const CHECKSUMS = 'checksums.json';
const entryOf = (at: number): string => `files/${at + 1}`;

/** A ZIP archive of the manifest, the user's files untouched, and a SHA-256 of each. */
export async function packWorkspace({ manifest, blobs }: Workspace): Promise<Blob> {
  const { strToU8, zipSync } = await import('fflate');
  const parts = [
    [MANIFEST, new Blob([JSON.stringify(manifest, undefined, 1)])] as const,
    ...blobs.map((blob, at) => [entryOf(at), blob] as const),
  ];
  const entries: Record<string, Uint8Array> = {};
  const checksums: Record<string, string> = {};
  for (const [name, blob] of parts) {
    entries[name] = new Uint8Array(await blob.arrayBuffer());
    checksums[name] = await sha256Of(blob);
  }
  return new Blob([zipSync({ ...entries, [CHECKSUMS]: strToU8(JSON.stringify(checksums)) }, { level: 3 })], {
    type: 'application/zip',
  });
}

export async function unpackWorkspace(file: Blob, name: string): Promise<Workspace> {
  const { strFromU8, unzipSync } = await import('fflate');
  const damaged = new Refusal(note('stored.damaged', { name }));
  let entries: ReturnType<typeof unzipSync>;
  let unpacked = 0;
  try {
    entries = unzipSync(new Uint8Array(await file.arrayBuffer()), {
      filter: ({ originalSize }) => (unpacked += originalSize) <= 1.1 * LIMITS.unpackedBytes,
    });
  } catch {
    throw damaged;
  }
  const json = (entry: string): unknown => {
    const bytes = entries[entry];
    if (!bytes) throw damaged;
    try {
      return JSON.parse(strFromU8(bytes));
    } catch {
      throw damaged;
    }
  };
  const manifest = parseManifest(json(MANIFEST), name);
  const checksums = json(CHECKSUMS) as Record<string, string> | null;
  const blobs: Blob[] = [];
  for (const entry of [MANIFEST, ...manifest.files.map((_, at) => entryOf(at))]) {
    const blob = new Blob([entries[entry] ?? '']);
    if ((await sha256Of(blob)) !== checksums?.[entry]) throw damaged;
    blobs.push(blob);
  }
  return { manifest, blobs: blobs.slice(1) };
}
