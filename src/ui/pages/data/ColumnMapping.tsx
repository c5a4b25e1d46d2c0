import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import type { SheetView } from '../../../workbench/page/types';
import { correct } from '../../state/data-set';

const UNITS = ['0.01', '1', '1000', '1000000', '1000000000'] as const;
/** A wide sheet's columns are all alike, so a few stand for the rest. */
const WIDE_SHOWN = 5;

function UnitChoice({ sheet, field, label }: { sheet: SheetView; field: string; label: string }): ReactNode {
  const unit = sheet.spelling.units?.[field];
  const asked = sheet.questions.some((question) => question.about === 'unit' && question.field === field);
  if (unit === undefined && !asked) return null;
  return (
    <select
      className={asked ? 'asked' : undefined}
      aria-label={t('sheet.unitOf', { column: label })}
      value={asked ? '' : String(unit)}
      onChange={({ target }) => correct(sheet, { units: { [field]: Number(target.value) } })}
    >
      {asked && <option value="">{t('sheet.unknown')}</option>}
      {UNITS.map((choice) => (
        <option key={choice} value={choice}>
          {t(`sheet.unit.${choice}`)}
        </option>
      ))}
    </select>
  );
}

/** The sheet's first rows as they are written, under what each column is taken for. */
export function ColumnMapping({ sheet }: { sheet: SheetView }): ReactNode {
  const wide = sheet.columns.filter(({ ticker, date }) => ticker ?? date);
  const shown = sheet.columns.filter(
    (column) =>
      (column.label || column.field || sheet.head.some((cells) => cells[column.position])) &&
      wide.indexOf(column) < WIDE_SHOWN,
  );
  return (
    <section className="sideways" tabIndex={0} aria-label={t('sheet.asWritten')}>
      <table className="raw">
        <caption>
          {t('sheet.asWritten')}{' '}
          {wide.length > WIDE_SHOWN && <small>{t('sheet.wideMore', { count: wide.length - WIDE_SHOWN })}</small>}
        </caption>
        <thead>
          <tr>
            {shown.map((column) => {
              const { position, fact, use } = column;
              const field = column.adjusted ? 'adjusted_close' : (column.field ?? '');
              const label = column.label || `#${position + 1}`;
              const key = wide.includes(column) ? 'wide' : position;
              const asked = sheet.questions.some((question) =>
                question.about === 'column'
                  ? question.field === (column.field ?? column.rivalFor)
                  : question.about === 'figure' && key === 'wide',
              );
              const open = asked ? t('sheet.unknown') : use === 'notUnderstood' && t('receipt.use.notUnderstood');
              return (
                <th key={position} className={use === 'used' ? 'used' : undefined}>
                  <div>{label}</div>
                  <select
                    className={asked ? 'asked' : undefined}
                    aria-label={t('sheet.fieldOf', { column: label })}
                    value={open ? '?' : field}
                    disabled={!sheet.table}
                    onChange={({ target }) => correct(sheet, { columns: { [key]: target.value } })}
                  >
                    {open && (
                      <option value="?" disabled>
                        {open}
                      </option>
                    )}
                    <option value="">{fact ? `securities: ${fact}` : t('receipt.use.notNeeded')}</option>
                    {sheet.fields.map((choice) => (
                      <option key={choice}>{choice}</option>
                    ))}
                  </select>
                  <UnitChoice sheet={sheet} field={field} label={label} />
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {sheet.head.map((cells, row) => (
            <tr key={row}>
              {shown.map(({ position, use }) => (
                <td key={position} className={use === 'used' ? undefined : 'muted'}>
                  {cells[position]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
