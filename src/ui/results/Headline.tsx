import type { ReactNode } from 'react';

interface Props {
  /** What the page is about. */
  subject: string;
  /** What it found, in a sentence. */
  finding: string | undefined;
  actions?: ReactNode;
  children?: ReactNode;
}

/** How every page and paper opens. */
export function Headline({ subject, finding, actions, children }: Props): ReactNode {
  return (
    <header className="headline">
      <h1>
        <span className="subject">{subject}</span> {finding}
      </h1>
      {actions && <div className="row actions no-print">{actions}</div>}
      {children}
    </header>
  );
}
