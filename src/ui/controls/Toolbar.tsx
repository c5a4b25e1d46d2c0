import { useState, type ReactNode } from 'react';
import { t } from '../../text/say';

interface Props {
  /** What is chosen. On a phone it stands for the pickers until they are asked for. */
  chosen: readonly string[];
  aside?: ReactNode;
  children: ReactNode;
}

export function Toolbar({ chosen, aside, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <div className="toolbar">
      <button className="chosen" aria-expanded={open} onClick={() => setOpen(!open)}>
        <span className="visually-hidden">{t('toolbar.change')}: </span>
        {chosen.join(' · ')}
      </button>
      <div className="pickers">{children}</div>
      {aside}
    </div>
  );
}
