import { useState, type ReactNode } from 'react';
import { describeNotice, isShortNotice } from '../../../../workbench/page/words';
import { formatDate, formatMonth } from '../../../../text/format';
import { say, t } from '../../../../text/say';
import type { CalendarEntry, ReviewView } from '../../../../workbench/page/types';
import type { Column } from '../../../tables/columns';
import { DownloadButton } from '../../../downloads/DownloadButton';
import { Answered } from '../../../controls/Feedback';
import { SelectField } from '../../../controls/Fields';
import { PlainTable } from '../../../tables/PlainTable';
import { useQuestion } from '../../../state/useQuestion';
import { ask } from '../../../state/workbench';

const columns = (): Column<CalendarEntry>[] => [
  {
    title: t('field.review'),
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
    title: t(`date.${which}`),
    value: ({ dates }) => dates[which],
    cell: ({ dates, moved, assumed }) => (
      <span className={moved.includes(which) ? 'nowrap tag excepted' : 'nowrap'}>
        {formatDate(dates[which])}
        {assumed && which === 'effective' && '*'}
      </span>
    ),
  })),
  {
    title: t('calendar.notice'),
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
  const own = Number(month.slice(0, 4));
  const [year, setYear] = useState(own);
  const answer = useQuestion('calendar', { rulebook: request.rulebook, scenario: request.scenario, year });
  return (
    <Answered answer={answer}>
      {(entries) => (
        <>
          <div className="row">
            <SelectField
              label={t('calendar.year')}
              value={String(year)}
              choices={[-2, -1, 0, 1, 2].map((by) => [String(own + by), String(own + by)])}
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
