// A page may reword its titles, but programs read the headers of downloads. So the two are kept apart, under one key.
import { spoken } from '../language';
import type { MessageKey, Note, NoteValue, Unit, ValuesIn } from '../note';
import { capitalise, fillSlots, say, splitCode, t, withUserName } from '../say';
import { COLUMNS } from './columns';
import { PARAMETERS } from './parameters';
import { SECTIONS, SHEETS } from './sheets';
import { TERMS, UNITS } from './terms';
import type { Wording } from './wording';

/** What a column, a chart's line or a labelled row is called. */
export interface Heading {
  /** The same in every language and release. No two columns of a table share it. */
  key: string;
  /** On the page. */
  title: string;
  /** In a download. It never comes from the catalogue of messages. */
  header: string;
}

export type ColumnKey = keyof typeof COLUMNS;

/** The heading of one of the `COLUMNS`. */
export function heading<Key extends ColumnKey>(key: Key, ...slots: ValuesIn<(typeof COLUMNS)[Key]['en']>): Heading {
  const wording: Wording & { title?: MessageKey } = COLUMNS[key];
  const values = slots[0] as Record<string, NoteValue> | undefined;
  const header = fillSlots(wording[spoken.language], values);
  return {
    key: values ? `${key} ${JSON.stringify(values)}` : key,
    title: wording.title ? say({ code: wording.title, values }) : header,
    header,
  };
}

/**
 * The heading of a step, measure, fact or parameter, from the code of its message. Until `TERMS` or `PARAMETERS` has it,
 * downloads call it by its id: `measure.roe` is "roe".
 */
export function termHeading(code: Note['code']): Heading {
  const { key, userName } = splitCode(code);
  const wording = TERMS[key] ?? PARAMETERS[key];
  const id = code.slice(code.indexOf('.') + 1);
  // A user's column keeps its spelling as the name of a step, and is a phrase like any other as a measure.
  const styled = (text: string): string => (key === 'step.column' ? text : capitalise(text));
  return {
    key: code,
    title: styled(say({ code })),
    header: wording ? styled(withUserName(wording[spoken.language], userName)) : id,
  };
}

/** A heading that is data and no wording of ours: a month, or the name of a fund, an index or a rulebook. */
export function givenHeading(key: string, text: string): Heading {
  return { key, title: text, header: text };
}

const UNNAMED_UNITS: readonly Unit[] = ['rank', 'count', 'factor', 'points'];

/** "Shares (shares)" would say it twice. */
const goesWithoutSaying = (name: string, unit: Unit, unitName: string): boolean =>
  UNNAMED_UNITS.includes(unit) || (unit === 'shares' && name.toLowerCase().endsWith(unitName));

/** A title or a field's label, with its unit where that needs saying. */
export function titleWithUnit(name: string, unit: Unit): string {
  const unitName = t(`unit.${unit}`);
  return goesWithoutSaying(name, unit, unitName) ? name : t('column.withUnit', { name, unit: unitName });
}

/** With `always`, even a unit that goes without saying is named. */
export function headingWithUnit({ key, title, header }: Heading, unit: Unit, { always = false } = {}): Heading {
  const unitName = UNITS[unit][spoken.language];
  return {
    key,
    title: always ? t('column.withUnit', { name: title, unit: t(`unit.${unit}`) }) : titleWithUnit(title, unit),
    header: !always && goesWithoutSaying(header, unit, unitName) ? header : `${header} (${unitName})`,
  };
}

export const sheetName = (key: keyof typeof SHEETS): string => SHEETS[key][spoken.language];

export const sectionName = (key: keyof typeof SECTIONS): string => SECTIONS[key][spoken.language];
