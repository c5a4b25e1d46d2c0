import type { ReactNode } from 'react';
import { formatNumber } from '../../../text/format';
import { t } from '../../../text/say';
import type { Preview, SheetView } from '../../../workbench/page/types';
import { NoteList } from '../../controls/Feedback';
import { DateField } from '../../controls/DayInput';
import { SelectField, TextField, type Choices } from '../../controls/Fields';
import { chooseFor, correct, forgetCorrection } from '../../state/data-set';
import { useWorkbench } from '../../state/workbench';
import { ColumnMapping } from './ColumnMapping';
import { RemedyButton } from '../../results/FindingList';
import { Receipt } from './Receipt';
import { SpotList } from '../../results/SpotList';

/** A choice that the sheet has settled, or asks about. It is hidden where it does not arise. */
function SheetOption<Value extends string>({
  label,
  value,
  asked,
  choices,
  onChange,
}: {
  label: string;
  value?: Value;
  asked: boolean;
  choices: Choices<Value>;
  onChange: (value: Value) => void;
}): ReactNode {
  if (!value && !asked) return null;
  const unknown = t('sheet.unknown') as Value;
  return (
    <span className={asked ? 'asked' : undefined}>
      <SelectField
        label={label}
        value={value ?? unknown}
        choices={choices}
        onChange={(chosen) => chosen !== unknown && onChange(chosen)}
      />
    </span>
  );
}

function AsRead({ preview: { table, count, columns, rows } }: { preview: Preview }): ReactNode {
  const title = t('sheet.asRead', { table });
  return (
    <section className="sideways" tabIndex={0} aria-label={title}>
      <table className="raw">
        <caption>
          {title} <small>{t('table-view.rows', { count })}</small>
        </caption>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, place) => (
            <tr key={place}>
              {cells.map((cell, position) => (
                <td key={position}>{typeof cell === 'number' ? formatNumber(cell, 6, 0) : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** What was understood of one sheet, with each part of that open to correction. */
export function SheetEditor({ sheet }: { sheet: SheetView }): ReactNode {
  const { choices } = useWorkbench((state) => state.held?.dataSet ?? state.dataSet);
  const { name, table, spelling, questions, failures, faults, list, leftOut, subject, remedy } = sheet;
  const badRows = sheet.receipt?.bad ?? 0;
  const asks = (about: string): boolean => questions.some((question) => question.about === about);
  const open = [...failures, ...questions.map(({ what }) => what)];
  const undecided = open.length === 0 && badRows > 0 && !choices.sheets?.[name]?.dropBadRows;
  const readable = sheet.columns.length > 0;

  return (
    <section className="sheet stack" aria-label={t('sheet.understood', { name })}>
      <div className="row">
        <h3 className="grow">{name}</h3>
        {choices.corrections?.[sheet.signature] && (
          <button onClick={() => forgetCorrection(sheet)}>{t('sheet.forget')}</button>
        )}
        <button onClick={() => chooseFor(sheet, { leaveOut: !leftOut })}>
          {t(leftOut ? 'sheet.takeBack' : 'sheet.leaveOut')}
        </button>
        {undecided && (
          <button className="primary" onClick={() => chooseFor(sheet, { dropBadRows: true })}>
            {t('sheet.dropBadRows', { count: badRows })}
          </button>
        )}
      </div>
      {open.length > 0 && <NoteList notes={open} />}
      {remedy && (
        <div>
          <RemedyButton remedy={remedy} />
        </div>
      )}
      {open.length === 0 && !leftOut && <Receipt sheet={sheet} />}
      {open.length === 0 && faults.length > 0 && <SpotList rows={faults} />}
      {readable && (
        <>
          <div className="row">
            <SheetOption
              label={t('sheet.table')}
              value={table}
              asked={!table}
              choices={sheet.tables.map((choice) => [choice, choice])}
              onChange={(chosen) => correct(sheet, { table: chosen })}
            />
            <SheetOption
              label={t('sheet.dateOrder')}
              value={spelling.dateOrder}
              asked={asks('dateOrder')}
              choices={(['dmy', 'mdy'] as const).map((order) => [order, t(`order.${order}`)])}
              onChange={(dateOrder) => correct(sheet, { dateOrder })}
            />
            <SheetOption
              label={t('sheet.decimalMark')}
              value={asks('decimalMark') ? undefined : spelling.decimalMark}
              asked={asks('decimalMark')}
              choices={(['dot', 'comma'] as const).map((mark) => [mark, t(`mark.${mark}`)])}
              onChange={(decimalMark) => correct(sheet, { decimalMark })}
            />
            {(subject !== undefined || asks('ticker')) && (
              <span className={asks('ticker') ? 'asked' : undefined}>
                <TextField
                  label={t('sheet.subject')}
                  value={subject ?? ''}
                  onChange={(ticker) => chooseFor(sheet, { ticker })}
                />
              </span>
            )}
            {list && <span className="muted">{t('receipt.asBasket')}</span>}
            {list && (
              <TextField
                label={t('field.index')}
                value={list.index ?? ''}
                onChange={(index) => chooseFor(sheet, { index: index.toUpperCase() })}
              />
            )}
            {list && (
              <DateField
                label={t('sheet.firstDay')}
                value={list.date ?? ''}
                min="1990-01-01"
                onChange={(date) => chooseFor(sheet, { date, index: list.index })}
              />
            )}
            <span className="muted">{t('sheet.remembered')}</span>
          </div>
          <ColumnMapping sheet={sheet} />
          {open.length === 0 && sheet.previews.map((preview) => <AsRead key={preview.table} preview={preview} />)}
        </>
      )}
    </section>
  );
}
