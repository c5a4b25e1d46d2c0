import type { Spot } from '../../market/schema/finding';
import { csvFile } from '../../reports/csv';
import { calendarFile } from '../../reports/ics';
import { tablesArchive, templateWorkbook } from '../../reports/workbooks/data-downloads';
import '../../rulebooks/words';
import type { Note } from '../../text/note';
import { packWorkspace, parseManifest, unpackWorkspace } from '../../workspace/workspace';
import type { ReviewRequest } from '../core/requests';
import { sourceRowsAt, type SourceRows } from '../loading/source-rows';
import { backtestView } from '../questions/backtest';
import { basketDateView, checkedEntry, checklistView } from '../questions/checklist';
import { announcementView, calendarView, provenanceView, questionsView, tradesView } from '../questions/committee';
import { dataView } from '../questions/data';
import { checkDefinitions, designChoices, readDefinition } from '../questions/design';
import { reviewDoubts } from '../questions/doubts';
import {
  attributionView,
  basketView,
  historyView,
  intradayView,
  performanceView,
  reconciliationView,
} from '../questions/history';
import { problemsView, sceneView } from '../questions/lessons';
import { loadSummary, type LoadSummary } from '../questions/load-summary';
import { needsView, outlookStockView, outlookView, trackRecordView } from '../questions/outlook';
import { overlayView } from '../questions/overlay';
import { packFile } from '../questions/pack';
import { labelsOf } from '../questions/review';
import { reasonsView, sourcesView } from '../questions/stock';
import {
  checkedScenario,
  closeCallsView,
  comparisonView,
  factsView,
  sweepView,
  thresholdsView,
} from '../questions/what-if';
import { firstHandlers, onWorkbench } from './first-handlers';
import type { Overview, Session } from './session';

/** For what needs no data. */
function plain<Request, Answer>(make: (request: Request) => Answer): (session: Session, request: Request) => Answer {
  return (_session, request) => make(request);
}

/** Everything that the page can ask. The worker carries these names, and knows nothing else of them. */
export const handlers = {
  ...firstHandlers,
  define(session: Session, stored: object[]): { faults: Note[][]; overview: Overview } {
    const { rulebooks, faults } = checkDefinitions(stored);
    return { faults, overview: session.define(JSON.stringify(stored), rulebooks) };
  },
  loadSummary: ({ workbench, before }: Session, request: ReviewRequest): LoadSummary =>
    loadSummary(before, workbench, request),
  sourceRows: ({ workbench, files }: Session, spot: Spot): Promise<SourceRows> =>
    sourceRowsAt(spot, workbench.data, files),
  storeCopies: async ({ files }: Session): Promise<void> => files?.storeCopies(),
  sampleFiles: async (session: Session): Promise<Blob> => tablesArchive((await session.sample()).market),

  data: onWorkbench(dataView),
  checklist: onWorkbench(checklistView),
  basketDate: onWorkbench(basketDateView),
  checkManualEntry: onWorkbench(checkedEntry),

  sources: onWorkbench(sourcesView),
  reasons: onWorkbench(reasonsView),
  doubts: onWorkbench(reviewDoubts),
  closeCalls: onWorkbench(closeCallsView),
  questions: onWorkbench(questionsView),
  announcement: onWorkbench(announcementView),
  trades: onWorkbench(tradesView),
  calendar: onWorkbench(calendarView),
  provenance: onWorkbench(provenanceView),
  pack: onWorkbench(packFile),

  outlook: onWorkbench(outlookView),
  outlookStock: onWorkbench(outlookStockView),
  needs: onWorkbench(needsView),
  trackRecord: onWorkbench(trackRecordView),

  history: onWorkbench(historyView),
  performance: onWorkbench(performanceView),
  attribution: onWorkbench(attributionView),
  basket: onWorkbench(basketView),
  reconciliation: onWorkbench(reconciliationView),
  intraday: onWorkbench(intradayView),

  labels: onWorkbench(labelsOf),
  facts: onWorkbench(factsView),
  comparison: onWorkbench(comparisonView),
  overlay: onWorkbench(overlayView),
  thresholds: onWorkbench(thresholdsView),
  sweep: onWorkbench(sweepView),
  checkScenario: onWorkbench(checkedScenario),

  designChoices: onWorkbench(designChoices),
  backtest: onWorkbench(backtestView),
  readDefinition: plain(readDefinition),

  scene: plain(sceneView),
  problems: plain(problemsView),

  csv: plain(csvFile),
  calendarFile: plain(calendarFile),
  template: plain(templateWorkbook),
  checkManifest: plain(({ stored, name }: { stored: unknown; name: string }) => parseManifest(stored, name)),
  packWorkspace: plain(packWorkspace),
  unpackWorkspace: plain((file: File) => unpackWorkspace(file, file.name)),
};
