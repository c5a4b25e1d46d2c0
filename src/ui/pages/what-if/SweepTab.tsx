import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { toTyped } from '../../../text/typed';
import { t } from '../../../text/say';
import type { ReviewRequest, SweepRequest } from '../../../workbench/page/types';
import { EntryForm } from '../../forms/EntryForm';
import { StartField, useStart } from '../../forms/StartField';
import { Answered, Caveats } from '../../controls/Feedback';
import { SelectField } from '../../controls/Fields';
import { useQuestion } from '../../state/useQuestion';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { itemAt, required } from '../../../text/required';
import { usefulRange, type Figure } from './parameter-range';
import { SweepCharts } from './SweepCharts';

const USUAL_STEPS = 11;

type Plan = Pick<SweepRequest, 'parameter' | 'from' | 'to' | 'count'>;

/** By rulebook, the sweep that was run last. It outlives the tab, so that going back shows it again. */
const useLastPlans = create<Record<string, Plan | undefined>>(() => ({}));

function Sweep({ request, figures }: { request: SweepRequest; figures: readonly Figure[] }): ReactNode {
  const answer = useQuestion('sweep', request);
  const figureNamed = (parameter: string): Figure =>
    required(
      figures.find(({ name }) => name === parameter),
      `the parameter ${parameter}`,
    );
  return (
    <Answered answer={answer}>
      {(view) => (
        <div className="stack" aria-busy={answer.pending}>
          <Caveats notes={view.warnings} />
          <SweepCharts view={view} figure={figureNamed(view.request.parameter)} />
        </div>
      )}
    </Answered>
  );
}

export function SweepTab({ request }: { request: ReviewRequest }): ReactNode {
  const { options } = useRulebookOptions(request.review);
  const figures = options.parameters.filter((parameter) => parameter.unit !== 'switch');
  const lastPlan = useLastPlans((plans) => plans[options.id]);
  // An edited definition may no longer have the parameter.
  const plan = figures.some(({ name }) => name === lastPlan?.parameter) ? lastPlan : undefined;
  const setPlan = (next: Plan): void => useLastPlans.setState({ [options.id]: next });
  const [chosen, setChosen] = useState(plan?.parameter);
  const start = useStart();
  const figure =
    figures.find(({ name }) => name === chosen) ??
    figures.find(({ group, unit }) => group.toUpperCase() === request.index && unit === 'VND') ??
    itemAt(figures, 0);
  const { name, unit, min, max, value } = figure;
  const range = usefulRange(figure);
  const kind = { unit, min, max };
  const half = figure.whole ? Math.ceil(value / 2) : value / 2;
  const initial =
    plan?.parameter === name ? plan : { from: Math.max(range.from, half), to: range.to, count: USUAL_STEPS };
  return (
    <>
      <div className="row wide-fields">
        <SelectField
          label={t('sweep.parameter')}
          value={name}
          choices={figures.map((choice) => [
            choice.name,
            `${t(`parameter-group.${choice.group}`)}: ${t(`parameter.${choice.name}`)}`,
          ])}
          onChange={setChosen}
        />
        {options.history && <StartField usual={[options.usualStart]} />}
      </div>
      <EntryForm
        key={name}
        keep
        title={t('sweep.range')}
        action={t('sweep.run')}
        fields={() => [
          { name: 'from', label: t('field.from'), kind, initial: toTyped(initial.from, unit) },
          { name: 'to', label: t('field.to'), kind, initial: toTyped(initial.to, unit) },
          {
            name: 'count',
            label: t('sweep.steps'),
            kind: { unit: 'count', min: 2, max: 101, whole: true },
            initial: String(initial.count),
          },
        ]}
        onAdd={({ from, to, count }) =>
          setPlan({ parameter: name, from: Number(from), to: Number(to), count: Math.round(Number(count)) })
        }
      />
      {plan ? (
        <Sweep request={{ ...request, ...plan, start }} figures={figures} />
      ) : (
        <p className="empty">{t('sweep.about')}</p>
      )}
    </>
  );
}
