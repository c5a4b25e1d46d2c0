import type { ReactNode } from 'react';
import { t } from '../../text/say';
import { LESSONS } from '../../worker/vocabulary';
import { hrefOf, useAddress } from '../state/address';
import { Glossary } from './Glossary';
import { LessonView } from './LessonView';
import { RulebooksCompared } from './RulebooksCompared';

const REFERENCE = ['rulebooks', 'glossary'] as const;

function Contents(): ReactNode {
  const card = (lesson: string, title: string, about: string, length?: number): ReactNode => (
    <li key={lesson}>
      <a className="card" href={hrefOf('learn', { lesson })}>
        <h3>{title}</h3>
        <p>{about}</p>
        {length && <small>{t('learn.slides', { count: length })}</small>}
      </a>
    </li>
  );
  return (
    <div className="page stack">
      <h1>{t('learn.title')}</h1>
      <p className="rule">{t('learn.about')}</p>
      <h2>{t('learn.lessons')}</h2>
      <ol className="contents">
        {LESSONS.map(({ id, slides }, at) =>
          card(id, `${at + 1}. ${t(`lesson.${id}`)}`, t(`summary.${id}`), slides.length),
        )}
      </ol>
      <h2>{t('learn.reference')}</h2>
      <ul className="contents">{REFERENCE.map((id) => card(id, t(`${id}.title`), t(`${id}.about`)))}</ul>
    </div>
  );
}

export function LearnPage(): ReactNode {
  const named = useAddress((address) => address.params.lesson);
  const lesson = LESSONS.find(({ id }) => id === named);
  const reference = REFERENCE.find((id) => id === named);
  if (lesson) return <LessonView lesson={lesson} />;
  if (!reference) return <Contents />;
  return (
    <div className="page stack">
      <a href={hrefOf('learn', {})}>← {t('learn.lessons')}</a>
      <h1>{t(`${reference}.title`)}</h1>
      <p className="muted">{t(`${reference}.about`)}</p>
      {reference === 'glossary' ? <Glossary /> : <RulebooksCompared />}
    </div>
  );
}
