import type { ReactNode } from 'react';
import { t } from '../../text/say';
import type { RulebookOptions } from '../../workbench/page/types';
import { suits, useScenario } from '../state/scenarios';
import { useRulebookOptions } from '../state/useRulebookOptions';

/** Says so where the active scenario's changes to the rules do not apply to the rulebook in view. */
export function OtherRulebookNotice({ options }: { options: RulebookOptions }): ReactNode {
  const scenario = useScenario();
  const { rulebooks } = useRulebookOptions();
  if (!scenario?.rulebook || suits(scenario, options)) return null;
  const rulebook = rulebooks.find(({ id }) => id === scenario.rulebook)?.name ?? scenario.rulebook;
  return <p className="notice">{t('scenario.otherRulebook', { rulebook })}</p>;
}
