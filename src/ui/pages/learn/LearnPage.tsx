import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { LESSONS } from '../../../workbench/page/vocabulary';
import { Headline } from '../../results/Headline';
import { hrefOf, useAddress } from '../../state/address';
import { Contents, REFERENCE } from './Contents';
import { Exercises } from './Exercises';
import { Glossary } from './Glossary';
import { LessonView } from './LessonView';
import { RulebooksCompared } from './RulebooksCompared';

export function LearnPage(): ReactNode {
  const { lesson: named, view } = useAddress((address) => address.params);
  const lesson = LESSONS.find(({ id }) => id === named);
  const reference = REFERENCE.find((id) => id === named);
  if (lesson)
    return view || lesson.slides.length === 0 ? <Exercises lesson={lesson} /> : <LessonView lesson={lesson} />;
  if (!reference) return <Contents />;
  return (
    <div className="page stack">
      <a href={hrefOf('learn', {})}>← {t('learn.lessons')}</a>
      <Headline subject={t(`${reference}.title`)} finding={t(`${reference}.about`)} />
      {reference === 'glossary' ? <Glossary /> : <RulebooksCompared />}
    </div>
  );
}
