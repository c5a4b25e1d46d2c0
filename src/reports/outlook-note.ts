import { distanceOf, type StockNeeds } from '../analysis/outlook/needs';
import type { Range } from '../analysis/outlook/odds';
import type { Outlook, StockOutlook } from '../analysis/outlook/outlook';
import type { Fund } from '../analysis/review/fund-trades';
import { CAUSES } from '../analysis/review/weight-causes';
import { formatFigure, signed } from '../text/format';
import type { Note, Unit } from '../text/note';
import { say, t } from '../text/say';
import {
  contenders,
  describeLimits,
  describeNeeds,
  describeRivals,
  describeTrade,
  describeVerdict,
} from './outlook-words';
import { flowsOf, formatChance, formatOdds, headlineOf, isLikely, standingOf, stepOf } from './outlook-words';
import { textTable } from './text-table';

export interface NoteSection {
  heading: string;
  items?: { lead: string; text: string }[];
  /** The first row is the header. */
  table?: string[][];
  remarks: string[];
}

export interface OutlookNote {
  title: string;
  headline: string;
  standing: string;
  sections: NoteSection[];
}

/** What fits two pages. */
const MOST = { changes: 6, watched: 3, rows: 8, doubts: 4 };
/** A need that is further off than this, as a logarithm, is not the risk that the odds show. */
const WITHIN_REACH = { price: 0.3, volume: 1.2 };
/** The odds between which a place is in doubt. */
const IN_DOUBT = { above: 0.02, below: 0.98 };
const MOST_NAMED = 30;

/** The stocks that the note explains. Of many likely changes, those are the least sure. */
export function noteStocks(
  outlook: Outlook,
): Record<'changes' | 'moreChanges' | 'watched' | 'moreWatched', StockOutlook[]> {
  // Without a basket every member is an entrant, and only the doubtful ones are news.
  const all = contenders(outlook).filter(({ odds }) => outlook.hasBasket || odds < IN_DOUBT.below);
  const likely = all.filter(isLikely);
  const others = all.filter((stock) => !isLikely(stock));
  return {
    changes: likely.slice(-MOST.changes).sort((a, b) => Number(a.member) - Number(b.member)),
    moreChanges: likely.slice(0, -MOST.changes),
    watched: others.slice(0, MOST.watched),
    moreWatched: others.slice(MOST.watched),
  };
}

const figure = (value: number, unit: Unit, digits: number): string => formatFigure({ value, unit, digits });

export function formatRange({ low, high }: Range, unit: Unit, digits: number): string {
  return t('outlook.between', { low: figure(low, unit, digits), high: figure(high, unit, digits) });
}

function flowsSection(outlook: Outlook, funds: readonly Fund[]): NoteSection[] {
  const { flows, about } = flowsOf(outlook, funds);
  const open = outlook.daysLeft > 0;
  const ranged = (range: Range | undefined, unit: Unit, digits: number): string =>
    !range ? '–' : signed(figure(range.mean, unit, digits)) + (open ? ` (${formatRange(range, unit, digits)})` : '');
  const rows = flows
    .filter(({ bought }) => bought.shares.mean !== 0)
    .slice(0, MOST.rows)
    .map(({ ticker, weight, bought: { value, shares, days } }) => [
      ticker,
      figure(weight.mean, 'ratio', 2),
      ranged(value, 'VND', 1),
      ranged(shares, 'shares', 0),
      ranged(days, 'points', 2),
    ]);
  const header = [
    t('column.ticker'),
    t('column.withUnit', { name: t(open ? 'outlook.meanWeight' : 'column.weight'), unit: t('unit.ratio') }),
    t('column.withUnit', { name: t('outlook.bought'), unit: t('unit.VND') }),
    t('outlook.sharesBought'),
    t('trades.days'),
  ];
  return outlook.hasBasket && rows.length > 0
    ? [{ heading: t('outlook.largestFlows'), table: [header, ...rows], remarks: [about] }]
    : [];
}

function causesSection({ weights, daysLeft }: Outlook): NoteSection[] {
  if (!weights) return [];
  const header = [
    t('column.ticker'),
    t('outlook.before'),
    ...CAUSES.map((cause) => t(`outlook.cause.${cause}`)),
    t('outlook.change'),
    t('outlook.after'),
  ];
  const rows = weights.changes
    .slice(0, MOST.rows)
    .map((change) => [
      change.ticker,
      figure(change.before, 'ratio', 2),
      ...[...CAUSES.map((cause) => change[cause]), change.after - change.before].map((part) =>
        signed(figure(part, 'ratio', 2)),
      ),
      figure(change.after, 'ratio', 2),
    ]);
  const heading = t(daysLeft > 0 ? 'outlook.causesSteady' : 'outlook.causes');
  return [{ heading, table: [header, ...rows], remarks: [t('outlook.causesAbout', weights)] }];
}

interface Sources {
  name: Note;
  outlook: Outlook;
  needs: readonly StockNeeds[];
  funds: readonly Fund[];
  /** Which rules, data and scenario it rests on. */
  basis: readonly string[];
  /** The weightiest first. */
  doubts: readonly { what: Note }[];
}

/** The same note serves the page, the printer, the clipboard and the terminal. */
export function outlookNote({ name, outlook, needs, funds, basis, doubts }: Sources): OutlookNote {
  const { month, daysLeft, dates, reserve } = outlook;
  const open = daysLeft > 0;
  const { changes, moreChanges, watched, moreWatched } = noteStocks(outlook);
  const leadOf = (stock: StockOutlook): string =>
    open
      ? t(stock.member ? 'outlook.mayLeave' : 'outlook.mayEnter', { ticker: stock.ticker, odds: formatChance(stock) })
      : t(stock.member ? 'outlook.doesLeave' : 'outlook.doesEnter', { ticker: stock.ticker });
  const itemOf = (stock: StockOutlook): NonNullable<NoteSection['items']>[number] => {
    const {
      ticker,
      odds,
      runs,
      stops: [stop],
    } = stock;
    const stockNeeds = needs.find((need) => need.ticker === ticker);
    const near = stockNeeds?.needs.filter((need) => distanceOf(need) <= WITHIN_REACH[need.lever]) ?? [];
    const text = [
      describeVerdict(outlook, stock),
      ...(open && stop && odds > IN_DOUBT.above && odds < IN_DOUBT.below
        ? [t('outlook.stoppedOn', { step: stepOf(stop), clause: stop.clause, share: formatOdds(stop.share, runs) })]
        : []),
      ...(stockNeeds && near.length > 0
        ? describeNeeds({ ...stockNeeds, needs: near }).slice(0, 1)
        : describeRivals(stock)),
      ...describeTrade(outlook, stock, funds),
    ];
    return { lead: leadOf(stock), text: text.join(' ') };
  };
  const more = (stocks: readonly StockOutlook[]): string[] =>
    stocks.length > 0
      ? [t('outlook.more', { count: stocks.length, stocks: stocks.slice(0, MOST_NAMED).map(leadOf) })]
      : [];
  const first = outlook.stocks.filter(({ odds }) => odds > 0.5).map(({ ticker }) => ticker);
  const waiting = !open && reserve.length > 0 ? [t('outlook.reserves', { tickers: reserve })] : [];
  const cautions = [...new Set([...doubts.map(({ what }) => what), ...outlook.warnings].map(say))];
  const sections: NoteSection[] = [
    {
      heading: t('result.changes'),
      items: changes.map(itemOf),
      remarks: outlook.hasBasket ? more(moreChanges) : [t('outlook.firstMembers', { tickers: first })],
    },
    { heading: t('outlook.watch'), items: watched.map(itemOf), remarks: open ? more(moreWatched) : waiting },
    ...flowsSection(outlook, funds),
    ...causesSection(outlook),
    {
      heading: t('outlook.datesAndDoubts'),
      remarks: [
        t('outlook.dates', dates),
        ...describeLimits(outlook),
        ...cautions.slice(0, MOST.doubts),
        ...(cautions.length > MOST.doubts ? [t('outlook.moreDoubts', { count: cautions.length - MOST.doubts })] : []),
      ],
    },
  ];
  return {
    title: t(open ? 'outlook.title' : 'outlook.resultTitle', { index: name, month }),
    headline: headlineOf(outlook),
    standing: [standingOf(outlook), ...outlook.caveats.map(say), ...basis].join(' '),
    sections: sections.filter(({ items = [], remarks }) => items.length + remarks.length > 0),
  };
}

export function noteText({ title, headline, standing, sections }: OutlookNote): string {
  const parts = sections.map(({ heading, items = [], table, remarks }) =>
    [
      heading,
      ...items.map(({ lead, text }) => `- ${lead}. ${text}`),
      ...(table ? [textTable(table)] : []),
      ...remarks,
    ].join('\n'),
  );
  return [[title, headline, standing].join('\n'), ...parts].join('\n\n');
}
