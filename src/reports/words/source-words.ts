import type { FigureSource } from '../../analysis/review/figure-sources';
import { required } from '../../market/basics/collections';
import type { Status } from '../../market/schema/tables';
import { t } from '../../text/say';
import { describeFactValue } from './describe';

export const nameOfFigure = ({ field }: FigureSource): string =>
  t(field === 'status' || field === 'holder' ? `source.${field}` : `fact.${field}`);

export function describeFigure({ field, value, date, until, carried }: FigureSource): string {
  if (value === undefined) return t('source.notGiven');
  if (field === 'holder') return String(value);
  if (field === 'status') {
    const what = t('manual.from', {
      what: t(`status.${value as Status}`),
      from: required(date, 'the first day of a status'),
    });
    return until ? t('manual.until', { what, to: until }) : what;
  }
  const bare = describeFactValue(field, value);
  const what = date ? t('source.dated', { what: bare, day: date }) : bare;
  return carried ? t('source.carried', { what, count: carried }) : what;
}

export const describeOrigin = ({ origin, from }: FigureSource): string =>
  origin ? t('input.where', origin) : from ? t(`source.${from}`) : '';
