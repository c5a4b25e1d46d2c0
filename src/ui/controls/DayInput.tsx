import { parseDate, type CalendarDate } from '@internationalized/date';
import { useState, type ReactNode } from 'react';
import {
  Button,
  Calendar,
  CalendarCell,
  CalendarGrid,
  DateInput,
  DatePicker,
  DateSegment,
  Dialog,
  FieldError,
  Group,
  Heading,
  Popover,
} from 'react-aria-components';
import { t } from '../../text/say';
import { dayIn } from '../state/address';

interface Props {
  label: string;
  /** As YYYY-MM-DD, or blank. */
  value: string;
  min?: string;
  max?: string;
  /** A field that is cleared goes back to its day. */
  required?: boolean;
  /** Gets each whole day in range, and a blank once the field is cleared. */
  onChange: (day: string) => void;
}

/** Always day first. The browser's own field follows the browser's language, so 08/02 could be either day. */
export function DayInput({
  label,
  value,
  min = '1900-01-01',
  max = '2199-12-31',
  required,
  onChange,
}: Props): ReactNode {
  const [draft, setDraft] = useState<CalendarDate | null>();
  const given = dayIn(value) ? parseDate(value) : null;
  const dropDraft = (): void => {
    // A draft that was not passed on stays in view, unless the field must go back to its day.
    if (required || (draft?.toString() ?? '') === value) setDraft(undefined);
  };
  return (
    <DatePicker
      className="day-input"
      aria-label={label}
      shouldForceLeadingZeros
      validationBehavior="aria"
      minValue={parseDate(min)}
      maxValue={parseDate(max)}
      value={draft === undefined ? given : draft}
      onChange={(date) => {
        const day = date?.toString() ?? '';
        const taken = day === '' ? !required : day >= min && day <= max;
        setDraft(date);
        if (taken) onChange(day);
      }}
      onFocusChange={dropDraft}
    >
      <Group>
        <DateInput>{(segment) => <DateSegment segment={segment} />}</DateInput>
        <Button className="quiet" aria-label={t('form.calendar')}>
          <svg width="14" height="14" viewBox="0 0 14 14" fill="none" stroke="currentColor" aria-hidden>
            <path d="M1.5 2.5h11v10h-11zM1.5 5.5h11M4.5 1v2M9.5 1v2" />
          </svg>
        </Button>
      </Group>
      <FieldError className="failed">{t('form.dayRange', { min, max })}</FieldError>
      <Popover className="popover">
        <Dialog>
          <Calendar className="month-grid">
            <header className="row">
              <Button slot="previous" aria-label={t('learn.back')}>
                ‹
              </Button>
              <Heading className="grow" />
              <Button slot="next" aria-label={t('learn.next')}>
                ›
              </Button>
            </header>
            <CalendarGrid>{(date) => <CalendarCell date={date} />}</CalendarGrid>
          </Calendar>
        </Dialog>
      </Popover>
    </DatePicker>
  );
}

/** Whether the day within an element is half typed or out of range, and so was not passed on. */
export const isUnfinished = (holder: Element): boolean =>
  holder.matches(':has([data-invalid]), :has([data-placeholder]):has([role="spinbutton"]:not([data-placeholder]))');

export function DateField(props: Omit<Props, 'required'>): ReactNode {
  return (
    <div className="field">
      <span aria-hidden>{props.label}</span>
      <DayInput {...props} required />
    </div>
  );
}
