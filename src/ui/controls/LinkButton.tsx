import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { t } from '../../text/say';

/** Shows an address to copy. A path on disk is left out: it is of no use to others, and may name the user. */
export function LinkButton({ label, about, link }: { label: string; about: string; link: string }): ReactNode {
  const { protocol, hash } = new URL(link);
  const onDisk = protocol === 'file:';
  return (
    <DialogTrigger>
      <Button>{label}</Button>
      <Popover className="popover">
        <Dialog aria-label={label} className="stack">
          <p>
            {about} {onDisk && t('single.link')}
          </p>
          <input readOnly aria-label={label} value={onDisk ? hash : link} onFocus={({ target }) => target.select()} />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
