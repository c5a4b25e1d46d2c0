import { useState, type ReactNode } from 'react';
import { fromTyped, toTyped, type TypedRange } from '../../text/typed';

interface Props extends TypedRange {
  label: string;
  value: number | undefined;
  onChange: (value: number) => void;
  /** Without it, a blank field goes back to its value. */
  onClear?: () => void;
}

/** What has been typed and not yet passed on. */
interface Draft {
  text: string;
  /** The value that it was typed over. The draft lapses when that changes. */
  typedOver: number | undefined;
  /** A fault is shown only once the user has finished. */
  submitted?: boolean;
}

/** A figure in its unit's usual scale. It is passed on at Enter or on leaving, and never if it is out of range. */
export function NumberInput({ label, value, onChange, onClear, ...range }: Props): ReactNode {
  const [draft, setDraft] = useState<Draft>();
  const text = draft && draft.typedOver === value ? draft.text : undefined;
  const typed = text?.trim() ? fromTyped(text, range) : undefined;
  const fault = draft?.submitted && typed && 'fault' in typed ? typed.fault : undefined;
  const submit = (): void => {
    if (typed && 'fault' in typed) return setDraft(draft && { ...draft, submitted: true });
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
        onChange={({ target }) => setDraft({ text: target.value, typedOver: value })}
        onBlur={submit}
        onKeyDown={({ key }) => key === 'Enter' && submit()}
      />
      {fault && (
        <small className="failed" role="alert">
          {fault}
        </small>
      )}
    </span>
  );
}
