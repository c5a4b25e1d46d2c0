import { note } from '../../text/note';
import type { SheetChoice } from '../input/choices';
import type { Grid } from '../input/grid';
import { indexIn } from '../layout/hints';
import type { Layout } from '../layout/layout';
import { squash, tidy } from '../values/text';
import type { CleanRow, Sheet } from '../rows/sheet';

/**
 * A list of constituents gives facts about the securities. Once the user names its index and first day, it
 * is a basket too. `fallback` names any published list that is not plainly another index's.
 */
export function asConstituents(
  rows: CleanRow[],
  layout: Layout,
  grid: Grid,
  choice: SheetChoice,
  fallback: SheetChoice = {},
): Pick<Sheet, 'extracts' | 'list' | 'findings'> {
  const facts = rows.map(
    ({ capping_factor: _factor, reserve: _reserve, leaves: _leaves, rounded_float: rounded, ...rest }) => ({
      ...rest,
      free_float: rest.free_float === undefined ? rounded : rest.free_float,
    }),
  );
  const fields = layout.columns.flatMap(({ field }) => field ?? []);
  const published = layout.columns.some(
    ({ field, label }) =>
      field === 'capping_factor' || field === 'rounded_float' || (field && /tinhchiso|forindex/.test(squash(label))),
  );
  const securities = { table: 'securities' as const, rows: facts };
  // Rows of several dates are a history of facts, and no one basket.
  if (new Set(rows.map(({ date }) => date)).size > 1) return { extracts: [securities], findings: [] };

  const hinted = [...grid.titles.slice(0, 1), ...layout.above.flat().map(tidy), ...grid.titles]
    .map(indexIn)
    .find(Boolean);
  const { index, date } = { ...(!published || (hinted && hinted !== fallback.index) ? {} : fallback), ...choice };
  if (!index || !date) {
    return {
      extracts: [securities],
      list: { index: index ?? hinted, date },
      findings: published ? [{ what: note('input.unnamedList', { file: grid.name, fields }) }] : [],
    };
  }
  const leavers = rows.flatMap(({ leaves, ticker }) => (leaves ? String(ticker) : []));
  // Only a published list's figures are the index's own. Any other float has yet to be rounded by the rules.
  const basket = rows
    .filter(({ leaves }) => !leaves)
    .map(({ file, row, ticker, shares, free_float, rounded_float, capping_factor, reserve }) => ({
      file,
      row,
      index,
      date,
      ticker,
      reserve,
      ...(published && { shares, free_float: rounded_float ?? free_float, capping_factor }),
    }));
  return {
    extracts: [securities, { table: 'baskets', rows: basket }],
    list: { index, date },
    findings:
      leavers.length > 0
        ? [{ what: note('rows.leavers', { file: grid.name, count: leavers.length, examples: leavers }) }]
        : [],
  };
}
