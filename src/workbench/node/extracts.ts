import { info, type Warning } from '../../engine/warning';
import type { Sheet } from '../../import/rows/sheet';
import { note, type Note } from '../../text/note';
import type { Source } from '../api/options';
import type { Job } from '../core/job';
import { Recent } from '../core/recent';
import { Workbench } from '../core/workbench';
import { assembleData } from '../loading/data-set';
import { inputsOf, type Inputs } from './inputs';
import { readInputs, type ReadingOptions } from './reading';
import { firstFaults, problemsOfSheet, warningOfFinding } from './remedies';

/** The files, read in one way: a workbench on them, or the problems that stand in the way of one. */
export interface Load {
  sheets: Sheet[];
  workbench?: Workbench;
  problems: Note[];
  /** On how the call's options were applied. */
  remarks: Warning[];
  /** On what the files hold. */
  findings: Warning[];
}

const LOADS_KEPT = 2;

function keyOf({ dateOrder, decimalMark, priceUnit, basket, column, adjustedCloses, list }: ReadingOptions): string {
  return JSON.stringify([dateOrder, decimalMark, priceUnit, basket, column, adjustedCloses, list]);
}

const hasUnnamedList = ({ sheets }: Load): boolean =>
  sheets.some(({ findings }) => findings.some(({ what }) => what.code === 'input.unnamedList'));

/** The files of a call or a script. They are read again only when a call asks for them to be read in another way. */
export class Extracts {
  private opened?: Promise<Inputs>;
  private readonly loads = new Recent<Load>(LOADS_KEPT);

  constructor(private readonly sources: readonly Source[]) {}

  /** Nothing is opened until it is needed, so that a wrong call is refused as such whatever its paths. */
  inputs(): Promise<Inputs> {
    return (this.opened ??= inputsOf(this.sources));
  }

  async load(options: ReadingOptions, job: Job): Promise<Load> {
    const withoutList = this.loads.get(keyOf({ ...options, list: undefined }));
    if (withoutList && !hasUnnamedList(withoutList)) return withoutList;
    const load = this.loads.get(keyOf(options)) ?? (await this.read(options, job));
    this.loads.set(keyOf(options), load);
    return load;
  }

  private async read(options: ReadingOptions, job: Job): Promise<Load> {
    const inputs = await this.inputs();
    const { choices = {}, manualEntries = [] } = inputs.manifest ?? {};
    const { sheets, warnings: remarks } = await readInputs(inputs, options, job);
    const data = assembleData(sheets, { files: inputs.files, choices, manualEntries });
    if ('conflicts' in data) {
      const problems = [...data.sheets.flatMap(problemsOfSheet), ...firstFaults(data.conflicts)];
      return { sheets, problems, remarks, findings: [] };
    }
    const count = manualEntries.length;
    const findings = [
      ...(count > 0 ? [info(note('manual.inWorkspace', { count }))] : []),
      ...data.findings.map((finding) => warningOfFinding('data.finding', finding)),
    ];
    return { sheets, workbench: new Workbench(data), problems: [], remarks, findings };
  }
}
