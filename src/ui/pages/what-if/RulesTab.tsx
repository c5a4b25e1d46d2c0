import { memo, type ReactNode } from 'react';
import { describeValue } from '../../../workbench/page/words';
import { capitalise, t } from '../../../text/say';
import type { NamedParameter, RulebookOptions, ReviewRequest } from '../../../workbench/page/types';
import { SliderField } from '../../controls/SliderField';
import { setParameter, suits } from '../../state/scenarios';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { usefulRange } from './parameter-range';

const Rule = memo(function Rule({
  options,
  parameter,
  changed,
}: {
  options: RulebookOptions;
  parameter: NamedParameter;
  changed?: number | boolean;
}): ReactNode {
  const { name, group, clause } = parameter;
  const title = capitalise(t(`parameter.${name}`));
  const label = `${t(`parameter-group.${group}`)}: ${title}`;
  const set = (value?: number | boolean): void => setParameter(options, name, value);
  return (
    <li className={changed === undefined ? undefined : 'changed'}>
      <span title={name}>
        {title}
        <small>{t('rules.default', { value: describeValue(parameter, parameter.value), clause })}</small>
      </span>
      {parameter.unit === 'switch' ? (
        <input
          type="checkbox"
          aria-label={label}
          checked={!!(changed ?? parameter.value)}
          onChange={({ target }) => set(target.checked)}
        />
      ) : (
        <SliderField
          label={label}
          value={Number(changed ?? parameter.value)}
          unit={parameter.unit}
          min={parameter.min}
          max={parameter.max}
          whole={parameter.whole}
          range={usefulRange(parameter)}
          onChange={set}
        />
      )}
      {changed !== undefined && (
        <button
          className="quiet"
          aria-label={t('rules.restore', { name: label })}
          title={t('rules.restore', { name: label })}
          onClick={() => set()}
        >
          ↺
        </button>
      )}
    </li>
  );
});

/** The form is made from the rulebook's parameters, the chosen index's own group first. */
export function RulesTab({ request: { scenario, index, review } }: { request: ReviewRequest }): ReactNode {
  const { options } = useRulebookOptions(review);
  const changed = scenario && suits(scenario, options) ? scenario.parameters : {};
  const priorityOf = (group: string): number => Number(group.toUpperCase() === index);
  const groups = [...new Set(options.parameters.map(({ group }) => group))].sort(
    (a, b) => priorityOf(b) - priorityOf(a),
  );
  return groups.map((group) => (
    <section key={group}>
      <h2>{t(`parameter-group.${group}`)}</h2>
      <ul className="rules">
        {options.parameters
          .filter((parameter) => parameter.group === group)
          .map((parameter) => (
            <Rule key={parameter.name} options={options} parameter={parameter} changed={changed[parameter.name]} />
          ))}
      </ul>
    </section>
  ));
}
