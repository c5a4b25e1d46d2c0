import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';

/** Shows an address to copy. */
export function LinkButton({ label, about, link }: { label: string; about: string; link: string }): ReactNode {
  return (
    <DialogTrigger>
      <Button>{label}</Button>
      <Popover className="popover">
        <Dialog aria-label={label} className="stack">
          <p>{about}</p>
          <input readOnly aria-label={label} value={link} onFocus={({ target }) => target.select()} />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
