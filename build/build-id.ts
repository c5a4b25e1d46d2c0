import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

/** Differs whenever the code does, so that no build trusts what another has parsed. */
export function buildId(): string {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const hash = createHash('sha256');
  for (const file of [...sources.sort().map((name) => `src/${name}`), 'package-lock.json'])
    hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 16);
}
