import { useState, type ReactNode } from 'react';
import { formatClause } from '../../../text/format';
import { say, t } from '../../../text/say';
import type { DataView, Readiness as Rule } from '../../../workbench/page/types';
import { DownloadableFigure } from '../../downloads/DownloadableFigure';
import { RulebookField } from '../../controls/Fields';
import { useRulebookOptions } from '../../state/useRulebookOptions';

const LOOKS = { yes: ['passed', '✓'], partly: ['excepted', '◐'], no: ['failed', '✕'] } as const;

function RuleRow({ rule: { step, clause, inputs, stocks } }: { rule: Rule }): ReactNode {
  const lacking = inputs.filter((input) => input.lacking > 0);
  const state =
    stocks === 0 || lacking.some((input) => input.lacking === stocks) ? 'no' : lacking.length > 0 ? 'partly' : 'yes';
  const advice = lacking.map(({ input, lacking: count }) => {
    const name = t(`input-name.${input}`);
    return count === stocks ? name : t('data.lackingFor', { input: name, count, stocks });
  });
  return (
    <tr>
      <th scope="row">{t(`step.${step}`)}</th>
      <td>{formatClause(clause)}</td>
      <td className={`nowrap ${LOOKS[state][0]}`}>
        <span aria-hidden>{LOOKS[state][1]}</span> {t(`data.testable.${state}`)}
      </td>
      <td>{stocks === 0 ? t('data.noStocks') : advice.join('; ')}</td>
    </tr>
  );
}

export function Readiness({ readiness }: { readiness: DataView['readiness'] }): ReactNode {
  const { rulebooks, options } = useRulebookOptions();
  const [id, setId] = useState(options.id);
  return (
    <section className="card">
      <div className="row">
        <h2 className="grow">{t('data.rules')}</h2>
        <RulebookField rulebooks={rulebooks} value={id} onChange={setId} />
      </div>
      <p className="muted">{say(rulebooks.find((candidate) => candidate.id === id)!.edition)}</p>
      <DownloadableFigure title={t('data.rules')} className="" saves={['csv']}>
        <table className="plain">
          <thead>
            <tr>
              <th>{t('data.rule')}</th>
              <th>{t('column.clause')}</th>
              <th>{t('data.testable')}</th>
              <th>{t('data.toAdd')}</th>
            </tr>
          </thead>
          <tbody>
            {readiness
              .find(({ rulebook }) => rulebook === id)!
              .rules.map((rule) => (
                <RuleRow key={rule.step} rule={rule} />
              ))}
          </tbody>
        </table>
      </DownloadableFigure>
      <p className="muted">{t('data.untested')}</p>
    </section>
  );
}
