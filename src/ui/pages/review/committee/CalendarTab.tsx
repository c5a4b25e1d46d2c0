import { useState, type ReactNode } from 'react';
import { describeNotice, isShortNotice } from '../../../../workbench/page/words';
import { formatDate, formatMonth } from '../../../../text/format';
import { heading } from '../../../../text/headers/heading';
import { say, t } from '../../../../text/say';
import type { CalendarEntry, ReviewView } from '../../../../workbench/page/types';
import type { Column } from '../../../tables/column';
import { DownloadButton } from '../../../downloads/DownloadButton';
import { Answered } from '../../../controls/Feedback';
import { SelectField } from '../../../controls/Fields';
import { PlainTable } from '../../../tables/PlainTable';
import { useQuestion } from '../../../state/useQuestion';
import { ask } from '../../../state/workbench';

const YEARS_AROUND = [-2, -1, 0, 1, 2];

const columns = (): Column<CalendarEntry>[] => [
  {
    ...heading('review'),
    value: ({ name, month }) => `${say(name)} ${month}`,
    cell: ({ name, month, kind, reasons }) => (
      <>
        {say(name)}
        <small className="block">
          {[
            formatMonth(month),
            kind === 'update' && t('review.update'),
            ...reasons.map((reason) => t('calendar.moved', { reason })),
          ]
            .filter(Boolean)
            .join(' · ')}
        </small>
      </>
    ),
  },
  ...(['data', 'capping', 'announcement', 'effective'] as const).map((which): Column<CalendarEntry> => ({
    ...heading(`${which}Date`),
    value: ({ dates }) => dates[which],
    cell: ({ dates, moved, assumed }) => (
      <span className={moved.includes(which) ? 'nowrap tag excepted' : 'nowrap'}>
        {formatDate(dates[which])}
        {assumed && which === 'effective' && '*'}
      </span>
    ),
  })),
  {
    ...heading('notice'),
    value: describeNotice,
    cell: (entry) => (
      <span className={isShortNotice(entry) ? 'tag failed' : 'nowrap'} title={describeNotice(entry)}>
        {entry.notice.needed === undefined
          ? entry.notice.given
          : t(isShortNotice(entry) ? 'calendar.short' : 'calendar.enough', {
              given: entry.notice.given,
              needed: entry.notice.needed,
            })}
      </span>
    ),
  },
];

export function CalendarTab({ view: { request, month } }: { view: ReviewView }): ReactNode {
  const reviewYear = Number(month.slice(0, 4));
  const [year, setYear] = useState(reviewYear);
  const answer = useQuestion('calendar', { rulebook: request.rulebook, scenario: request.scenario, year });
  return (
    <Answered answer={answer}>
      {(entries) => (
        <>
          <div className="row">
            <SelectField
              label={t('calendar.year')}
              value={String(year)}
              choices={YEARS_AROUND.map((offset) => String(reviewYear + offset)).map((text) => [text, text])}
              onChange={(text) => setYear(Number(text))}
            />
            <DownloadButton
              name={`${[`reviews-${year}`, request.scenario?.name].filter(Boolean).join(' - ')}.ics`}
              make={() => ask('calendarFile', entries)}
            >
              {t('calendar.download')}
            </DownloadButton>
          </div>
          {entries.some(({ assumed }) => assumed) && <p className="notice">* {t('calendar.assumed')}</p>}
          <PlainTable title={t('calendar.title', { year })} rows={entries} columns={columns()} />
        </>
      )}
    </Answered>
  );
}
