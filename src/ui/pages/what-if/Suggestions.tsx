import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { describeParameter } from '../../../workbench/page/words';
import type { IndexReview, NamedParameter, ReviewView, RulebookOptions } from '../../../workbench/page/types';
import { editScenario, setParameter } from '../../state/scenarios';

interface Suggestion {
  text: string;
  act: () => void;
}

/** The tighter cap is this many per cent of the largest weight, in whole points. */
const TIGHTER_PERCENT = 75;
const LOWEST_CAP = 0.01;
const HALVED = -0.5;

function parameterChange(options: RulebookOptions, name: NamedParameter['name'], value: number): Suggestion {
  return { text: describeParameter(options.parameters, name, value), act: () => setParameter(options, name, value) };
}

function priceFall(ticker: string): Suggestion {
  return {
    text: t('first-steps.halve', { ticker }),
    act: () => editScenario(({ shocks }) => ({ shocks: [...shocks, { kind: 'price', ticker, change: HALVED }] })),
  };
}

/** A threshold doubled, a cap that binds, and a fall of the largest member. */
function suggestionsFor({ code, members: [largest] }: IndexReview, options: RulebookOptions): Suggestion[] {
  const figures = options.parameters.filter((parameter) => parameter.unit !== 'switch');
  const cap = figures.find(({ name }) => name === 'weighting.stockCap');
  const threshold =
    figures.find(({ group, unit }) => group.toUpperCase() === code && unit === 'VND') ??
    figures.find((figure) => figure !== cap && figure.value > 0 && !figure.whole);
  const suggestions: Suggestion[] = [];
  if (threshold)
    suggestions.push(parameterChange(options, threshold.name, Math.min(threshold.max, threshold.value * 2)));
  if (cap) {
    const heaviest = Math.min(cap.value, largest?.weight ?? 1);
    const tighter = Math.floor(TIGHTER_PERCENT * heaviest) / 100;
    suggestions.push(parameterChange(options, cap.name, Math.max(LOWEST_CAP, tighter)));
  }
  if (largest) suggestions.push(priceFall(largest.ticker));
  return suggestions;
}

/** Before the first edit: the basket as it is, and three things to try on it. */
export function Suggestions({
  view: { index, name, month },
  options,
}: {
  view: ReviewView;
  options: RulebookOptions;
}): ReactNode {
  const suggestions = suggestionsFor(index, options);
  return (
    <section className="card">
      <h2>{t('first-steps.basket', { index: name, month })}</h2>
      <p>{index.members.map(({ ticker }) => ticker).join(', ')}</p>
      <h2>{t('first-steps.try')}</h2>
      <ul className="notes">
        {suggestions.map(({ text, act }) => (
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
