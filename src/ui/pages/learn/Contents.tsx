import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import type { Lesson } from '../../../workbench/page/types';
import { LESSONS } from '../../../workbench/page/vocabulary';
import { Headline } from '../../results/Headline';
import { hrefOf } from '../../state/address';
import { forgetProgress, useProgress } from '../../state/lesson-progress';
import { Thumbnail } from './Thumbnail';

export const REFERENCE = ['rulebooks', 'glossary'] as const;

function tallyOf(
  { slides, problems }: Lesson,
  done: readonly string[],
): Record<'slides' | 'problems', { done: number; count: number }> {
  const tally = (keys: string[]): { done: number; count: number } => ({
    done: keys.filter((key) => done.includes(key)).length,
    count: keys.length,
  });
  return {
    slides: tally(slides.map(({ id }) => `slide/${id}`)),
    problems: tally(problems.map((id) => `problem/${id}`)),
  };
}

const isWhole = ({ done, count }: { done: number; count: number }): boolean => done === count;

function describeProgress(done: readonly string[]): string {
  const left = LESSONS.filter((lesson) => !Object.values(tallyOf(lesson, done)).every(isWhole));
  const [next] = left;
  if (!next) return t('learn.finished');
  const lesson = t(`lesson.${next.id}`);
  if (left.length === LESSONS.length) return t('learn.start', { lesson });
  return t('learn.continue', { lesson, done: LESSONS.length - left.length, count: LESSONS.length });
}

export function Contents(): ReactNode {
  const done = useProgress((state) => state.done);
  return (
    <div className="page stack">
      <Headline
        subject={t('learn.title')}
        finding={describeProgress(done)}
        actions={
          done.length > 0 && (
            <button className="quiet" onClick={forgetProgress}>
              {t('learn.forget')}
            </button>
          )
        }
      >
        <p className="muted">{t('learn.about')}</p>
      </Headline>
      <ol className="contents" aria-label={t('learn.lessons')}>
        {LESSONS.map((lesson, position) => (
          <li key={lesson.id} className="card">
            <a href={hrefOf('learn', { lesson: lesson.id })}>
              <Thumbnail id={lesson.id} />
              <h2>
                {position + 1}. {t(`lesson.${lesson.id}`)}
              </h2>
            </a>
            <p className="grow">{t(`summary.${lesson.id}`)}</p>
            <p className="row">
              {(['slides', 'problems'] as const).map((kind) => {
                const tally = tallyOf(lesson, done)[kind];
                const view = kind === 'problems' ? 'exercises' : undefined;
                return (
                  tally.count > 0 && (
                    <a key={kind} href={hrefOf('learn', { lesson: lesson.id, view })}>
                      {isWhole(tally) && '✓ '}
                      {t(`learn.${kind}`, tally)}
                    </a>
                  )
                );
              })}
            </p>
          </li>
        ))}
      </ol>
      <h2>{t('learn.reference')}</h2>
      <ul className="contents">
        {REFERENCE.map((id) => (
          <li key={id} className="card">
            <a href={hrefOf('learn', { lesson: id })}>
              <h3>{t(`${id}.title`)}</h3>
            </a>
            <p>{t(`${id}.about`)}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}
