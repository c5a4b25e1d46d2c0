import { isWorkspace } from '../import/containers/names';
import type { InputFile } from '../import/input/grid';
import { note, Refusal } from '../text/note';
import type { Manifest } from '../workspace/workspace';
import { filesAt } from '../workbench/node/files';

export interface Inputs {
  files: InputFile[];
  /** Where one of the paths is a workspace file. */
  manifest?: Manifest;
}

/** The files that the paths name, with a workspace's own in its place. */
export async function inputsAt(paths: readonly string[]): Promise<Inputs> {
  const files = await filesAt(paths);
  const [saved, another] = files.filter(({ name }) => isWorkspace(name));
  if (!saved) return { files };
  if (another) throw new Refusal(note('cli.twoWorkspaces', { paths: [saved.name, another.name] }));
  const { unpackWorkspace } = await import('../workspace/workspace');
  const { manifest, blobs } = await unpackWorkspace(saved.blob, saved.name);
  const own = manifest.files.map(({ name, incidental }, at): InputFile => ({ name, incidental, blob: blobs[at]! }));
  if (own.length === 0 && files.length === 1) throw new Refusal(note('cli.noFiles', { path: saved.name }));
  // A row is known by its file's name, so a newer file of the same name must not pass for the stored one.
  const renamed = (file: InputFile): InputFile =>
    own.some(({ name }) => name === file.name) ? { ...file, name: `./${file.name}` } : file;
  return { files: files.flatMap((file) => (file === saved ? own : renamed(file))), manifest };
}
