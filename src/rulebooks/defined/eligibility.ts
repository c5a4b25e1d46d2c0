import type { ReviewContext } from '../../engine/review-rules';
import { inputOf } from '../../engine/selection/common-measures';
import { gate } from '../../engine/selection/gate';
import { screen, type Bound } from '../../engine/selection/screen';
import { describeSpell, universe, withData } from '../../engine/selection/universe';
import { stepOf } from '../../engine/step-descriptor';
import { fails, noData, notTested } from '../../engine/trace';
import type { Input, Pool, StepHeading, StepId, Verdict } from '../../engine/trace';
import { nameKey, required } from '../../market/basics/collections';
import { descriptorIn } from '../../market/schema/facts';
import { STATUSES, type Sector, type Status } from '../../market/schema/tables';
import type { Security } from '../../market/securities/security';
import { note, type Note, type Quantity } from '../../text/note';
import { isOwnColumn, screenClause, unitOf } from './definition';
import type { Definition, FieldScreen, MeasureScreen } from './definition';
import { checkColumn, type Measures } from './measures';
import { parentBasket, type Parent } from './parent';
import { NO_SWITCHES, STEPS } from './steps';

export interface Context extends ReviewContext {
  definition: Definition;
  measures: Measures;
  parent?: Parent;
}

/** The steps of screens on what is not a column. A column's descriptor names its own. */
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
  dividend_yield: 'dividend-yield',
  price_return: 'price-return',
  volatility: 'volatility',
  status: 'status',
};

/** A step's name is its address, so a second screen of one kind is numbered. */
function idFor(name: string, { steps }: Pool): StepId {
  const named = STEP_IDS[name] ?? descriptorIn('securities', name)?.step;
  const id = named ?? (isOwnColumn(name) ? name : `column:${name}`);
  return (steps.some((step) => step.id === id) ? `${id}:${steps.length}` : id) as StepId;
}

function inWords(field: FieldScreen['field'], value: string): Note | string {
  if (field === 'sector') return note(`sector.${value as Sector}`);
  return field === 'status' ? note(`status.${value as Status}`) : value;
}

type ScreenHeading = Omit<StepHeading, 'rule'>;

function byField(pool: Pool, { market, dates }: Context, spec: FieldScreen, heading: ScreenHeading): Pool {
  const { field } = spec;
  const listed = required(spec.in ?? spec.notIn, 'the list of a screen');
  const mustBeListed = spec.in !== undefined;
  const keys = new Set(listed.map(nameKey));
  const name = isOwnColumn(field) ? field.slice('column:'.length) : note(`defined.field.${field}`);

  const tickers = field === 'ticker' ? listed.map((ticker) => ticker.trim().toUpperCase()) : [];
  const listedAs = new Map(
    tickers.filter((ticker) => market.knows(ticker)).map((ticker) => [market.security(ticker), ticker]),
  );

  const judgeValue = (value: string | number): Verdict | undefined => {
    const fits = keys.has(nameKey(String(value))) === mustBeListed;
    return fits ? undefined : fails(note('defined.is', { field: name, value: inWords(field, String(value)) }));
  };
  const judgeStatus = (security: Security): Verdict | undefined => {
    if (market.tables.statuses.length === 0) return notTested('statuses');
    const spells = security.spellsIn({ from: dates.data, to: dates.data }, STATUSES);
    const spell = spells.find(({ status }) => keys.has(status));
    if (!!spell === mustBeListed) return undefined;
    return fails(spell ? describeSpell(spell) : note('defined.noStatus'));
  };
  return gate(pool, {
    ...heading,
    rule: note(mustBeListed ? 'defined.in' : 'defined.notIn', {
      field: name,
      values: listed.map((value) => inWords(field, value)),
    }),
    judge: (ticker) => {
      const security = market.security(ticker);
      // A stock is listed under any ticker that it has had.
      if (field === 'ticker') return judgeValue(listedAs.get(security) ?? ticker);
      if (field === 'status') return judgeStatus(security);
      const value = isOwnColumn(field) ? security.ownColumn(field, dates.data) : security.fact(field, dates.data);
      if (value !== undefined) return judgeValue(value);
      return notTested(isOwnColumn(field) ? (field as Input) : inputOf(field));
    },
  });
}

function byMeasure(pool: Pool, context: Context, spec: MeasureScreen, heading: ScreenHeading): Pool {
  const { definition, measures, previousMembers } = context;
  const { members, topUp } = spec;
  const side = spec.atMost === undefined ? 'atLeast' : 'atMost';
  const threshold = required(spec[side], 'the threshold of a screen');
  const measure = measures.named(spec.measure);
  const bound = (value: number): Bound => (side === 'atLeast' ? { atLeast: value } : { atMost: value });
  const limit = (value: number): Quantity => ({ value, unit: unitOf(spec.measure), exact: true });
  const items = [
    note(`defined.${side}`, { measure: note(`measure.${measure.measure}`), limit: limit(threshold) }),
    ...(members === undefined ? [] : [note('defined.forMembers', { limit: limit(members) })]),
    ...(topUp === undefined ? [] : [note('defined.topUp', { size: topUp })]),
  ];
  const bestFirst = [{ ...measure, ascending: side === 'atMost' }, measures.named('average_market_cap')];
  return screen(pool, {
    ...heading,
    rule: note('defined.parts', { items }),
    measure,
    ...bound(threshold),
    members: members === undefined ? undefined : { tickers: previousMembers(definition.code), ...bound(members) },
    topUp: topUp === undefined ? undefined : { to: topUp, by: bestFirst },
  });
}

function startingList(context: Context): Pool {
  const { market, dates, exchanges, definition, measures, parent } = context;
  const listed = universe(context, stepOf(STEPS.universe, NO_SWITCHES, { exchanges, day: dates.data }));
  const data = stepOf(STEPS.data, NO_SWITCHES);
  if (!parent) return withData(listed, context, { ...data, measures: [measures.named('free_float')] });
  const { members } = parentBasket(parent, context);
  const parentIndex = parent.rulebook.indices.find(({ code }) => code === parent.index);
  const index = required(parentIndex, `the index ${parent.index}`).name;
  const outside = fails(note('defined.notInParent', { index }));
  const held = gate(listed, {
    ...stepOf(STEPS.parent, NO_SWITCHES, { index }),
    judge: (ticker) => (members.has(market.security(ticker)) ? undefined : outside),
  });
  return withData(held, context, {
    ...data,
    measures: definition.weight?.by === 'full' ? [] : [measures.named('free_float')],
  });
}

export function eligibleStocks(context: Context): Pool {
  const { market, definition } = context;
  const { screens = [], rank = [], weight: { times, otherwise } = {} } = definition;
  const nameOf = (spec: FieldScreen | MeasureScreen): string => ('field' in spec ? spec.field : spec.measure);
  const needed = [...screens.map(nameOf), ...rank.map(nameOf), ...(times && otherwise === undefined ? [times] : [])];
  for (const name of needed.filter(isOwnColumn)) checkColumn(market, name);

  const screened = screens.reduce((pool, spec, position) => {
    const heading = { id: idFor(nameOf(spec), pool), clause: screenClause(position) };
    return 'field' in spec ? byField(pool, context, spec, heading) : byMeasure(pool, context, spec, heading);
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
    ...stepOf(STEPS.tilt, NO_SWITCHES, { measure }),
    judge: (ticker) => {
      const value = tilt.of(ticker) ?? otherwise;
      if (value === undefined) return noData(tilt.needs);
      return value > 0 && value < Infinity ? undefined : fails(note('defined.noWeight', { measure }));
    },
  });
}
