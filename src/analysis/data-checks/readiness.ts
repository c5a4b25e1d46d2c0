import { FAR_AHEAD } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { isSparse, type Fact } from '../../market/schema/facts';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import type { Rulebook } from '../../engine/rulebook';
import { requirementsOf, type Requirement } from '../../engine/step-descriptor';
import type { RequiredInput } from '../../engine/trace';

export interface Readiness extends Omit<Requirement, 'inputs'> {
  /** Each input, with the number of stocks that lack it. A table is there for all or for none. */
  inputs: { input: RequiredInput; lacking: number }[];
  stocks: number;
}

/** Whether a stock has an input, as known on a day. */
export function has(
  market: Market,
  rulebook: Rulebook,
  input: RequiredInput,
  day = FAR_AHEAD,
): (security: Security) => boolean {
  const given = (security: Security, fact: Exclude<Fact, 'shares'>): boolean => security.fact(fact, day) !== undefined;
  const forAll = (present: boolean) => (): boolean => present;
  if (isSparse(input)) return forAll(market.tables.securities.some((row) => row[input]));
  switch (input) {
    case 'statuses':
      return forAll(market.tables.statuses.length > 0);
    case 'baskets':
      return forAll(rulebook.indices.some(({ code }) => market.baskets(code).length > 0));
    case 'close':
      return (security) => security.closeOn(day) !== undefined;
    case 'shares':
      return (security) => security.sharesOn(day) !== undefined;
    case 'free_float':
      return (security) => given(security, input) || security.holdings.length > 0;
    case 'volume':
      return (security) => !!security.series?.volume || given(security, 'matched_volume');
    case 'value':
      return (security) =>
        !!(security.series?.value ?? security.series?.volume) ||
        given(security, 'matched_value') ||
        given(security, 'trading_value');
    default:
      return (security) => given(security, input);
  }
}

/** Which of a rulebook's rules the data can test, among the stocks on its exchanges. */
export function readinessFor(market: Market, rulebook: Rulebook): Readiness[] {
  const stocks = market.securities.filter((security) => {
    const exchange = security.fact('exchange', FAR_AHEAD);
    return (
      (!exchange || rulebook.exchanges.includes(exchange)) && (security.fact('type', FAR_AHEAD) ?? 'stock') === 'stock'
    );
  });
  return requirementsOf(rulebook).map(({ step, clause, inputs }) => ({
    step,
    clause,
    stocks: stocks.length,
    inputs: inputs.map((input) => ({
      input,
      lacking: stocks.length - stocks.filter(has(market, rulebook, input)).length,
    })),
  }));
}

/** What the rulebook reads that the data have for no stock at all. */
export function whatToAdd(market: Market, rulebook: Rulebook): Note[] {
  const readiness = readinessFor(market, rulebook);
  const absent = new Set(
    readiness.flatMap(({ inputs, stocks }) =>
      inputs.filter(({ lacking }) => lacking === stocks).map(({ input }) => input),
    ),
  );
  const inputs = [...absent].map((input) => note(`input-name.${input}`));
  if (inputs.length === 0) return [];
  const said = { rulebook: rulebook.name, inputs };
  return [
    readiness[0]?.stocks === 0
      ? note('refusal.noStocksThere', { ...said, exchanges: rulebook.exchanges })
      : note('refusal.addColumns', said),
  ];
}
