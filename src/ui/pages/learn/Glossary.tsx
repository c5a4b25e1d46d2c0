import type { ReactNode } from 'react';
import { keysUnder, t } from '../../../text/say';

export function Glossary(): ReactNode {
  const ids = keysUnder('term').sort((a, b) =>
    t(`term.${a}`).localeCompare(t(`term.${b}`), document.documentElement.lang),
  );
  return (
    <dl className="contents">
      {ids.map((id) => (
        <div key={id} className="card">
          <dt>
            <strong>{t(`term.${id}`)}</strong>
          </dt>
          <dd>{t(`term-means.${id}`)}</dd>
        </div>
      ))}
    </dl>
  );
}
