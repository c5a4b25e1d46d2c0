import { useMemo, type ReactNode } from 'react';
import { catalogue } from '../../../text/catalogue';
import { formatClause } from '../../../text/format';
import { isMessage, keysUnder, say, t } from '../../../text/say';
import { describeValue } from '../../../workbench/page/words';
import type { NamedParameter, RulebookOptions } from '../../../workbench/page/types';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { EveryParameter } from './EveryParameter';

/**
 * A rulebook answers in its own words, as `brief.FAMILY.QUESTION`. Each slot names a parameter, as `{vn30_size}`,
 * which gives the figure and the clause. A switch gives only its clause.
 */
function Reply({
  rulebook: { family, parameters },
  question,
}: {
  rulebook: RulebookOptions;
  question: string;
}): ReactNode {
  const code = `brief.${family}.${question}`;
  if (!isMessage(code)) return '–';
  const slotOf = ({ name }: NamedParameter): string => name.replace('.', '_');
  const named = parameters.filter((parameter) => catalogue()[code].includes(`{${slotOf(parameter)}}`));
  const values = named.map(
    (parameter) =>
      [slotOf(parameter), parameter.unit === 'switch' ? '' : describeValue(parameter, parameter.value)] as const,
  );
  const clauses = [...new Set(named.map(({ clause }) => formatClause(clause)))];
  return (
    <>
      {say({ code, values: Object.fromEntries(values) })} {clauses.length > 0 && <small>({clauses.join(', ')})</small>}
    </>
  );
}

export function RulebooksCompared(): ReactNode {
  const { rulebooks: all } = useRulebookOptions();
  const rulebooks = useMemo(() => all.filter(({ versioned }) => !versioned), [all]);
  const latest = rulebooks.filter(
    (rulebook) => !rulebook.defined && rulebook === rulebooks.find(({ family }) => family === rulebook.family),
  );
  return (
    <>
      <section className="card compared" tabIndex={0} aria-label={t('rulebooks.title')}>
        <table className="plain">
          <thead>
            <tr>
              <th scope="col">{t('rulebooks.question')}</th>
              {latest.map(({ id, name }) => (
                <th key={id} scope="col">
                  {say(name)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {keysUnder('compared').map((question) => (
              <tr key={question}>
                <th scope="row">{t(`compared.${question}`)}</th>
                {latest.map((rulebook) => (
                  <td key={rulebook.id}>
                    <Reply rulebook={rulebook} question={question} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <p className="muted">{latest.map(({ edition }) => say(edition)).join(' ')}</p>
      </section>
      <details className="card">
        <summary>{t('rulebooks.all')}</summary>
        <EveryParameter rulebooks={rulebooks} />
      </details>
    </>
  );
}
