import type { ComponentProps, ReactNode } from 'react';
import { formatLimit } from '../../text/format';
import { t } from '../../text/say';
import { NumberInput } from './NumberInput';

interface Props extends ComponentProps<typeof NumberInput> {
  value: number;
  /** The slider's own reach, which may be less than what can be typed. */
  range: { from: number; to: number; step: number };
}

/** A figure to drag or type, and its unit. */
export function SliderField({ range: { from, to, step }, ...input }: Props): ReactNode {
  const { label, value, unit, onChange } = input;
  return (
    <>
      <input
        type="range"
        aria-label={t('rules.slider', { name: label })}
        aria-valuetext={formatLimit(value, unit)}
        min={from}
        max={Math.max(to, value)}
        step={step}
        value={value}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <NumberInput {...input} />
      <small>{unit !== 'count' && unit !== 'factor' && t(`unit.${unit}`)}</small>
    </>
  );
}
