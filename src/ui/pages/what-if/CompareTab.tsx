import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import type { ReviewRequest, Sides } from '../../../workbench/page/types';
import { Answered } from '../../controls/Feedback';
import { IndexField, RulebookField, SelectField } from '../../controls/Fields';
import { reviewChoices } from '../../forms/ReviewFields';
import { useScenarioChoices } from '../../forms/ScenarioSwitch';
import { go, useAddress } from '../../state/address';
import { useScenarios } from '../../state/scenarios';
import { useQuestion } from '../../state/useQuestion';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { itemAt, required } from '../../../text/required';
import { Comparison } from './Comparison';
import { Overlay } from './Overlay';

/** A side as the address has it. What it leaves blank follows the page's own choice. */
type Named = [scenario: string, rulebook?: string, index?: string, review?: string];

function SideFields({ name, named, side }: { name: 'a' | 'b'; named: Named; side: ReviewRequest }): ReactNode {
  const { rulebooks, options: fallback } = useRulebookOptions();
  const options = rulebooks.find(({ id }) => id === side.rulebook) ?? fallback;
  const [scenario, rulebook, index, review] = named;
  const set = (...next: Named): void => go({ [name]: next.join(',') });
  const changeRulebook = (id: string): void => {
    const next = required(
      rulebooks.find((candidate) => candidate.id === id),
      `the rulebook ${id}`,
    );
    if (next.family === options.family) set(scenario, id, index, review);
    else set(scenario, id, itemAt(next.indices, 0).code, next.firstReview);
  };
  return (
    <fieldset className="side">
      <legend>{t('compare.side', { side: name.toUpperCase() })}</legend>
      <SelectField
        label={t('scenario.label')}
        value={side.scenario ? scenario : ''}
        choices={useScenarioChoices()}
        onChange={(id) => set(id, rulebook, index, review)}
      />
      <RulebookField rulebooks={rulebooks} value={side.rulebook} onChange={changeRulebook} />
      <IndexField options={options} value={side.index} onChange={(code) => set(scenario, rulebook, code, review)} />
      <SelectField
        label={t('field.review')}
        value={side.review}
        choices={reviewChoices(options)}
        onChange={(month) => set(scenario, rulebook, index, month)}
      />
    </fieldset>
  );
}

export function CompareTab({ request }: { request: ReviewRequest }): ReactNode {
  const { a = '', b } = useAddress((address) => address.params);
  const { scenarios, active = '' } = useScenarios();
  const { options } = useRulebookOptions();
  const named = [a, b ?? active].map((text) => text.split(',')) as [Named, Named];
  const sides = named.map(([scenario, rulebook, index, review]) => ({
    rulebook: rulebook || request.rulebook,
    index: index || request.index,
    review: review || request.review,
    scenario: scenarios.find(({ id }) => id === scenario)?.scenario,
  })) as Sides;
  const answer = useQuestion('comparison', sides);
  const alike = JSON.stringify(sides[0]) === JSON.stringify(sides[1]);
  return (
    <>
      <div className="halves">
        <SideFields name="a" named={named[0]} side={sides[0]} />
        <SideFields name="b" named={named[1]} side={sides[1]} />
      </div>
      {alike ? (
        <p className="empty">{t('compare.alike')}</p>
      ) : (
        <Answered answer={answer}>
          {(view) => (
            <div className="stack" aria-busy={answer.pending}>
              <Comparison view={view} />
              {options.history && <Overlay sides={sides} />}
            </div>
          )}
        </Answered>
      )}
    </>
  );
}
