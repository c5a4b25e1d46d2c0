import { readFile } from 'node:fs/promises';
import { setDefined } from '../rulebooks';
import { rulebookFrom } from '../rulebooks/defined';
import { note, Refusal } from '../text/note';
import { parseDefinition } from '../workspace/definition';
import { parseJsonFile } from '../workspace/scenario';

/** Reads an index definition, and gives the id that it then has as a rulebook. */
export async function defineFrom(path: string): Promise<string> {
  const bytes = await readFile(path).catch(() => Promise.reject(new Refusal(note('cli.notFound', { path }))));
  const rulebook = rulebookFrom(parseDefinition(parseJsonFile(bytes, path), path));
  setDefined([rulebook]);
  return rulebook.id;
}
