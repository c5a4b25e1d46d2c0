import type { ReactNode } from 'react';
import { say, t } from '../../text/say';
import type { RulebookOptions } from '../../workbench/page/types';

export type Choices<Value extends string = string> = readonly (readonly [value: Value, label: string])[];

export interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  choices: Choices<Value>;
  onChange: (value: Value) => void;
}

/** A choice within a sentence, whose label is not shown. */
export function Select<Value extends string>({ label, value, choices, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value as Value)}>
      {!choices.some(([choice]) => choice === value) && <option>{value}</option>}
      {choices.map(([choice, text]) => (
        <option key={choice} value={choice}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function SelectField<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  return (
    <label className="field">
      <span>{props.label}</span>
      <Select {...props} />
    </label>
  );
}

export function RulebookField({
  rulebooks,
  value,
  onChange,
}: {
  rulebooks: readonly RulebookOptions[];
  value: string;
  onChange: (id: string) => void;
}): ReactNode {
  return (
    <SelectField
      label={t('field.rulebook')}
      value={value}
      choices={rulebooks.map(({ id, name }) => [id, say(name)])}
      onChange={onChange}
    />
  );
}

export function IndexField({
  options,
  value,
  onChange,
}: {
  options: RulebookOptions;
  value: string;
  onChange: (code: string) => void;
}): ReactNode {
  return (
    <SelectField
      label={t('field.index')}
      value={value}
      choices={options.indices.map(({ code, name }) => [code, say(name)])}
      onChange={onChange}
    />
  );
}

export function CheckField({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): ReactNode {
  return (
    <label className="field">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

/** Text that is passed on when the user is done with it: on Enter, or on leaving the field. */
export function TextField({
  label,
  value,
  size = 10,
  onChange,
}: {
  label: string;
  value: string;
  size?: number;
  onChange: (text: string) => void;
}): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <input
        key={value}
        size={size}
        defaultValue={value}
        onBlur={({ target }) => target.value.trim() !== value && onChange(target.value.trim())}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
    </label>
  );
}
