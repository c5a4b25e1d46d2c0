import { tickersOn } from '../../engine/basket';
import type { ReviewDates } from '../../engine/review-rules';
import { narrowedTo, type RunContext } from '../../engine/rulebook';
import { advanceTo } from '../../engine/timeline/advance';
import { warning, type Warning } from '../../engine/warning';
import { required, tickersOf } from '../../market/basics/collections';
import { earlier, type Day, type Month } from '../../market/calendar/day';
import { eveOf } from '../../market/securities/security';
import { averageVolume } from '../../market/statistics/statistics';
import { note, Refusal, type Note } from '../../text/note';
import { proForma } from '../review/fund-trades';
import { verdictOn } from '../review/reasons';
import { weighedAtCloses, chosenAt, runReview, timelineTo, type IndexReview, type Review } from '../review/review';
import { weightCauses, type WeightCauses } from '../review/weight-causes';
import { blindSpots, type BlindSpot } from './blind-spots';
import { fanOf, type Fan } from './fan';
import { eachInTurn } from './first-flip';
import { needsOf, type StockNeeds } from './needs';
import { Tally, type StockOdds } from './odds';
import { FEWEST_DAYS, recentDays } from './recent-trading';
import { isOpen, Simulation, type Question } from './simulation';

export interface StockOutlook extends StockOdds {
  /** Why it is in or out on the steady path, or in the result. */
  verdict: Note;
  /** The mean matched volume of the last 20 sessions. */
  volume?: number;
  close?: number;
}

export interface Outlook {
  index: string;
  month: Month;
  kind: Review['kind'];
  dates: ReviewDates;
  /** The last day with prices. */
  asOf: Day;
  /** Trading days up to the data date. With none, the odds are the review's result. */
  daysLeft: number;
  runs: number;
  /** Without a basket in force, nobody enters or leaves, and there are no flows. */
  hasBasket: boolean;
  stocks: StockOutlook[];
  /** On the steady path, or in the result. */
  weights?: WeightCauses;
  reserve: readonly string[];
  blindSpots: BlindSpot[];
  /** What makes all the odds too sure. */
  caveats: Warning[];
  warnings: Warning[];
}

export interface StockDetail extends StockOutlook {
  fan?: Fan;
}

/** The leavers that would stay, if none of the entrants came. */
function displacedOn(runContext: RunContext, month: Month, { code: index, added, removed }: IndexReview): string[] {
  const barred = added.map((ticker) => ({ action: 'exclude', ticker, index, review: month, reason: '' }) as const);
  const { tickers } = chosenAt(
    { ...runContext, decisions: [...(runContext.decisions ?? []), ...barred] },
    month,
    index,
  );
  return removed.filter((ticker) => tickers.includes(ticker));
}

function caveatsOn({ statistics }: Review, { members }: IndexReview): Warning[] {
  const tickers = tickersOf(members);
  const given = statistics.filter(({ statistic }) => tickers.some((ticker) => statistic(ticker)?.method === 'given'));
  const untraded = statistics.some(
    ({ needs, of }) => needs !== 'close' && tickers.every((ticker) => of(ticker) === undefined),
  );
  return [
    ...(given[0]
      ? [warning(note('outlook.readyMade', { measures: given.map(({ measure }) => note(`measure.${measure}`)) }))]
      : []),
    ...(untraded ? [warning(note('outlook.noTrading'))] : []),
  ];
}

/** The odds at one review, which sharpen as more paths are run. */
export class Forecast {
  /** The review on the days so far. */
  readonly preview: Review;
  private readonly simulation?: Simulation;
  private readonly tally: Tally;
  private readonly steady: IndexReview;
  private readonly displaced: string[];
  private readonly fixed: Omit<Outlook, 'runs' | 'stocks'>;

  constructor(
    private readonly question: Question,
    seed?: number,
  ) {
    const { month, index } = question;
    const runContext = narrowedTo(question.runContext, index);
    const days = recentDays(runContext.market).length;
    if (days === 0 || (isOpen(question) && days < FEWEST_DAYS))
      throw new Refusal(note('outlook.tooFewDays', { needed: FEWEST_DAYS, days }));
    this.preview = runReview(runContext, month);
    const { dates, kind, warnings } = this.preview;
    const asOf = runContext.market.calendar.last ?? dates.data;
    this.simulation = isOpen(question) ? new Simulation(question, seed) : undefined;
    this.steady = this.simulation?.steady ?? this.previewed;
    const { simulation, steady } = this;

    const { state: empty, context } = timelineTo(runContext, this.preview);
    const { state } = advanceTo(empty, earlier(asOf, dates.data), context);
    const inForce = state.baskets.get(index);
    // A basket that is only stated from a later day is all that there is to compare with.
    const present = inForce
      ? {
          date: inForce.date,
          tickers: tickersOn(inForce.members.keys(), dates.effective),
          members: weighedAtCloses(
            inForce.members,
            state.day,
            steady.weighedOn,
            dates.effective,
            state.rules.treatment(steady.code, runContext.market),
          ),
        }
      : steady.previous;
    const hasBasket = !!steady.previous && !steady.previous.partial;
    this.tally = new Tally(new Set(hasBasket ? present?.tickers : []));
    this.displaced = hasBasket && simulation ? displacedOn(simulation.runContext, month, steady) : [];
    if (!simulation) this.tally.add(steady, proForma(runContext, this.preview, steady));

    // A stock that another index lacks data for may end up in this one.
    const isOfAnother = (found: Warning): boolean => (found.index ?? index) !== index && !found.input;
    this.fixed = {
      index,
      month,
      kind,
      dates,
      asOf,
      daysLeft: simulation?.daysLeft.length ?? 0,
      hasBasket,
      weights: weightCauses(runContext.market, present, steady),
      reserve: steady.reserve,
      blindSpots: blindSpots(simulation?.runContext ?? runContext, month, steady),
      caveats: simulation ? caveatsOn(this.preview, steady) : [],
      warnings: warnings.filter((what) => what.code !== 'warning.preview' && !isOfAnother(what)),
    };
  }

  get previewed(): IndexReview {
    const { index } = this.question;
    return required(
      this.preview.indices.find(({ code }) => code === index),
      `the review of ${index}`,
    );
  }

  /** Runs paths until there are so many. It yields the share done. */
  *after(runs: number): Generator<number, Outlook> {
    const { simulation, tally } = this;
    while (simulation && tally.runs < runs) {
      const { result, proForma: trades } = simulation.reviewOn(tally.runs);
      tally.add(result, trades);
      yield tally.runs / runs;
    }
    return { ...this.fixed, runs: tally.runs, stocks: tally.all().map((odds) => this.described(odds)) };
  }

  detailOf(ticker: string): StockDetail {
    const { simulation, tally } = this;
    const stock = this.described(tally.oddsOf(ticker));
    const [stop] = stock.stops;
    const preview = { steps: this.previewed.steps, day: this.fixed.asOf };
    return { ...stock, fan: simulation && stop && fanOf(simulation, tally, preview, ticker, stop) };
  }

  needsOf(tickers: readonly string[]): Generator<number, StockNeeds[]> {
    const { simulation } = this;
    return eachInTurn(simulation ? tickers : [], (ticker) => needsOf(required(simulation, 'the simulation'), ticker));
  }

  private described(odds: StockOdds): StockOutlook {
    const { ticker, pushedOutBy } = odds;
    const { steps, members, added } = this.steady;
    const day = earlier(this.fixed.asOf, eveOf(this.fixed.dates.effective));
    const security = this.question.runContext.market.security(ticker);
    return {
      ...odds,
      pushedOutBy:
        pushedOutBy.length === 0 && this.displaced.includes(ticker)
          ? added.filter((other) => this.tally.chanceOf(other) >= 0.9 - odds.odds)
          : pushedOutBy,
      verdict: verdictOn(steps, ticker, tickersOf(members).includes(ticker)),
      volume: averageVolume(security, day),
      close: security.closeOn(day),
    };
  }
}
