import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { settleSameName, useSameName } from '../../state/data-set';
import { intoView } from './into-view';

/** A file with the name of a loaded one may be its correction, or the next month's. */
export function SameName(): ReactNode {
  const { names } = useSameName();
  if (names.length === 0) return null;
  return (
    <div ref={intoView} className="card held-load" role="alert">
      <h2>{t('same-name.title', { names })}</h2>
      <p className="muted">{t('same-name.about')}</p>
      <div className="row">
        <button onClick={() => settleSameName('add')}>{t('same-name.add')}</button>
        <button onClick={() => settleSameName('replace')}>{t('same-name.replace')}</button>
        <button onClick={() => settleSameName('cancel')}>{t('sheet.discard')}</button>
      </div>
    </div>
  );
}
