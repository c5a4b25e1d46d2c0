import { useState, type ReactNode } from 'react';
import { toTyped } from '../../../text/typed';
import { t } from '../../../text/say';
import type { ReviewRequest, SweepRequest } from '../../../workbench/page/types';
import { EntryForm } from '../../forms/EntryForm';
import { Answered } from '../../controls/Feedback';
import { SelectField } from '../../controls/Fields';
import { useQuestion } from '../../state/useQuestion';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { usefulRange, type Figure } from './parameter-range';
import { SweepCharts } from './SweepCharts';

type Plan = Pick<SweepRequest, 'parameter' | 'from' | 'to' | 'count'>;

function Sweep({ request, figures }: { request: SweepRequest; figures: readonly Figure[] }): ReactNode {
  const answer = useQuestion('sweep', request);
  return (
    <Answered answer={answer}>
      {(view) => (
        <div className="stack" aria-busy={answer.pending}>
          <SweepCharts view={view} figure={figures.find(({ name }) => name === view.request.parameter)!} />
        </div>
      )}
    </Answered>
  );
}

export function SweepTab({ request }: { request: ReviewRequest }): ReactNode {
  const { options } = useRulebookOptions(request.review);
  const figures = options.parameters.filter((parameter) => parameter.unit !== 'switch');
  const [chosen, setChosen] = useState<string>();
  const [plan, setPlan] = useState<Plan>();
  const figure =
    figures.find(({ name }) => name === chosen) ??
    figures.find(({ group, unit }) => group.toUpperCase() === request.index && unit === 'VND') ??
    figures[0]!;
  const { name, unit, min, max, value } = figure;
  const range = usefulRange(figure);
  const kind = { unit, min, max };
  const start = Math.max(range.from, figure.whole ? Math.ceil(value / 2) : value / 2);
  return (
    <>
      <div className="row wide-fields">
        <SelectField
          label={t('sweep.parameter')}
          value={name}
          choices={figures.map((own) => [
            own.name,
            `${t(`parameter-group.${own.group}`)}: ${t(`parameter.${own.name}`)}`,
          ])}
          onChange={setChosen}
        />
      </div>
      <EntryForm
        key={name}
        keep
        title={t('sweep.range')}
        action={t('sweep.run')}
        fields={() => [
          { name: 'from', label: t('field.from'), kind, initial: toTyped(start, unit) },
          { name: 'to', label: t('field.to'), kind, initial: toTyped(range.to, unit) },
          {
            name: 'count',
            label: t('sweep.steps'),
            kind: { unit: 'count', min: 2, max: 101, whole: true },
            initial: '11',
          },
        ]}
        onAdd={({ from, to, count }) =>
          setPlan({ parameter: name, from: Number(from), to: Number(to), count: Math.round(Number(count)) })
        }
      />
      {plan ? (
        <Sweep request={{ ...request, ...plan }} figures={figures} />
      ) : (
        <p className="empty">{t('sweep.about')}</p>
      )}
    </>
  );
}
