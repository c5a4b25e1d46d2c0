import { readFile } from 'node:fs/promises';
import { isWorkspace } from '../../import/containers/names';
import type { InputFile } from '../../import/input/grid';
import { required } from '../../market/basics/collections';
import { note, Refusal } from '../../text/note';
import type { Manifest } from '../../workspace/workspace';
import type { Source } from '../api/options';
import { filesAt } from './files';

export interface Inputs {
  files: InputFile[];
  /** Where one of the sources is a workspace file. */
  manifest?: Manifest;
}

async function filesOf(sources: readonly Source[]): Promise<InputFile[]> {
  const paths = sources.filter((source) => typeof source === 'string');
  const inMemory = sources
    .filter((source) => typeof source !== 'string')
    .map(({ name, bytes }) => ({ name, blob: new Blob([bytes as BlobPart]) }));
  return [...(await filesAt(paths)), ...inMemory];
}

/** The files that the sources name, with a workspace's own in its place. */
export async function inputsOf(sources: readonly Source[]): Promise<Inputs> {
  const files = await filesOf(sources);
  const [workspace, another] = files.filter(({ name }) => isWorkspace(name));
  if (!workspace) return { files };
  if (another) throw new Refusal(note('cli.twoWorkspaces', { paths: [workspace.name, another.name] }));

  const { unpackWorkspace } = await import('../../workspace/workspace');
  const { manifest, blobs } = await unpackWorkspace(workspace.blob, workspace.name);
  const stored = manifest.files.map(({ name, incidental }, position): InputFile => ({
    name,
    incidental,
    blob: required(blobs[position], name),
  }));
  if (stored.length === 0 && files.length === 1) throw new Refusal(note('cli.noFiles', { path: workspace.name }));

  // A row is known by its file's name, so a newer file of the same name must not pass for the stored one.
  const toldApart = (file: InputFile): InputFile =>
    stored.some(({ name }) => name === file.name) ? { ...file, name: `./${file.name}` } : file;
  return { files: files.flatMap((file) => (file === workspace ? stored : toldApart(file))), manifest };
}

export async function jsonAt(path: string): Promise<unknown> {
  const { parseJsonFile } = await import('../../workspace/scenario');
  const bytes = await readFile(path).catch(() => Promise.reject(new Refusal(note('cli.notFound', { path }))));
  return parseJsonFile(bytes, path);
}
