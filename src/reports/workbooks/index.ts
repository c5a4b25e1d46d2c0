import type { ReviewPack } from '../../analysis/review/review-pack';
import { t } from '../../text/say';
import { printing } from './printing';
import { decisions, manualEntries, parameters, provenance, rulesAlone, warnings } from './record-sheets';
import { changes, constituents, reserves, trades, weights } from './result-sheets';
import { sheetOf } from './sheet';
import { cappingIterations, stepTables } from './step-sheets';
import { summary } from './summary';

/** The review pack. It has no date of making, so the same inputs give the same cells. */
export async function packWorkbook(pack: ReviewPack): Promise<Blob> {
  const { default: writeWorkbook } = await import('write-excel-file/universal');
  const tables = [
    summary,
    changes,
    constituents,
    weights,
    reserves,
    decisions,
    ...(pack.byRulesAlone ? [rulesAlone] : []),
    ...(pack.funds.length + pack.tradeNotes.length > 0 ? [trades] : []),
    stepTables,
    cappingIterations,
    parameters,
    warnings,
    manualEntries,
    provenance,
  ].flatMap((make) => make(pack));
  const sheets = tables.map(sheetOf);
  const { runContext, review, scenario } = pack;
  const title = [t('pack.title', { rulebook: runContext.rulebook.name, month: review.month }), scenario?.name];
  return writeWorkbook(sheets, {
    fontFamily: 'Calibri',
    fontSize: 11,
    features: [printing(tables, sheets, title.filter(Boolean).join(' · '))],
  }).toBlob();
}
