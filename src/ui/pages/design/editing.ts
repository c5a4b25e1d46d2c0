import { t } from '../../../text/say';
import type { Definition } from '../../../workbench/page/types';
import { go } from '../../state/address';
import { useDefinitions } from '../../state/definitions';

const all = (): Definition[] => useDefinitions.getState().definitions as Definition[];

const isCode = (code: string): boolean => /^[A-Z][A-Z0-9-]{0,23}$/.test(code);

export function faultOfCode(code: string, edited: Definition): string | undefined {
  if (!isCode(code)) return t('stored.needs.code');
  return all().some((other) => other !== edited && other.code === code) ? t('design.codeInUse', { code }) : undefined;
}

/** One whose code is in use gets a number, so that nothing is overwritten. */
export function addDefinition(definition: Definition): void {
  let { code } = definition;
  for (let number = 2; all().some((other) => other.code === code); number++)
    code = `${definition.code.slice(0, 20)}-${number}`;
  useDefinitions.setState({ definitions: [...all(), { ...definition, code }] });
  go({ code }, all().length > 1 ? 'push' : 'replace');
}

export function replaceDefinition(old: Definition, changes: Partial<Definition>): void {
  // A part that is switched off leaves no key behind.
  const changed = JSON.parse(JSON.stringify({ ...old, ...changes })) as Definition;
  useDefinitions.setState({ definitions: all().map((definition) => (definition === old ? changed : definition)) });
  if (changed.code !== old.code) go({ code: changed.code }, 'replace');
}

export function deleteDefinition(old: Definition): void {
  useDefinitions.setState({ definitions: all().filter((definition) => definition !== old) });
  go({ code: undefined }, 'replace');
}
