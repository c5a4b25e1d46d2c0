import { gapsIn, readinessFor, tableSummaries, type Readiness, type TableSummary } from '../analysis/coverage';
import type { IndexReview, Review } from '../engine/review';
import { indexOf } from '../engine/schedule';
import type { Scale } from '../engine/trace';
import type { Statistic } from '../market/statistics';
import type { Sector, TableName } from '../market/tables';
import { note, Refusal, type Note } from '../messages/note';
import { RULEBOOKS } from '../rulebooks';
import type { Session } from './session';

export interface FileSummary {
  file: string;
  name: string;
  table: TableName;
  rows: number;
  columns: string[];
  ignored: string[];
}

export interface DataView {
  files: FileSummary[];
  tables: TableSummary[];
  findings: Note[];
  readiness: { rulebook: string; rules: Readiness[] }[];
}

export function dataView({ loaded: { market, extracts, warnings } }: Session): DataView {
  return {
    files: extracts.map(({ file, name, table, rows, columns, ignored }) => ({
      file,
      name,
      table,
      columns,
      ignored,
      rows: Array.isArray(rows) ? rows.length : rows.count,
    })),
    tables: tableSummaries(market),
    findings: [...warnings, ...gapsIn(market)],
    readiness: RULEBOOKS.map((rulebook) => ({ rulebook: rulebook.id, rules: readinessFor(market, rulebook) })),
  };
}

export interface ReviewRequest {
  rulebook: string;
  review: string;
  index: string;
}

export interface StockLabel {
  name?: string;
  sector?: Sector;
}

export interface ReviewView extends Omit<Review, 'indices' | 'statistics'> {
  request: ReviewRequest;
  name: Note;
  index: IndexReview;
  stocks: Map<string, StockLabel>;
}

export function reviewView(session: Session, request: ReviewRequest): ReviewView {
  const { market, rulebook } = session.setting(request.rulebook);
  const { code, name } = indexOf(rulebook, request.index);
  const { indices, statistics: _, ...review } = session.review(request.rulebook, request.review);
  const { capping, effective } = review.dates;
  const stocks = new Map(
    market.securities.map((security) => [
      security.tickerOn(effective),
      { name: security.fact('name', effective), sector: security.fact('sector', capping) },
    ]),
  );
  return { ...review, request, name, index: indices.find((index) => index.code === code)!, stocks };
}

export interface StockView {
  ticker: string;
  /** The indices of the family that hold it after the review. */
  indices: string[];
  statistics: (Scale & Statistic)[];
}

export function stockView(session: Session, request: ReviewRequest, ticker: string): StockView {
  if (!session.loaded.market.knows(ticker)) throw new Refusal(note('refusal.noSuchStock', { ticker }));
  const { indices, statistics } = session.review(request.rulebook, request.review);
  return {
    ticker,
    indices: indices
      .filter(({ members }) => members.some((member) => member.ticker === ticker))
      .map(({ code }) => code),
    statistics: statistics.flatMap(({ measure, unit, statistic }) => {
      const found = statistic(ticker);
      return found ? [{ measure, unit, ...found }] : [];
    }),
  };
}
