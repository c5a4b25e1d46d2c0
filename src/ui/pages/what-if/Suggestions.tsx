import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { describeParameter } from '../../../workbench/page/words';
import type { ReviewView, RulebookOptions } from '../../../workbench/page/types';
import { editScenario, setParameter } from '../../state/scenarios';

/** Before the first edit: the basket as it is, and three things to try on it. */
export function Suggestions({
  view: { index, name, month },
  options,
}: {
  view: ReviewView;
  options: RulebookOptions;
}): ReactNode {
  const figures = options.parameters.filter((own) => own.unit !== 'switch');
  const [largest] = index.members;
  const cap = figures.find((own) => own.name === 'weighting.stockCap');
  const own = figures.filter(({ group }) => group.toUpperCase() === index.code);
  const line =
    own.find(({ unit }) => unit === 'VND') ?? figures.find((other) => other !== cap && other.value > 0 && !other.whole);
  const tighter = cap && Math.max(0.01, Math.floor(75 * Math.min(cap.value, largest?.weight ?? 1)) / 100);
  const tries = [
    ...[
      line && ([line.name, Math.min(line.max, line.value * 2)] as const),
      cap && ([cap.name, tighter!] as const),
    ].flatMap((change) =>
      change
        ? { text: describeParameter(options.parameters, ...change), act: () => setParameter(options, ...change) }
        : [],
    ),
    ...(largest
      ? [
          {
            text: t('first-steps.halve', { ticker: largest.ticker }),
            act: () =>
              editScenario(({ shocks }) => ({
                shocks: [...shocks, { kind: 'price', ticker: largest.ticker, change: -0.5 }],
              })),
          },
        ]
      : []),
  ];
  return (
    <section className="card">
      <h2>{t('first-steps.basket', { index: name, month })}</h2>
      <p>{index.members.map(({ ticker }) => ticker).join(', ')}</p>
      <h2>{t('first-steps.try')}</h2>
      <ul className="notes">
        {tries.map(({ text, act }) => (
          <li key={text}>
            <button className="link" onClick={act}>
              {text}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
