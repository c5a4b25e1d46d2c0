// The small controls that stand inside a definition's sentences.
import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import type { Unit } from '../../../text/note';
import { say, t } from '../../../text/say';
import type { Definition, DesignChoices, MeasureName } from '../../../workbench/page/types';
import { SECTORS } from '../../../workbench/page/vocabulary';
import { CheckField, type ChoiceProps, type Choices } from '../../controls/Fields';
import { NumberInput } from '../../controls/NumberInput';

export interface Editing {
  definition: Definition;
  choices: DesignChoices;
  change: (changes: Partial<Definition>) => void;
  /** How many stocks go on after a numbered line. */
  counts: ReadonlyMap<string, number>;
}

export function Line({
  clause,
  shown = clause,
  counts,
  children,
}: {
  clause: string;
  shown?: string;
  counts: Editing['counts'];
  children: ReactNode;
}): ReactNode {
  const count = counts.get(clause);
  return (
    <li className="line">
      <small>{shown}</small>
      <div>{children}</div>
      {count !== undefined && <output aria-label={t('design.countAfter', { clause })}>{count}</output>}
    </li>
  );
}

export function PickSeveral({
  label,
  values,
  choices,
  onChange,
}: Omit<ChoiceProps<string>, 'value' | 'onChange'> & {
  values: readonly string[];
  onChange: (values: string[]) => void;
}): ReactNode {
  const shown = choices.flatMap(([value, text]) => (values.includes(value) ? text : []));
  const toggle = (toggled: string, checked: boolean): void => {
    const all = choices.map(([value]) => value);
    onChange(all.filter((value) => (value === toggled ? checked : values.includes(value))));
  };
  return (
    <DialogTrigger>
      <Button className="several" aria-label={`${label}: ${shown.join(', ')}`}>
        {shown.join(', ') || t('design.none')}
      </Button>
      <Popover className="popover">
        <Dialog aria-label={label} className="several-list">
          {choices.map(([value, text]) => (
            <CheckField
              key={value}
              label={text}
              checked={values.includes(value)}
              onChange={(checked) => toggle(value, checked)}
            />
          ))}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}

export function Figure({
  optional,
  lead,
  onChange,
  ...field
}: {
  label: string;
  unit: Unit;
  value: number | undefined;
  min?: number;
  max?: number;
  optional?: boolean;
  /** Words that stay on its line. */
  lead?: string;
  onChange: (value: number | undefined) => void;
}): ReactNode {
  const { unit } = field;
  return (
    <span className="nowrap">
      {lead && `${lead} `}
      <NumberInput
        {...field}
        whole={unit === 'count'}
        onChange={onChange}
        onClear={optional ? () => onChange(undefined) : undefined}
      />
      {unit !== 'count' && unit !== 'factor' && ` ${t(`unit.${unit}`)}`}
    </span>
  );
}

export const unitOf = ({ units }: DesignChoices, name: MeasureName): Unit =>
  name in units ? units[name as keyof typeof units] : 'factor';

export const measureChoices = ({ units, columns }: DesignChoices, used?: MeasureName): Choices<MeasureName> =>
  ([...new Set([...Object.keys(units), ...columns, ...(used ? [used] : [])])] as MeasureName[]).map((name) => [
    name,
    say({ code: `measure.${name === 'average_market_cap' ? 'avg_market_cap' : name}` as 'measure.column' }),
  ]);

export const sectorChoices = (): Choices => SECTORS.map((sector) => [sector, t(`sector.${sector}`)]);

export function Remove({ what, onPress }: { what: string; onPress: () => void }): ReactNode {
  return (
    <button className="quiet" aria-label={t('design.remove', { what })} onClick={onPress}>
      ✕
    </button>
  );
}
