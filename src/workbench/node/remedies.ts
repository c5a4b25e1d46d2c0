// There is nobody to ask, so each question and finding about the files names the flag that answers it.
import { warning, type Warning } from '../../engine/warning';
import type { Question, Sheet } from '../../import/rows/sheet';
import type { Finding, FindingRow } from '../../market/schema/finding';
import { note, type Note } from '../../text/note';

const MOST_FAULTS = 20;

function withAnswer({ about, field, what }: Question): Note {
  const isPrice = about === 'unit' && (field === 'close' || field === 'price');
  return note('cli.ask', { what, how: note(`cli.answer.${isPrice ? 'priceUnit' : about}`) });
}

export function withRemedy({ what, remedy }: Finding): Note {
  if (!remedy) return what;
  const { label: column, field, adjusts } = remedy;
  const how = adjusts ? note('remedy.flag.adjusted') : note('remedy.flag.column', { column, field });
  return note('cli.ask', { what, how });
}

export const firstFaults = (rows: readonly FindingRow[]): Note[] =>
  rows.slice(0, MOST_FAULTS).flatMap(({ detail }) => detail ?? []);

/** Why a sheet holds up the load. */
export function problemsOfSheet({ name, failures, remedy, questions, faults, receipt }: Sheet): Note[] {
  if (failures.length + questions.length > 0)
    return [...failures.map((what) => withRemedy({ what, remedy })), ...questions.map(withAnswer)];
  const unlisted = (receipt?.bad ?? 0) - MOST_FAULTS;
  const more = unlisted > 0 ? [note('input.moreBadRows', { file: name, count: unlisted })] : [];
  return [...firstFaults(faults), ...more];
}

/** `data.finding` is found as a file is read, and `data.doubt` by setting the tables against each other. */
export function warningOfFinding(code: 'data.finding' | 'data.doubt', finding: Finding): Warning {
  const reaches = finding.reach ? [finding.reach] : (finding.rows ?? []).map(({ reach }) => reach);
  const isOnKnownStocks = reaches.length > 0 && reaches.every((reach) => reach?.tickers);
  const tickers = isOnKnownStocks ? [...new Set(reaches.flatMap((reach) => reach?.tickers ?? []))] : undefined;
  return warning(note(code, { what: withRemedy(finding) }), { tickers });
}
