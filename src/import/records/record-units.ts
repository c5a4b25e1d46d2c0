import { descriptorIn } from '../../market/schema/facts';
import type { Finding } from '../../market/schema/finding';
import type { TableName } from '../../market/schema/tables';
import { note } from '../../text/note';
import type { Column } from '../layout/column';
import { LOWEST_IN_VND } from '../layout/evidence';
import { fieldsOf } from '../layout/headers';
import type { Layout } from '../layout/layout';
import type { Readers, Said } from '../rows/readers';
import type { Question, Sheet } from '../rows/sheet';
import { askPriceUnit, eventRatioPower, powerOf, pricePower, ratioPower, sharesPower } from '../rows/units';
import { ONES, THOUSANDS } from '../rows/units';
import { median, PERCENT } from '../values/numbers';

const WITHOUT_UNIT = ['held', 'received', 'split_factor', 'reserve', 'level', 'total_return'];
/** At most this share of companies has a free float under 1%. */
const FEW_UNDER_ONE_PERCENT = 0.1;
/** In VND. A typical figure under these is in some larger unit. */
const SMALLEST = { dividend: 50, statistic: 1e6 };

interface SheetInHand {
  layout: Layout & { table: TableName };
  readers: Readers;
  said: Said;
}

/** A column with the figures that had no unit in their own cells. */
type Figures = Pick<Column, 'label' | 'clean' | 'power'> & { field: string; bare: number[] };

/** A column's unit by its header and its values. Nothing, if only the user can say. */
function inferredPower(column: Figures, { layout, readers, said }: SheetInHand): number | undefined {
  const { field, bare, clean = false, power: headed } = column;
  const { table } = layout;
  if (fieldsOf(table)[field] === 'ratio') return ratioPower(bare, headed === PERCENT);
  if (field === 'ratio') return eventRatioPower(bare, readers.ratioVotes, headed === PERCENT);
  if (headed !== undefined && (headed >= ONES || field === 'amount')) return headed;

  const typical = median(bare);
  if (typical === undefined) return ONES;
  if (field === 'shares' && (table === 'securities' || table === 'baskets')) return sharesPower(bare, clean);
  if (field === 'close' || (field === 'price' && table === 'ticks')) return pricePower(typical, said, layout.power);
  if (field === 'price') return !clean && typical < LOWEST_IN_VND ? THOUSANDS : ONES;
  const told = powerOf(said.fallback.units?.[field]);
  if (field === 'amount') {
    // A ratio of the par beside it shows that even a tiny dividend is in VND.
    const ofPar = readers.ratioVotes.fraction + readers.ratioVotes.percent > 0;
    return !clean && typical < SMALLEST.dividend && !ofPar ? told : ONES;
  }

  const descriptor = descriptorIn(table, field);
  if (descriptor?.unit !== 'VND') return ONES;
  // Other sums of money, such as a profit, can be of any size.
  const isTooSmall = descriptor.readyMade && typical < SMALLEST.statistic;
  return layout.power ?? (isTooSmall ? told : ONES);
}

/** The unit that the user has fixed for a column of this sheet. */
function fixedPower(field: string, { readers, said }: SheetInHand): number | undefined {
  const { units } = said.final;
  // A list's only float has its unit stored under either name.
  const isOnlyFloat = field === 'rounded_float' && !readers.numbers.has('free_float');
  return powerOf(units?.[field] ?? (isOnlyFloat ? units?.free_float : undefined));
}

function askUnit(file: string, { field, label, bare }: Figures): Question {
  if (field === 'close' || field === 'price') return askPriceUnit(file, field, median(bare) ?? 0);
  const question = field === 'ratio' ? 'question.ratioUnit' : 'question.moneyUnit';
  return { about: 'unit', field, what: note(question, { file, column: label }) };
}

function scalingRemark(file: string, { label: column }: Figures, power: number): Finding {
  if (power < ONES) return { what: note('input.inPercent', { file, column }) };
  return { what: note('input.scaled', { file, column, by: 10 ** power }) };
}

/** Among free floats in per cent, many under 1 are more likely fractions. */
function mixedRatios(file: string, { field, label: column, bare }: Figures): Finding[] {
  const count = field.endsWith('float') ? bare.filter((value) => value > 0 && value < 1).length : 0;
  if (count <= bare.length * FEW_UNDER_ONE_PERCENT) return [];
  return [{ what: note('input.mixedRatios', { file, column, count }), reach: { size: count / bare.length } }];
}

interface SettledUnits extends Pick<Sheet, 'questions' | 'findings'> {
  units: Record<string, number>;
  /** The rows must be read again. */
  changed: boolean;
}

/** Settles the unit of each numeric column, from its header and its values. */
export function settleUnits(file: string, layout: SheetInHand['layout'], readers: Readers, said: Said): SettledUnits {
  const sheet = { layout, readers, said };
  const settled: SettledUnits = { questions: [], findings: [], units: {}, changed: false };

  for (const column of layout.columns) {
    const { field = '' } = column;
    const reader = readers.numbers.get(field);
    if (!reader?.bare || WITHOUT_UNIT.includes(field)) continue;
    const figures = { ...column, field, bare: reader.bare };
    const fixed = fixedPower(field, sheet);
    const power = fixed ?? inferredPower(figures, sheet);

    if (power === undefined) settled.questions.push(askUnit(file, figures));
    else settled.units[field] = 10 ** power;
    const wasInferred = fixed === undefined && column.power === undefined && figures.bare.length > 0;
    if (power && wasInferred) settled.findings.push(scalingRemark(file, figures, power));
    if (power === PERCENT) settled.findings.push(...mixedRatios(file, figures));

    settled.changed ||= (power ?? ONES) !== reader.power;
    reader.power = power ?? ONES;
  }
  return settled;
}
