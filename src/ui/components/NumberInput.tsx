import { useState, type ReactNode } from 'react';
import { formatTick, fromShown, toShown } from '../../messages/format';
import type { Unit } from '../../messages/note';
import { t } from '../../messages/say';

interface Props {
  label: string;
  value: number | undefined;
  unit: Unit;
  min?: number;
  max?: number;
  whole?: boolean;
  onChange: (value: number) => void;
  /** Without it, a blank field goes back to its value. */
  onClear?: () => void;
}

/** A figure in its unit's usual scale. It is passed on at Enter or on leaving, and never if it is out of range. */
export function NumberInput({
  label,
  value,
  unit,
  min = -1e18,
  max = 1e18,
  whole,
  onChange,
  onClear,
}: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; over: number | undefined }>();
  const text = draft && draft.over === value ? draft.text : undefined;
  const typed = text ? fromShown(Number(text), unit) : undefined;
  const wrong = typed !== undefined && (typed < min || typed > max || (!!whole && !Number.isInteger(typed)));
  const settle = (unreadable: boolean): void => {
    if (wrong) return;
    if (typed !== undefined) onChange(typed);
    else if (text === '' && !unreadable) onClear?.();
    setDraft(undefined);
  };
  return (
    <span className="number-input">
      <input
        type="number"
        step={whole ? 1 : 'any'}
        aria-label={label}
        aria-invalid={wrong}
        value={text ?? (value === undefined ? '' : toShown(value, unit))}
        onChange={({ target }) => setDraft({ text: target.value, over: value })}
        onBlur={({ target }) => settle(target.validity.badInput)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && settle(currentTarget.validity.badInput)}
      />
      {wrong && (
        <small className="failed" role="alert">
          {t(whole ? 'form.notWhole' : 'form.outOfRange', { min: formatTick(min, unit), max: formatTick(max, unit) })}
        </small>
      )}
    </span>
  );
}
