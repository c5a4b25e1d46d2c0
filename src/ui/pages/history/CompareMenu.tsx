import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { say, t } from '../../../text/say';
import type { RulebookOptions } from '../../../workbench/page/types';
import { CheckField } from '../../controls/Fields';
import { go } from '../../state/address';

export function CompareMenu({
  options,
  index,
  others,
}: {
  options: RulebookOptions;
  index: string;
  others: readonly string[];
}): ReactNode {
  if (options.indices.length < 2) return null;
  const toggle = (code: string, on: boolean): void =>
    go({ with: (on ? [...others, code] : others.filter((other) => other !== code)).join(',') || undefined });
  return (
    <DialogTrigger>
      <Button>{others.length > 0 ? t('history.withCount', { count: others.length }) : t('history.with')}</Button>
      <Popover className="popover" placement="bottom end">
        <Dialog className="checks" aria-label={t('history.with')}>
          {options.indices
            .filter(({ code }) => code !== index)
            .map(({ code, name }) => (
              <CheckField
                key={code}
                label={say(name)}
                checked={others.includes(code)}
                onChange={(on) => toggle(code, on)}
              />
            ))}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
