import type { BasketComparison } from '../../analysis/what-if/comparison';
import type { OpenQuestions } from '../../analysis/review/open-questions';
import type { CalendarEntry } from '../../analysis/review/review-calendar';
import type { StockThresholds } from '../../analysis/what-if/thresholds';
import type { NamedParameter } from '../../workspace/named-parameters';
import { required } from '../../market/basics/collections';
import { byFact, descriptorOf, type Fact } from '../../market/schema/facts';
import type { Scenario } from '../../workspace/scenario';
import { describeDecision } from '../../engine/decisions';
import { formatLimit, formatPercent, signed } from '../../text/format';
import { note } from '../../text/note';
import { isMessage, say, t } from '../../text/say';

export const FACT_UNITS = byFact(({ unit }) => unit);

export function describeValue({ unit }: NamedParameter, value: number | boolean): string {
  return typeof value === 'number' && unit !== 'switch'
    ? formatLimit(value, unit)
    : t(value ? 'rules.on' : 'rules.off');
}

export function describeParameter(
  parameters: readonly NamedParameter[],
  name: string,
  value: number | boolean,
): string {
  const found = parameters.find((parameter) => parameter.name === name);
  if (!found) return `${name}: ${value}`;
  return t('patch.parameter', {
    group: t(`parameter-group.${found.group}`),
    label: t(`parameter.${found.name}`),
    value: describeValue(found, value),
  });
}

/** One of a column's fixed words, in the reader's language where it has a message. */
export function describeWord(field: Fact, word: string): string {
  const { kind } = descriptorOf(field);
  if (typeof kind === 'string') return word;
  const code = field === 'sector' ? `sector.${word}` : `word.${word}`;
  return isMessage(code) ? say({ code }) : word;
}

export function describeFactValue(field: Fact, value: string | number | boolean): string {
  const { unit } = descriptorOf(field);
  return unit && typeof value === 'number' ? formatLimit(value, unit) : describeWord(field, String(value));
}

function describeFact({ ticker, field, value }: Scenario['facts'][number]): string {
  const text = value === null ? t('patch.cleared') : describeFactValue(field, value);
  return t('patch.fact', { ticker, field: t(`fact.${field}`), value: text });
}

function describeShock({ ticker, sector, kind, change, from }: Scenario['shocks'][number]): string {
  const said = {
    target: ticker ?? (sector ? t(`sector.${sector}`) : t('patch.market')),
    kind: t(`shock.${kind}`),
    change: signed(formatPercent(change, 1)),
  };
  return from ? t('patch.shockFrom', { ...said, from }) : t('patch.shock', said);
}

type List = 'facts' | 'shocks' | 'listings' | 'events' | 'statuses' | 'decisions';

/** Every change of a scenario but its parameters, in words. */
export function describeEntries(scenario: Scenario): { list: List; entry: object; text: string }[] {
  const each = <Name extends List>(
    list: Name,
    describe: (entry: Scenario[Name][number]) => string,
  ): ReturnType<typeof describeEntries> => scenario[list].map((entry) => ({ list, entry, text: describe(entry) }));
  return [
    ...each('facts', describeFact),
    ...each('shocks', describeShock),
    ...each('listings', ({ ticker, listed, shares, close }) =>
      t('patch.listing', { ticker, listed, size: shares * close }),
    ),
    ...each('events', ({ ticker, type, date }) => t('patch.event', { ticker, type: t(`event-type.${type}`), date })),
    ...each('statuses', ({ ticker, status, from }) =>
      t('patch.status', { ticker, status: t(`status.${status}`), from }),
    ),
    ...each('decisions', (decision) => say(describeDecision(decision))),
  ];
}

export function describeUntested({ step, missing, leftOut, tickers }: OpenQuestions['untested'][number]): string {
  return t(leftOut ? 'questions.leftOut' : 'questions.letThrough', {
    step: t(`step.${step}`),
    input: t(`input-name.${missing}`),
    count: tickers.length,
    tickers,
  });
}

export function describeCall({ member, thresholds: [nearest] }: StockThresholds): string {
  const { lever, change: by, entering, leaving } = required(nearest, 'the threshold of a close call');
  const change = note(`close-calls.${lever === 'price' ? lever : 'volume'}.${by > 0 ? 'up' : 'down'}`, { by });
  return [
    t(member ? 'close-calls.leaves' : 'close-calls.enters', { change }),
    ...(leaving.length > 0 ? [t('close-calls.displaces', { tickers: leaving })] : []),
    ...(entering.length > 0 ? [t('close-calls.letsIn', { tickers: entering })] : []),
  ].join(' ');
}

export function describeQuestion({ ticker, what: finding, clause }: OpenQuestions['stocks'][number]): string {
  return t('warning.about', { subject: ticker, what: t('finding.cited', { finding, clause }) });
}

export const isShortNotice = ({ notice: { given, needed = 0 } }: CalendarEntry): boolean => given < needed;

export function describeNotice(entry: CalendarEntry): string {
  const { given, needed, clause } = entry.notice;
  if (needed === undefined || clause === undefined) return t('calendar.noticeGiven', { given });
  return t(isShortNotice(entry) ? 'calendar.noticeShort' : 'calendar.noticeMet', { given, needed, clause });
}

/** The first side is the result by the rules alone. */
export function describeRulesAlone({ differences, turnover }: BasketComparison): string {
  const only = (side: number): string[] =>
    differences.filter(({ heldBy }) => heldBy === side).map(({ ticker }) => ticker);
  return [
    differences.length === 0 && t('decisions.sameMembers'),
    only(0).length > 0 && t('decisions.wouldBeIn', { tickers: only(0) }),
    only(1).length > 0 && t('decisions.wouldBeOut', { tickers: only(1) }),
    t('decisions.weightMoved', { turnover }),
  ]
    .filter(Boolean)
    .join(' ');
}

/** What a paper must say of the scenario that it rests on. `parameters` are the rulebook's, where the scenario is for it. */
export function describeBasis(scenario: Scenario | undefined, parameters: readonly NamedParameter[] = []): string[] {
  const changes = Object.entries(parameters.length > 0 ? (scenario?.parameters ?? {}) : {}).map(([name, value]) =>
    describeParameter(parameters, name, value),
  );
  return [
    ...(scenario?.name ? [`${t('scenario.under', scenario)}.`] : []),
    ...(changes.length > 0 ? [t('outlook.changedRules', { changes })] : []),
  ];
}
