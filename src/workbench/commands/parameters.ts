import { t } from '../../text/say';
import { listParameters, type NamedParameter } from '../../workspace/named-parameters';
import type { ParametersResult } from '../api/results';
import { rulebookNamed } from '../node/rules';
import type { Command } from './call';

function parameterResult(parameter: NamedParameter): ParametersResult['parameters'][number] {
  const { name, clause, unit, value } = parameter;
  const range = parameter.unit === 'switch' ? {} : { min: parameter.min, max: parameter.max };
  return { name, clause, unit, default: value, ...range };
}

function parameterText(parameter: NamedParameter): string {
  const { name, clause, value } = parameter;
  const range =
    parameter.unit === 'switch'
      ? t('cli.switchRange')
      : t('cli.range', { min: parameter.min, max: parameter.max, unit: parameter.unit });
  return `${name} = ${value}\n    ${t('cli.parameter', { label: t(`parameter.${name}`), clause, range })}`;
}

export const parameters: Command<'parameters'> = async (extracts, options) => {
  const rulebook = await rulebookNamed(options.rulebook, extracts);
  const listed = listParameters(rulebook.parameters);
  return {
    warnings: [],
    result: () => ({ parameters: listed.map(parameterResult) }),
    text: () => listed.map(parameterText).join('\n'),
  };
};
