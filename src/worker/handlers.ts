import { scheduledReview } from '../engine/timeline/schedule';
import { csvFile } from '../reports/csv';
import { tablesArchive, templateWorkbook } from '../reports/workbooks/data-downloads';
import { calendarFile } from '../reports/ics';
import type { Spot } from '../market/schema/finding';
import type { Note } from '../text/note';
import { parseJson, parseJsonFile, parseScenario, type Scenario } from '../workspace/scenario';
import { packWorkspace, parseManifest, unpackWorkspace, type Manifest, type Workspace } from '../workspace/workspace';
import {
  basketDateView,
  checkedEntry,
  checklistView,
  loadSummary,
  reasonsView,
  sourcesView,
} from '../workbench/questions/checklist';
import {
  announcementView,
  calendarView,
  doubtsView,
  packFile,
  provenanceView,
  questionsView,
  tradesView,
} from '../workbench/questions/committee';
import { dataView } from '../workbench/questions/data';
import {
  attributionView,
  basketView,
  historyView,
  intradayView,
  performanceView,
  reconciliationView,
  type HistoryRequest,
  type HistoryView,
  type Replayed,
} from '../workbench/questions/history';
import { backtestView, define, designChoices, readDefinition } from '../workbench/questions/design';
import type { Job } from './job';
import { problemsView, sceneView } from '../workbench/questions/lessons';
import type { SourceRows } from './library';
import { library } from './loading';
import { fetchSample, onSession, opening, overviewWith, session, type Overview } from './opening';
import { needsView, outlookStockView, outlookView, trackRecordView } from '../workbench/questions/outlook';
import { byRulesAlone } from '../workbench/session/session';
import { labelsOf } from '../workbench/questions/review';
import {
  closeCallsView,
  comparisonView,
  factsView,
  overlayView,
  sweepView,
  thresholdsView,
} from '../workbench/questions/what-if';
import './words';

function onReplay<More, View>(
  view: (replayed: Replayed<More>) => View,
): (request: HistoryRequest & More, job: Job) => Promise<View> {
  return async (request, job) => {
    const own = session();
    return view({
      runContext: own.runContext(request),
      run: await own.replay(request, job),
      request,
      data: own.loaded,
    });
  };
}

/** The one interface between the page and everything else. Each handler takes a request and its job. */
export const handlers = {
  ...opening,
  sourceRows: (spot: Spot): Promise<SourceRows> => library.rowsAt(spot, session().loaded),
  storeCopies: (): Promise<void> => library.storeCopies(),
  data: onSession(dataView),
  checklist: onSession(checklistView),
  basketDate: onSession(basketDateView),
  loadSummary: onSession(loadSummary),
  checkManualEntry: onSession(checkedEntry),
  sources: onSession(sourcesView),
  reasons: onSession(reasonsView),

  async history(request: HistoryRequest, job: Job): Promise<HistoryView> {
    const [view, alone] = [onReplay(historyView), byRulesAlone(request)];
    return { ...(await view(request, job)), byRulesAlone: alone && (await view(alone, job)).price };
  },
  performance: onReplay(performanceView),
  attribution: onReplay(attributionView),
  basket: onReplay(basketView),
  reconciliation: onReplay(reconciliationView),
  intraday: onReplay(intradayView),

  labels: onSession(labelsOf),
  facts: onSession(factsView),
  comparison: onSession(comparisonView),
  overlay: onSession(overlayView),
  thresholds: onSession(thresholdsView),
  closeCalls: onSession(closeCallsView),
  sweep: onSession(sweepView),

  outlook: onSession(outlookView),
  outlookStock: onSession(outlookStockView),
  needs: onSession(needsView),
  trackRecord: onSession(trackRecordView),

  doubts: onSession(doubtsView),
  questions: onSession(questionsView),
  announcement: onSession(announcementView),
  trades: onSession(tradesView),
  calendar: onSession(calendarView),
  provenance: onSession(provenanceView),
  pack: onSession(packFile),
  calendarFile,
  csv: csvFile,

  define: (stored: object[]): { faults: Note[][]; overview: Overview } => ({
    faults: define(stored),
    overview: overviewWith(stored),
  }),
  readDefinition,
  designChoices: onSession(designChoices),
  backtest: onSession(backtestView),

  scene: sceneView,
  problems: problemsView,

  /** Checks a scenario before it is kept, so that only one that opens again is ever stored. */
  checkScenario({ stored, name, rulebook }: { stored: unknown; name: string; rulebook?: string }): Scenario {
    const scenario = parseScenario(
      stored instanceof Uint8Array
        ? parseJsonFile(stored, name)
        : typeof stored === 'string'
          ? parseJson(stored, name)
          : stored,
      name,
    );
    const runContext = rulebook === undefined ? undefined : session().runContext({ rulebook, scenario });
    for (const { review } of runContext?.decisions ?? []) if (review) scheduledReview(runContext!, review);
    return scenario;
  },
  checkManifest: ({ stored, name }: { stored: unknown; name: string }): Manifest => parseManifest(stored, name),
  packWorkspace,
  unpackWorkspace: (file: File): Promise<Workspace> => unpackWorkspace(file, file.name),

  template: (): Promise<Blob> => templateWorkbook(),
  sampleFiles: async (): Promise<Blob> => tablesArchive(await fetchSample()),
};

export type Handlers = typeof handlers;
