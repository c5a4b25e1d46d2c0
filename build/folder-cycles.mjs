// A lint rule: no two folders of src import each other, directly or through others. Types count too.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const RELATIVE_IMPORT = /(?:from|import)\s*\(?\s*'(\.[^']*)'/g;

function folderImportedBy(file, specifier) {
  const target = path.resolve(path.dirname(file), specifier);
  const isFolder = !existsSync(`${target}.ts`) && existsSync(path.join(target, 'index.ts'));
  return isFolder ? target : path.dirname(target);
}

/** An import joins the two folders at which its paths part. The files that lie directly in a folder are its `*`. */
function linkOf(file, specifier) {
  const from = [...path.dirname(file).split(path.sep), '*'];
  const to = [...folderImportedBy(file, specifier).split(path.sep), '*'];
  const parting = from.findIndex((name, depth) => name !== to[depth]);
  if (parting < 0) return undefined;
  return { from: from.slice(0, parting + 1).join('/'), to: to.slice(0, parting + 1).join('/') };
}

function linksUnder(root) {
  const links = new Map();
  const names = readdirSync(root, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  for (const file of names.map((name) => path.join(root, name))) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const link = linkOf(file, specifier);
      if (link) links.set(link.from, (links.get(link.from) ?? new Set()).add(link.to));
    }
  }
  return links;
}

/** The shortest chain of imports from one folder to another, if there is one. */
function chainBetween(links, from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [folder, chain] of chains) {
    for (const next of links.get(folder) ?? []) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return chains.get(to);
}

let links;

function create(context) {
  links ??= linksUnder(path.resolve(context.cwd, 'src'));
  const check = ({ source }) => {
    const link = source?.value?.startsWith('.') && linkOf(context.filename, source.value);
    const wayBack = link && chainBetween(links, link.to, link.from);
    if (!wayBack) return;
    const cycle = [link.from, ...wayBack].map((folder) => path.basename(folder)).join(' → ');
    context.report({ node: source, message: `Folders import each other: ${cycle}` });
  };
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    ExportAllDeclaration: check,
    ExportNamedDeclaration: check,
  };
}

export default { meta: { name: 'folders' }, rules: { 'no-cycle': { create } } };
