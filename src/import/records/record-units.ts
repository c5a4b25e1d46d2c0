import type { TableName } from '../../market/schema/tables';
import { note } from '../../text/note';
import { LOWEST_IN_VND } from '../layout/evidence';
import { fieldsOf } from '../layout/headers';
import type { Layout } from '../layout/layout';
import { median } from '../values/numbers';
import type { Readers, Said } from '../rows/readers';
import type { Sheet } from '../rows/sheet';
import { askPriceUnit, eventRatioPower, powerOf, pricePower, ratioPower, sharesPower } from '../rows/units';

const STATISTICS = ['avg_market_cap', 'trading_value', 'matched_value'];
/** At most this share of companies has a free float under 1%. */
const FEW_UNDER_ONE_PERCENT = 0.1;

/** Settles the unit of each numeric column, from its header and its values. `changed` says that the rows must be read again. */
export function settleUnits(
  file: string,
  layout: Layout & { table: TableName },
  readers: Readers,
  said: Said,
): Pick<Sheet, 'questions' | 'findings'> & { units: Record<string, number>; changed: boolean } {
  const { table } = layout;
  const result: ReturnType<typeof settleUnits> = { questions: [], findings: [], units: {}, changed: false };

  for (const { field = '', label, clean = false, power: headed } of layout.columns) {
    const column = readers.numbers.get(field);
    if (!column?.bare || ['held', 'received', 'split_factor', 'reserve', 'level', 'total_return'].includes(field))
      continue;
    const typical = median(column.bare);
    const infer = (): number | undefined => {
      if (fieldsOf(table)[field] === 'ratio') return ratioPower(column.bare!, headed === -2);
      if (field === 'ratio') return eventRatioPower(column.bare!, readers.ratioVotes, headed === -2);
      if (headed !== undefined && (headed >= 0 || field === 'amount')) return headed;
      if (typical === undefined) return 0;
      if (field === 'shares' && (table === 'securities' || table === 'baskets'))
        return sharesPower(column.bare!, clean);
      if (field === 'close' || (field === 'price' && table === 'ticks')) return pricePower(typical, said, layout.power);
      if (field === 'price') return !clean && typical < LOWEST_IN_VND ? 3 : 0;
      // A ratio of the par beside it shows that even a tiny dividend is in VND.
      const ofPar = readers.ratioVotes.fraction + readers.ratioVotes.percent > 0;
      if (field === 'amount') return !clean && typical < 50 && !ofPar ? powerOf(said.fallback.units?.amount) : 0;
      if (field === 'net_profit') return layout.power ?? 0;
      return STATISTICS.includes(field)
        ? (layout.power ?? (typical < 1e6 ? powerOf(said.fallback.units?.[field]) : 0))
        : 0;
    };
    // A list's only float has its unit stored under either name.
    const onlyFloat = field === 'rounded_float' && !readers.numbers.has('free_float');
    const final = powerOf(said.final.units?.[field] ?? (onlyFloat ? said.final.units?.free_float : undefined));
    const power = final ?? infer();
    if (power === undefined) {
      const isPrice = field === 'close' || field === 'price';
      result.questions.push(
        isPrice
          ? askPriceUnit(file, field, typical!)
          : {
              about: 'unit',
              field,
              what: note(field === 'ratio' ? 'question.ratioUnit' : 'question.moneyUnit', { file, column: label }),
            },
      );
    } else {
      result.units[field] = 10 ** power;
      if (power !== 0 && final === undefined && headed === undefined && column.bare.length > 0) {
        result.findings.push({
          what:
            power < 0
              ? note('input.inPercent', { file, column: label })
              : note('input.scaled', { file, column: label, by: 10 ** power }),
        });
      }
    }
    const small = field.endsWith('float') && power === -2 ? column.bare.filter((value) => value > 0 && value < 1) : [];
    if (small.length > column.bare.length * FEW_UNDER_ONE_PERCENT)
      result.findings.push({
        what: note('input.mixedRatios', { file, column: label, count: small.length }),
        reach: { size: small.length / column.bare.length },
      });
    result.changed ||= (power ?? 0) !== column.power;
    column.power = power ?? 0;
  }
  return result;
}
