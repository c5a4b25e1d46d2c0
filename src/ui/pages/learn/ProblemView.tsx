import { useState, type FormEvent, type ReactNode } from 'react';
import { decimalsOf, formatLimit } from '../../../text/format';
import { capitalise, say, t } from '../../../text/say';
import { fromTyped } from '../../../text/typed';
import type { Cell, Problem, Question } from '../../../workbench/page/types';
import { NoteList } from '../../controls/Feedback';

/** More facts than this are given as a list. */
const MOST_IN_PARAGRAPH = 3;

function textOf(cell: Cell): string {
  if (cell === undefined || typeof cell === 'string') return cell ?? '';
  return capitalise('code' in cell ? say(cell) : formatLimit(cell.value, cell.unit));
}

export function Given({ problem: { given, table } }: { problem: Problem }): ReactNode {
  const classOf = (position: number): string | undefined => {
    const cell = table?.rows[0]?.[position];
    return typeof cell === 'object' && 'unit' in cell ? 'number' : undefined;
  };
  return (
    <>
      {given.length > MOST_IN_PARAGRAPH ? <NoteList notes={given} /> : <p>{given.map(say).join(' ')}</p>}
      {table && (
        <div className="plain-table">
          <table className="plain given">
            <thead>
              <tr>
                {table.columns.map((title, position) => (
                  <th key={position} scope="col" className={classOf(position)}>
                    {textOf(title)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {table.rows.map((cells, row) => (
                <tr key={row}>
                  {cells.map((cell, position) => (
                    <td key={position} className={classOf(position)}>
                      {textOf(cell)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
}

/** The unit that a figure is wanted in, and how finely. */
export function hintOf({ answer }: Question): string {
  if (!('figure' in answer)) return '';
  const { figure } = answer;
  const count = figure.exact ? 0 : decimalsOf(figure);
  return [
    !['factor', 'points'].includes(figure.unit) && t(`unit.${figure.unit}`),
    count > 0 && t('exercises.decimals', { count }),
  ]
    .filter(Boolean)
    .join(', ');
}

export function Solution({ question: { answer, solution } }: { question: Question }): ReactNode {
  return (
    <>
      <ol className="solution">
        {solution.map((line, position) => (
          <li key={position}>{capitalise(say(line))}</li>
        ))}
      </ol>
      <p>
        <strong>
          {t('exercises.answer', { answer: 'figure' in answer ? answer.figure : answer.tickers.toSorted().join(', ') })}
        </strong>
      </p>
    </>
  );
}

/** Whether what the learner gave is right, or why it cannot be read. */
function judge({ answer }: Question, given: string[]): boolean | string {
  if ('tickers' in answer)
    return given.length === answer.tickers.length && given.every((ticker) => answer.tickers.includes(ticker));
  const [text = ''] = given;
  const typed = fromTyped(text.replace(/\s*%\s*$/, ''), { unit: answer.figure.unit });
  return 'fault' in typed ? typed.fault : Math.abs(typed.value - answer.figure.value) <= answer.tolerance;
}

const describeVerdict = (right: boolean): string => (right ? `✓ ${t('learn.right')}` : `✕ ${t('exercises.tryAgain')}`);

export function QuestionForm({ question, onRight }: { question: Question; onRight: () => void }): ReactNode {
  const { asks, answer } = question;
  const [verdict, setVerdict] = useState<boolean | string>();
  const check = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const found = judge(question, new FormData(event.currentTarget).getAll('answer') as string[]);
    setVerdict(found);
    if (found === true) onRight();
  };
  return (
    <form className="question" aria-label={say(asks)} onSubmit={check} onInput={() => setVerdict(undefined)}>
      <p>
        <strong>{say(asks)}</strong>
      </p>
      <div className="row">
        {'tickers' in answer ? (
          answer.among.map((ticker) => (
            <label key={ticker} className="field">
              <input type="checkbox" name="answer" value={ticker} />
              {ticker}
            </label>
          ))
        ) : (
          <>
            <input name="answer" size={10} inputMode="decimal" autoComplete="off" aria-label={say(asks)} />
            <span className="muted">{hintOf(question)}</span>
          </>
        )}
        <button>{t('exercises.check')}</button>
        <output className={verdict === true ? 'tag passed' : 'failed'}>
          {typeof verdict === 'boolean' ? describeVerdict(verdict) : verdict}
        </output>
      </div>
      <details>
        <summary>{t('exercises.solution')}</summary>
        <Solution question={question} />
      </details>
    </form>
  );
}
