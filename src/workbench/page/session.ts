import { HOME_CURRENCY } from '../../analysis/performance/currency';
import { rulebookOptions, type RulebookOptions } from '../../analysis/review/rulebook-options';
import type { Rulebook } from '../../engine/rulebook';
import { required } from '../../market/basics/collections';
import type { FindingRow } from '../../market/schema/finding';
import { sampleMarket, type Published } from '../../sample';
import type { Job } from '../core/job';
import { Workbench, type Data } from '../core/workbench';
import type { DataSet as FileSet } from '../loading/data-set';
import type { FileCache, PageFile, ParsedCopies } from '../loading/file-cache';
import type { SheetView } from '../questions/data';

/** What the page has loaded. No files means the sample. */
export interface DataSet extends FileSet<PageFile> {
  /** The files are those in the browser's store, which may have parsed copies of them. */
  stored?: boolean;
}

/** Why a load cannot go ahead until the user has said more. */
export interface Held {
  sheets: SheetView[];
  conflicts: FindingRow[];
}

/** What the whole page needs to know about the data in hand. */
export interface Overview {
  sample: boolean;
  stocks: number;
  rulebooks: RulebookOptions[];
  currencies: string[];
  /** The user's definitions as the page last sent them, in JSON. */
  definitions: string;
}

/** What only the browser can supply. */
export interface Host {
  publishedSample(): Promise<Published>;
  parsedCopies: ParsedCopies;
}

/** One visit to the page: the workbench on the data in hand, which each load replaces. */
export class Session {
  /** On the user's own data before the last load, to say what it changed. */
  before?: Workbench;
  /** Made at the first load of the user's own files, since a visit to the sample does not fetch the importer. */
  files?: FileCache;
  private current?: Workbench;
  private definitions = { text: '[]', rulebooks: [] as readonly Rulebook[] };

  constructor(readonly host: Host) {}

  get workbench(): Workbench {
    return required(this.current, 'the data');
  }

  async sample(): Promise<Data> {
    return { market: sampleMarket(await this.host.publishedSample()), sheets: [], files: [], findings: [] };
  }

  /** The workbench only changes once the new data have been put together, so a load that fails leaves the old ones. */
  async load(dataSet: DataSet, job: Job): Promise<Overview | Held> {
    const ownData = this.current?.isSample ? undefined : this.current;
    const read = dataSet.files.length > 0 || ownData ? await this.read(dataSet, job) : undefined;
    if (read && 'conflicts' in read) return read;
    if (read || !this.current?.isSample)
      this.current = new Workbench(read ?? (await this.sample()), this.definitions.rulebooks);
    this.before = read && ownData;
    return this.overview();
  }

  define(text: string, rulebooks: readonly Rulebook[]): Overview {
    this.definitions = { text, rulebooks };
    this.current = this.workbench.withDefinitions(rulebooks);
    this.before = this.before?.withDefinitions(rulebooks);
    return this.overview();
  }

  /** Nothing, if every sheet is left out. */
  private async read(dataSet: DataSet, job: Job): Promise<Data | Held | undefined> {
    const { assembleData, FileCache, sheetView } = await import('./importer');
    const files = (this.files ??= new FileCache(this.host.parsedCopies));
    if (dataSet.stored) await files.recall(dataSet.files);
    const sheets = await files.sheetsOf(dataSet.files, dataSet.choices, job);
    const data = sheets.every(({ leftOut }) => leftOut) ? undefined : assembleData(sheets, dataSet);
    if (data && 'conflicts' in data) return { sheets: data.sheets.map(sheetView), conflicts: data.conflicts };
    files.keepOnly(dataSet.files);
    return data;
  }

  private overview(): Overview {
    const { workbench } = this;
    const { market } = workbench.data;
    const today = new Date().toISOString().slice(0, 10);
    const quoted = market.tables.fx.map((row) => row.currency).sort();
    return {
      sample: workbench.isSample,
      stocks: market.securities.length,
      rulebooks: workbench.rulebooks.map(({ id }) =>
        rulebookOptions(workbench.runContext({ rulebook: id }), today, workbench.isSample),
      ),
      currencies: [...new Set([HOME_CURRENCY, ...quoted])],
      definitions: this.definitions.text,
    };
  }
}
