import { note } from '../../text/note';
import type { SheetChoice } from '../choices';
import type { Grid } from '../grid';
import { indexIn } from '../layout/hints';
import type { Layout } from '../layout/layout';
import { squash, tidy } from '../values/text';
import type { CleanRow, Sheet } from './sheet';

/**
 * An exchange's list of constituents gives facts about the securities. Once the user names its index and first day, it
 * is a basket too. `fallback` names any list that is not plainly another index's.
 */
export function asConstituents(
  rows: CleanRow[],
  layout: Layout,
  grid: Grid,
  choice: SheetChoice,
  fallback: SheetChoice = {},
): Pick<Sheet, 'extracts' | 'list' | 'findings'> {
  const facts = rows.map(({ capping_factor: _factor, reserve: _reserve, ...rest }) => rest);
  const listed = layout.columns.some(
    ({ field, label }) =>
      field === 'capping_factor' || (field && /lamtron|rounded|tinhchiso|forindex/.test(squash(label))),
  );
  if (!listed) return { extracts: [{ table: 'securities', rows: facts }], findings: [] };

  const hinted = [grid.titles[0]!, ...layout.above.flat().map(tidy), ...grid.titles].map(indexIn).find(Boolean);
  const { index, date } = { ...(hinted && hinted !== fallback.index ? {} : fallback), ...choice };
  if (!index || !date) {
    return {
      extracts: [{ table: 'securities', rows: facts }],
      list: { index: index ?? hinted, date },
      findings: [{ what: note('input.unnamedList', { file: grid.name }) }],
    };
  }
  const basket = rows.map(({ file, row, ticker, shares, free_float, capping_factor, reserve }) => ({
    file,
    row,
    index,
    date,
    ticker,
    shares,
    free_float,
    capping_factor,
    reserve,
  }));
  return {
    extracts: [
      { table: 'securities', rows: facts },
      { table: 'baskets', rows: basket },
    ],
    list: { index, date },
    findings: [],
  };
}
