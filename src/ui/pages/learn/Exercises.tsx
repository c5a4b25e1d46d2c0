import { useState, type ReactNode } from 'react';
import { say, t } from '../../../text/say';
import type { AnswerOf, Lesson, Question } from '../../../workbench/page/types';
import { Answered, Waiting } from '../../controls/Feedback';
import { Headline } from '../../results/Headline';
import { LinkButton } from '../../controls/LinkButton';
import { go, hrefOf, useAddress } from '../../state/address';
import { markDone } from '../../state/lesson-progress';
import { useSubjectOfPage } from '../../state/subject';
import { useQuestion } from '../../state/useQuestion';
import { Given, hintOf, QuestionForm, Solution } from './ProblemView';

const MOST_SETS = 99_999;

interface Props {
  lesson: Lesson;
  seed: number;
  problems: AnswerOf<'problems'>;
}

/** Any seed but this one. */
function anotherSeed(seed: number): number {
  const skipped = Math.floor(Math.random() * (MOST_SETS - 1));
  return 1 + ((seed + skipped) % MOST_SETS);
}

const addressOf = ({ lesson, seed }: Props, view: string): string =>
  hrefOf('learn', { lesson: lesson.id, view, seed: String(seed) });

/** The problems on A4, with room to write, or else their answers. */
function Printable({ answers, ...props }: Props & { answers: boolean }): ReactNode {
  const { lesson, seed, problems } = props;
  const subject = t(answers ? 'exercises.answersSubject' : 'exercises.subject', {
    lesson: t(`lesson.${lesson.id}`),
    seed,
  });
  useSubjectOfPage(t(`lesson.${lesson.id}`), String(seed));
  return (
    <article className="report stack">
      <div className="row no-print">
        <a className="grow" href={addressOf(props, 'exercises')}>
          {t('exercises.back')}
        </a>
        <button className="primary" onClick={() => print()}>
          {t('report.print')}
        </button>
      </div>
      <h1>{subject}</h1>
      {!answers && <p className="blank">{t('exercises.name')}</p>}
      {problems.map((problem, position) => (
        <section key={problem.id} className={problems.length > 1 ? 'problem whole' : 'problem'}>
          <h2>
            {position + 1}. {t(`problem.${problem.id}`)}
          </h2>
          {!answers && <Given problem={problem} />}
          {problem.questions.map((question, number) => (
            <div key={number} className="whole">
              <p className={answers ? undefined : 'blank'}>
                <strong>{say(question.asks)}</strong> {!answers && <small>{hintOf(question)}</small>}
              </p>
              {answers && <Solution question={question} />}
            </div>
          ))}
        </section>
      ))}
    </article>
  );
}

function Interactive(props: Props): ReactNode {
  const { lesson, seed, problems } = props;
  const [right, setRight] = useState<ReadonlySet<Question>>(new Set());
  const count = problems.flatMap(({ questions }) => questions).length;
  const score = ({ id, questions }: Props['problems'][number], question: Question): void => {
    const now = new Set([...right, question]);
    setRight(now);
    if (questions.every((asked) => now.has(asked))) markDone(`problem/${id}`);
  };
  return (
    <div className="page stack">
      <nav className="row no-present" aria-label={t('learn.lessons')}>
        <a href={hrefOf('learn', {})}>← {t('learn.lessons')}</a>
        {lesson.slides.length > 0 && <a href={hrefOf('learn', { lesson: lesson.id })}>{t('exercises.toLesson')}</a>}
      </nav>
      <Headline
        subject={t('exercises.subject', { lesson: t(`lesson.${lesson.id}`), seed })}
        finding={right.size > 0 ? t('exercises.score', { right: right.size, count }) : t('exercises.about')}
        actions={
          <>
            <button onClick={() => go({ seed: String(anotherSeed(seed)) })}>{t('exercises.another')}</button>
            <LinkButton
              label={t('exercises.link')}
              about={t('exercises.linkAbout')}
              link={new URL(addressOf(props, 'exercises'), location.href).href}
            />
            {(['worksheet', 'answers'] as const).map((view) => (
              <a key={view} className="button" href={addressOf(props, view)}>
                {t(`paper.${view}`)}
              </a>
            ))}
          </>
        }
      />
      {problems.map((problem, position) => (
        <section key={problem.id} className="card exercise" aria-label={t(`problem.${problem.id}`)}>
          <div className="problem">
            <h2>
              {position + 1}. {t(`problem.${problem.id}`)}
            </h2>
            <Given problem={problem} />
          </div>
          <div className="stack">
            {problem.questions.map((question, number) => (
              <QuestionForm key={number} question={question} onRight={() => score(problem, question)} />
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}

/** The address's `seed` picks the set, so that a link gives a whole class the same problems. */
export function Exercises({ lesson }: { lesson: Lesson }): ReactNode {
  const { view, seed: named = '1' } = useAddress((address) => address.params);
  const sound = /^[1-9]\d*$/.test(named) && Number(named) <= MOST_SETS;
  const seed = sound ? Number(named) : 1;
  const answer = useQuestion('problems', { ids: lesson.problems, seed });
  if (answer.pending) return <Waiting />;
  return (
    <>
      {!sound && <p className="banner">{t('exercises.badSeed', { most: MOST_SETS })}</p>}
      <Answered answer={answer}>
        {(problems) =>
          view === 'worksheet' || view === 'answers' ? (
            <Printable {...{ lesson, seed, problems }} answers={view === 'answers'} />
          ) : (
            <Interactive {...{ lesson, seed, problems }} />
          )
        }
      </Answered>
    </>
  );
}
