import type { ReactNode } from 'react';
import { t } from '../../text/say';

interface Props {
  label: string;
  items: readonly { text: string; remove: () => void }[];
  empty: string;
}

export function RemovableList({ label, items, empty }: Props): ReactNode {
  if (items.length === 0) return <p className="muted">{empty}</p>;
  return (
    <ul className="removable" aria-label={label}>
      {items.map(({ text, remove }, position) => (
        <li key={position}>
          <span>{text}</span>
          <button className="quiet" aria-label={t('patch.remove', { what: text })} onClick={remove}>
            {t('data.remove')}
          </button>
        </li>
      ))}
    </ul>
  );
}
