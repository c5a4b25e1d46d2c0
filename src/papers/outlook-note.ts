import type { StockNeeds } from '../analysis/outlook/needs';
import type { Range } from '../analysis/outlook/odds';
import type { Outlook, StockOutlook } from '../analysis/outlook/outlook';
import type { Fund } from '../analysis/review/fund-trades';
import { CAUSES } from '../analysis/review/weight-causes';
import { formatFigure, signed } from '../text/format';
import type { Note, Unit } from '../text/note';
import { say, t } from '../text/say';
import { chanceOfChange, contenders, describeLimits, describeNeeds, describeVerdict, flowsOf } from './outlook-words';
import { formatOdds, headlineOf, isLikely, standingOf } from './outlook-words';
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
const MOST = { changes: 6, watched: 4, rows: 8, doubts: 5 };

/** The stocks whose needs the note gives. */
export function noteStocks(outlook: Outlook): { changes: StockOutlook[]; watched: StockOutlook[]; rest: string[] } {
  // Without a basket every member is an entrant, and only the doubtful ones are news.
  const all = contenders(outlook).filter(({ odds }) => outlook.hasBasket || odds < 0.98);
  const likely = all.filter(isLikely);
  const changes = [false, true].flatMap((member) =>
    likely.filter((stock) => stock.member === member).slice(0, MOST.changes / 2 + 1),
  );
  const watched = all.filter((stock) => !isLikely(stock)).slice(0, MOST.watched);
  const rest = all.filter((stock) => !changes.includes(stock) && !watched.includes(stock));
  return { changes, watched, rest: rest.map(({ ticker }) => ticker) };
}

const figure = (value: number, unit: Unit, digits: number): string => formatFigure({ value, unit, digits });

export function formatRange({ low, high }: Range, unit: Unit, digits: number): string {
  return t('outlook.between', { low: figure(low, unit, digits), high: figure(high, unit, digits) });
}

function flowsSection(outlook: Outlook, funds: readonly Fund[]): NoteSection {
  const { flows, about } = flowsOf(outlook, funds);
  const open = outlook.daysLeft > 0;
  const rows = flows
    .slice(0, MOST.rows)
    .map(({ ticker, weight, bought: { value, shares, days } }) => [
      ticker,
      figure(weight.mean, 'ratio', 2),
      signed(figure(value.mean, 'VND', 1)),
      ...(open ? [formatRange(value, 'VND', 1)] : []),
      signed(figure(Math.round(shares.mean / 100) * 100, 'shares', 0)),
      days ? figure(Math.abs(days.mean), 'points', 2) : '–',
    ]);
  const header = [
    t('column.ticker'),
    t('column.withUnit', { name: t('column.weight'), unit: t('unit.ratio') }),
    t('column.withUnit', { name: t('outlook.bought'), unit: t('unit.VND') }),
    ...(open ? [t('outlook.range')] : []),
    t('outlook.sharesBought'),
    t('trades.days'),
  ];
  return {
    heading: t('outlook.largestFlows'),
    table: outlook.hasBasket ? [header, ...rows] : undefined,
    remarks: [about],
  };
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
    .map((own) => [
      own.ticker,
      figure(own.before, 'ratio', 2),
      ...[...CAUSES.map((cause) => own[cause]), own.after - own.before].map((part) => signed(figure(part, 'ratio', 2))),
      figure(own.after, 'ratio', 2),
    ]);
  const about = [t('outlook.causesAbout', weights), ...(daysLeft > 0 ? [t('outlook.causesSteady')] : [])];
  return [{ heading: t('outlook.causes'), table: [header, ...rows], remarks: [about.join(' ')] }];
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
  const { changes, watched, rest } = noteStocks(outlook);
  const itemOf = (stock: StockOutlook): NonNullable<NoteSection['items']>[number] => {
    const { ticker, member, pushedOutBy } = stock;
    const [chance, own] = [chanceOfChange(stock), needs.find((need) => need.ticker === ticker)];
    const text = [
      describeVerdict(outlook, stock),
      ...(own && chance < 0.98 ? describeNeeds(own).slice(0, 1) : []),
      ...(pushedOutBy.length > 0 && (member || !own?.needs[0])
        ? [t('outlook.pushedOut', { tickers: pushedOutBy })]
        : []),
    ];
    const lead = open
      ? t(member ? 'outlook.mayLeave' : 'outlook.mayEnter', { ticker, odds: formatOdds(chance) })
      : t(member ? 'outlook.doesLeave' : 'outlook.doesEnter', { ticker });
    return { lead, text: text.join(' ') };
  };
  const more = rest.length > 0 ? [t('outlook.more', { count: rest.length, tickers: rest })] : [];
  const waiting = !open && reserve.length > 0 ? [t('outlook.reserves', { tickers: reserve })] : [];
  const cautions = [...new Set([...doubts.map(({ what }) => what), ...outlook.warnings].map(say))];
  const sections: NoteSection[] = [
    { heading: t('result.changes'), items: changes.map(itemOf), remarks: open ? [] : more },
    { heading: t('outlook.watch'), items: watched.map(itemOf), remarks: open ? more : waiting },
    flowsSection(outlook, funds),
    ...causesSection(outlook),
    {
      heading: t('outlook.datesAndDoubts'),
      remarks: [
        t('pack.dates', dates),
        ...describeLimits(outlook),
        ...cautions.slice(0, MOST.doubts),
        ...(cautions.length > MOST.doubts ? [t('outlook.moreDoubts', { count: cautions.length - MOST.doubts })] : []),
      ],
    },
  ];
  return {
    title: t(open ? 'outlook.title' : 'outlook.resultTitle', { index: name, month }),
    headline: headlineOf(outlook),
    standing: [standingOf(outlook), ...basis].join(' '),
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
