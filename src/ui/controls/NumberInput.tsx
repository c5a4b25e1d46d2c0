import { useState, type ReactNode } from 'react';
import { fromTyped, toTyped, type TypedRange } from '../../text/typed';

interface Props extends TypedRange {
  label: string;
  value: number | undefined;
  onChange: (value: number) => void;
  /** Without it, a blank field goes back to its value. */
  onClear?: () => void;
}

/** A figure in its unit's usual scale. It is passed on at Enter or on leaving, and never if it is out of range. */
export function NumberInput({ label, value, onChange, onClear, ...range }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; over: number | undefined; settled?: boolean }>();
  const text = draft && draft.over === value ? draft.text : undefined;
  const typed = text?.trim() ? fromTyped(text, range) : undefined;
  const fault = draft?.settled && typed && 'fault' in typed ? typed.fault : undefined;
  const settle = (): void => {
    if (typed && 'fault' in typed) return setDraft({ ...draft!, settled: true });
    if (typed) onChange(typed.value);
    else if (text !== undefined) onClear?.();
    setDraft(undefined);
  };
  return (
    <span className="number-input">
      <input
        autoComplete="off"
        aria-label={label}
        aria-invalid={!!fault}
        value={text ?? (value === undefined ? '' : toTyped(value, range.unit))}
        onChange={({ target }) => setDraft({ text: target.value, over: value })}
        onBlur={settle}
        onKeyDown={({ key }) => key === 'Enter' && settle()}
      />
      {fault && (
        <small className="failed" role="alert">
          {fault}
        </small>
      )}
    </span>
  );
}
