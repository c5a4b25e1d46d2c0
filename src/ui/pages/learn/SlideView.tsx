import { useState, type ReactNode } from 'react';
import { formatLimit, formatQuantity } from '../../../text/format';
import { say, t } from '../../../text/say';
import type { Slide } from '../../../workbench/page/types';
import { Answered } from '../../controls/Feedback';
import { Figures } from '../../results/Figures';
import { GlossaryText } from '../../results/GlossaryText';
import { SliderField } from '../../controls/SliderField';
import { useStepKeys } from '../../controls/useStepKeys';
import { usePresenting } from '../../state/address';
import { markDone } from '../../state/lesson-progress';
import { useQuestion } from '../../state/useQuestion';
import { ScenePicture } from './ScenePicture';

const GUESSES = { member: ['in', 'out'], direction: ['rises', 'stays', 'falls'] } as const;
type Guess = (typeof GUESSES)[Slide['asks']][number];
type Values = Record<string, number>;

/** The right guess is whatever the engine gives. */
function useTruth({ id, asks }: Slide, start: Values, changed: Values): Guess | undefined {
  const before = useQuestion('scene', { id, values: start }).value?.watched;
  const after = useQuestion('scene', { id, values: changed }).value?.watched;
  if (before === undefined || after === undefined) return undefined;
  if (asks === 'member') return after ? 'in' : 'out';
  if (after === before) return 'stays';
  return after > before ? 'rises' : 'falls';
}

export function SlideView({ slide, end }: { slide: Slide; end: ReactNode }): ReactNode {
  const { id, controls, asks, next, about } = slide;
  const [asked] = controls;
  const start: Values = Object.fromEntries(controls.map(({ name, initial }) => [name, initial]));
  const changed = { ...start, [asked.name]: next };
  const [values, setValues] = useState(start);
  const [shown, setShown] = useState<{ guess?: Guess }>();
  const answer = useQuestion('scene', { id, values });
  const truth = useTruth(slide, start, changed);
  const show = (revealed?: { guess?: Guess }): void => {
    setShown(revealed);
    if (revealed) markDone(`slide/${id}`);
    setValues(revealed ? changed : start);
  };
  // With a clicker, the answer comes before the next slide.
  useStepKeys(() => show({}), { ahead: usePresenting() && !shown ? [1] : [] });

  return (
    <div className="slide">
      <section className="card stack">
        <h1>{t(`slide.${id}.title`)}</h1>
        <p className="rule">
          <GlossaryText text={t(`slide.${id}.text`)} />
        </p>
        {controls.map(({ name, unit, min, max, step, initial }) => (
          <div key={name} className="control">
            <span>{t(`control.${name}`)}</span>
            <SliderField
              {...{ unit, min, max }}
              label={t(`control.${name}`)}
              value={values[name] ?? initial}
              whole={step === 1}
              range={{ from: min, to: max, step }}
              onChange={(value) => setValues({ ...values, [name]: value })}
            />
          </div>
        ))}
        <fieldset className="predict stack">
          <legend>{t('learn.predict')}</legend>
          <p>
            {t(`control.${asked.name}`)}:{' '}
            <span className="nowrap">
              {formatLimit(asked.initial, asked.unit)} → {formatLimit(next, asked.unit)}.
            </span>{' '}
            <strong>{t(`slide.${id}.question`)}</strong>
          </p>
          <div className="row">
            {GUESSES[asks].map((guess) => (
              <button key={guess} aria-pressed={shown?.guess === guess} onClick={() => show({ guess })}>
                {t(`guess.${guess}`)}
              </button>
            ))}
            <button className="quiet" onClick={() => show(shown ? undefined : {})}>
              {t(shown ? 'learn.again' : 'learn.reveal')}
            </button>
          </div>
          <output>
            {shown && truth && (
              <p className={`verdict ${!shown.guess || shown.guess === truth ? 'in' : 'out'}`}>
                {shown.guess && t(shown.guess === truth ? 'learn.right' : 'learn.wrong')} {t(`guess.${truth}`)}.{' '}
                {t(`slide.${id}.why`)} {end}
              </p>
            )}
          </output>
        </fieldset>
      </section>
      <section className="card stack">
        <Answered answer={answer}>
          {({ picture, figures }) => (
            <>
              {figures.length > 0 && (
                <Figures
                  items={figures.map(([label, value]) => [
                    say(label),
                    'code' in value ? (
                      <span key="words" className="rule">
                        {say(value)}
                      </span>
                    ) : (
                      formatQuantity(value)
                    ),
                  ])}
                />
              )}
              <ScenePicture picture={picture} title={t(`slide.${id}.title`)} about={about} />
            </>
          )}
        </Answered>
      </section>
    </div>
  );
}
