import { useState, type ReactNode } from 'react';
import { say, t } from '../../text/say';
import type { Finding } from '../../workbench/page/types';
import { DateField } from '../controls/DayInput';
import { chooseFor, correct } from '../state/data-set';
import { SpotList } from './SpotList';

export function RemedyButton({ remedy }: { remedy: NonNullable<Finding['remedy']> }): ReactNode {
  const { column, label, field, adjusts } = remedy;
  return (
    <button onClick={() => correct(remedy.sheet, { columns: { [column]: field } })}>
      {adjusts ? t('remedy.adjusted') : t('remedy.column', { column: label, field })}
    </button>
  );
}

/** Offers a date for a sheet's undated values. From the `earliest` on, they win over the dated ones. */
function DateOffer({ sheet, earliest }: { sheet: string; earliest: string }): ReactNode {
  const [day, setDay] = useState(earliest);
  return (
    <div className="row dating">
      <DateField label={t('undated.from')} value={day} min={earliest} onChange={setDay} />
      <button onClick={() => chooseFor({ name: sheet }, { factsFrom: day })}>{t('undated.use')}</button>
    </div>
  );
}

/** Findings, each with its rows and its remedy. */
export function FindingList({ findings }: { findings: readonly Finding[] }): ReactNode {
  return (
    <ul className="notes findings">
      {findings.map(({ what, rows = [], remedy }, position) => (
        <li key={position}>
          {say(what)}
          {remedy && <RemedyButton remedy={remedy} />}
          {what.code === 'undated.hidden' && (
            <DateOffer
              key={what.values?.day as string}
              sheet={what.values?.file as string}
              earliest={what.values?.day as string}
            />
          )}
          {rows.length > 0 && (
            <details>
              <summary>{t('sheet.showRows')}</summary>
              <SpotList rows={rows} />
            </details>
          )}
        </li>
      ))}
    </ul>
  );
}
