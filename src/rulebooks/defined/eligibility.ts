import type { ReviewContext } from '../../engine/review-rules';
import { gate } from '../../engine/selection/gate';
import { screen } from '../../engine/selection/screen';
import { describeSpell, universe, withData } from '../../engine/selection/universe';
import { fails, noData, notTested, type Input, type Pool, type StepHeading, type StepId } from '../../engine/trace';
import { nameKey } from '../../market/basics/collections';
import { STATUSES, type Sector, type Status } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';
import { CLAUSES, isOwnColumn, screenClause, unitOf } from './definition';
import type { Definition, FieldScreen, MeasureScreen } from './definition';
import { checkColumn, type Measures } from './measures';
import { parentMembers, type Parent } from './parent';

export interface Context extends ReviewContext {
  definition: Definition;
  measures: Measures;
  parent?: Parent;
}

const STEP_IDS: Record<string, StepId> = {
  average_market_cap: 'size',
  float_market_cap: 'float-size',
  trading_value: 'trading-value',
  matched_value: 'matched-value',
  matched_volume: 'matched-volume',
  turnover: 'turnover',
  free_float: 'free-float',
  foreign_room: 'foreign-room',
  months_listed: 'listing-age',
  net_profit: 'profit',
  dividend_yield: 'dividend-yield',
  price_return: 'price-return',
  volatility: 'volatility',
  sector: 'sector',
  status: 'status',
  woman_ceo: 'ceo',
  audit_opinion: 'audit',
};

/** A step's name is its address, so a second screen of one kind is numbered. */
function idFor(name: string, { steps }: Pool): StepId {
  const id = STEP_IDS[name] ?? (isOwnColumn(name) ? name : `column:${name}`);
  return (steps.some((step) => step.id === id) ? `${id}:${steps.length}` : id) as StepId;
}

const inWords = (field: FieldScreen['field'], value: string): Note | string =>
  field === 'sector'
    ? note(`sector.${value as Sector}`)
    : field === 'status'
      ? note(`status.${value as Status}`)
      : value;

function byField(pool: Pool, { market, dates }: Context, own: FieldScreen, heading: Omit<StepHeading, 'rule'>): Pool {
  const { field } = own;
  const listed = own.in ?? own.notIn!;
  const keys = new Set(listed.map(nameKey));
  const name = isOwnColumn(field) ? field.slice('column:'.length) : note(`defined.field.${field}`);
  const needs = (
    STEP_IDS[field] || ['industry', 'icb', 'group'].includes(field) || isOwnColumn(field) ? field : `column:${field}`
  ) as Input;
  return gate(pool, {
    ...heading,
    rule: note(own.in ? 'defined.in' : 'defined.notIn', {
      field: name,
      values: listed.map((value) => inWords(field, value)),
    }),
    judge: (ticker) => {
      const security = market.security(ticker);
      if (field === 'status') {
        if (market.tables.statuses.length === 0) return notTested('statuses');
        const spell = security
          .spellsIn({ from: dates.data, to: dates.data }, STATUSES)
          .find(({ status }) => keys.has(status));
        return !spell === !own.in ? undefined : fails(spell ? describeSpell(spell) : note('defined.noStatus'));
      }
      const value =
        field === 'ticker'
          ? ticker
          : isOwnColumn(field)
            ? security.ownColumn(field, dates.data)
            : security.fact(field, dates.data);
      if (value === undefined) return notTested(needs);
      const fits = keys.has(nameKey(String(value))) === !!own.in;
      return fits ? undefined : fails(note('defined.is', { field: name, value: inWords(field, String(value)) }));
    },
  });
}

function byMeasure(pool: Pool, context: Context, own: MeasureScreen, heading: Omit<StepHeading, 'rule'>): Pool {
  const { definition, measures, previousMembers } = context;
  const side = own.atMost === undefined ? 'atLeast' : 'atMost';
  const bound = (value: number): { atLeast: number } | { atMost: number } =>
    side === 'atLeast' ? { atLeast: value } : { atMost: value };
  const measure = measures.named(own.measure);
  const limit = (value: number): { value: number; unit: typeof measure.unit; exact: true } => ({
    value,
    unit: unitOf(own.measure),
    exact: true,
  });
  const items = [
    note(`defined.${side}`, { measure: note(`measure.${measure.measure}`), limit: limit(own[side]!) }),
    ...(own.members === undefined ? [] : [note('defined.forMembers', { limit: limit(own.members) })]),
    ...(own.topUp === undefined ? [] : [note('defined.topUp', { size: own.topUp })]),
  ];
  return screen(pool, {
    ...heading,
    rule: note('defined.parts', { items }),
    measure,
    ...bound(own[side]!),
    members:
      own.members === undefined ? undefined : { tickers: previousMembers(definition.code), ...bound(own.members) },
    topUp:
      own.topUp === undefined
        ? undefined
        : { to: own.topUp, by: [{ ...measure, ascending: side === 'atMost' }, measures.named('average_market_cap')] },
  });
}

function startingList(context: Context): Pool {
  const { dates, exchanges, definition, measures, parent } = context;
  const clause = CLAUSES.universe;
  const listed = universe(context, { clause, rule: note('defined.exchanges', { exchanges, day: dates.data }) });
  const rule = note('defined.data');
  if (!parent) return withData(listed, context, { clause, rule, measures: [measures.named('free_float')] });
  const [members, index] = [
    parentMembers(parent, context),
    parent.rulebook.indices.find(({ code }) => code === parent.index)!.name,
  ];
  const outside = fails(note('defined.notInParent', { index }));
  const held = gate(listed, {
    id: 'parent',
    clause,
    rule: note('defined.parent', { index }),
    judge: (ticker) => (members.has(ticker) ? undefined : outside),
  });
  return withData(held, context, {
    clause,
    rule,
    measures: definition.weight?.by === 'full' ? [] : [measures.named('free_float')],
  });
}

export function eligibleStocks(context: Context): Pool {
  const { market, definition } = context;
  const { screens = [], rank = [], weight: { times, otherwise } = {} } = definition;
  const nameOf = (own: FieldScreen | MeasureScreen): string => ('field' in own ? own.field : own.measure);
  const needed = [...screens.map(nameOf), ...rank.map(nameOf), ...(times && otherwise === undefined ? [times] : [])];
  for (const name of needed.filter(isOwnColumn)) checkColumn(market, name);

  const screened = screens.reduce((pool, own, at) => {
    const heading = { id: idFor(nameOf(own), pool), clause: screenClause(at) };
    return 'field' in own ? byField(pool, context, own, heading) : byMeasure(pool, context, own, heading);
  }, startingList(context));
  return weighable(screened, context);
}

/** A stock needs the measure that the weights use, at an update too. */
export function weighable(pool: Pool, { definition, measures }: Context): Pool {
  const { times, otherwise } = definition.weight ?? {};
  if (!times) return pool;
  const tilt = measures.named(times);
  const measure = note(`measure.${tilt.measure}`);
  return gate(pool, {
    id: 'tilt',
    clause: CLAUSES.weight,
    rule: note('defined.tiltNeeded', { measure }),
    judge: (ticker) => {
      const value = tilt.of(ticker) ?? otherwise;
      if (value === undefined) return noData(tilt.needs);
      return value > 0 && value < Infinity ? undefined : fails(note('defined.noWeight', { measure }));
    },
  });
}
