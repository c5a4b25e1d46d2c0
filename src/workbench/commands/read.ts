import { doubtsOn, exposureOfAll } from '../../analysis/data-checks/doubts';
import { schemaOf, type TableName } from '../../market/schema/tables';
import { cleanCsv } from '../../reports/clean-tables';
import { note, Refusal } from '../../text/note';
import { open, warningsOfDoubts, type Command } from './call';

/** A table as it was understood. */
export const read: Command<'read'> = async (extracts, options, caller) => {
  const table = options.table as TableName;
  const { workbench, scenario } = await open(extracts, options, caller);
  const { data } = workbench;
  const market = workbench.market(scenario);
  const found = [...new Set(data.sheets.flatMap((sheet) => sheet.extracts.map((extract) => extract.table)))];
  const hasRows = (table === 'prices' ? market.calendar.days : market.tables[table]).length > 0;
  if (!hasRows && !found.includes(table))
    throw new Refusal(note('cli.noTable', { table, required: schemaOf(table).required, found }));
  return {
    warnings: warningsOfDoubts(doubtsOn(data, exposureOfAll(data.market), market)),
    result: () => ({ csv: [...cleanCsv(market, table)].join('') }),
    text: () => cleanCsv(market, table),
  };
};
