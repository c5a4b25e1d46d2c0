import type { Rulebook } from '../../engine/rulebook';
import { rulebookFrom } from '../../rulebooks/defined';
import { MEASURE_UNITS, type Definition } from '../../rulebooks/defined/definition';
import { TEMPLATES } from '../../rulebooks/defined/templates';
import { Refusal, type Note } from '../../text/note';
import { parseDefinition } from '../../workspace/definition';
import { parseJsonFile } from '../../workspace/scenario';
import type { Workbench } from '../core/workbench';

/** Makes rulebooks of the stored definitions, and gives the faults of each. One that is refused is not run. */
export function checkDefinitions(definitions: readonly Partial<Definition>[]): {
  rulebooks: Rulebook[];
  faults: Note[][];
} {
  const rulebooks: Rulebook[] = [];
  const faults = definitions.map((stored) => {
    try {
      rulebooks.push(rulebookFrom(parseDefinition(stored, String(stored.code ?? ''))));
      return [];
    } catch (error) {
      if (error instanceof Refusal) return error.problems;
      throw error;
    }
  });
  return { rulebooks, faults };
}

export async function readDefinition(file: File): Promise<Definition> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return parseDefinition(parseJsonFile(bytes, file.name), file.name);
}

/** What the Design page offers to choose from. */
export interface DesignChoices {
  templates: typeof TEMPLATES;
  units: typeof MEASURE_UNITS;
  columns: string[];
}

export const designChoices = ({ data }: Workbench): DesignChoices => ({
  templates: TEMPLATES,
  units: MEASURE_UNITS,
  columns: data.market.ownColumns,
});
