import { runReview, type IndexReview, type Review } from './review';
import { versionAt, type RunContext } from '../../engine/rulebook';
import type { Month } from '../../market/calendar/day';
import type { Note } from '../../text/note';
import type { Scenario } from '../../workspace/scenario';
import { doubtsOn, type Checked } from '../data-checks/doubts';
import { itemAt } from '../../text/required';
import { exposureOfReview } from './exposure';
import { tradesAt, type Fund, type FundTrades } from './fund-trades';
import { openQuestions, type OpenQuestions } from './open-questions';

export interface Fingerprint {
  name: string;
  bytes: number;
  sha256: string;
}

export interface PackSources {
  runContext: RunContext;
  /** The same without the committee's decisions, where there are any. */
  alone?: RunContext;
  scenario?: Scenario;
  /** None for the sample. */
  inputs: Fingerprint[];
  data: Checked;
  funds?: readonly Fund[];
  /** The index that the summary leads with, if not the first. */
  index?: string;
}

/** All that goes into a review's papers. */
export interface ReviewPack extends Omit<PackSources, 'funds'>, FundTrades {
  review: Review;
  lead: IndexReview;
  /** The findings that touch the leading index. */
  doubts: Note[];
  byRulesAlone?: Review;
  questions: Map<string, OpenQuestions>;
  /** The findings that touch the review, the weightiest first, and then the importer's other remarks. */
  findings: Note[];
}

export function reviewPack(sources: PackSources, month: Month): ReviewPack {
  const { runContext, alone, data, funds = [] } = sources;
  const whole = runReview(runContext, month);
  const review = {
    ...whole,
    indices: whole.indices.filter(({ members, removed }) => members.length + removed.length > 0),
  };
  const lead = review.indices.find(({ code }) => code === sources.index) ?? itemAt(review.indices, 0);
  return {
    ...sources,
    lead,
    doubts: doubtsOn(data, exposureOfReview(runContext.market, review, [lead]), runContext.market).map(
      ({ what }) => what,
    ),
    runContext: { ...runContext, rulebook: versionAt(runContext.rulebook, month) },
    ...tradesAt(runContext, review, funds),
    review,
    findings: [...doubtsOn(data, exposureOfReview(runContext.market, review), runContext.market), ...data.findings].map(
      ({ what }) => what,
    ),
    byRulesAlone: alone && review.decisions.length > 0 ? runReview(alone, month) : undefined,
    questions: new Map(review.indices.map((index) => [index.code, openQuestions(runContext, review, index)])),
  };
}
