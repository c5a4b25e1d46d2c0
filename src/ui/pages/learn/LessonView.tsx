import { useRef, type ReactNode } from 'react';
import { itemAt } from '../../../text/required';
import { t } from '../../../text/say';
import type { Lesson } from '../../../workbench/page/types';
import { LESSONS } from '../../../workbench/page/vocabulary';
import { PresentButton } from '../../controls/Presenting';
import { useStepKeys } from '../../controls/useStepKeys';
import { go, hrefOf, useAddress, type Params } from '../../state/address';
import { SlideView } from './SlideView';

const COURSE = LESSONS.flatMap(({ id, slides }): Params[] =>
  slides.length > 0
    ? slides.map((slide) => ({ lesson: id, step: slide.id }))
    : [{ lesson: id, step: undefined, present: undefined }],
);

export function LessonView({ lesson: { id, slides, opens } }: { lesson: Lesson }): ReactNode {
  const step = useAddress((address) => address.params.step);
  const named = slides.findIndex((slide) => slide.id === step);
  const position = Math.max(0, named);
  const slide = itemAt(slides, position);
  const place = COURSE.findIndex((params) => params.step === slide.id);
  const move = (by: number): void => {
    const next = COURSE[place + by];
    if (next) go(next);
  };
  const nav = useRef<HTMLElement>(null);
  useStepKeys(move, { list: nav });
  const last = position === slides.length - 1;
  const exercises = hrefOf('learn', { lesson: id, view: 'exercises' });
  return (
    <div className="page stack lesson">
      <nav className="row" aria-label={t('learn.lessons')} ref={nav}>
        <a className="no-present" href={hrefOf('learn', {})}>
          ← {t('learn.lessons')}
        </a>
        <strong className="grow">
          {t('learn.place', { title: t(`lesson.${id}`), at: position + 1, count: slides.length })}
        </strong>
        <a className="no-present no-phone" href={hrefOf(opens.place, opens.params)}>
          {t('learn.open')}
        </a>
        <a className="no-present no-phone" href={exercises}>
          {t('exercises.title')}
        </a>
        <PresentButton />
        <button disabled={place === 0} onClick={() => move(-1)}>
          {t('learn.back')}
        </button>
        <button className="primary" onClick={() => move(1)}>
          {t(last ? 'learn.nextLesson' : 'learn.next')}
        </button>
      </nav>
      <SlideView
        key={slide.id}
        slide={slide}
        end={
          last && (
            <>
              {t('learn.done')} <a href={exercises}>{t('learn.toExercises')}</a>
            </>
          )
        }
      />
    </div>
  );
}
