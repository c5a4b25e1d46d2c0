import type { ReactNode } from 'react';
import { t } from '../../text/say';
import type { HistoryRequest } from '../../workbench/page/types';
import { SelectField } from '../controls/Fields';
import { go, useAddress } from '../state/address';

type Start = NonNullable<HistoryRequest['start']>;

const STARTS: readonly Start[] = ['basket', 'fresh'];

/** The start that the address names. Without one, the workbench chooses. */
export const useStart = (): Start | undefined =>
  useAddress(({ params }) => STARTS.find((start) => start === params.start));

/** `usual` is the start that the workbench has chosen. */
export function StartField({ usual }: { usual: Start }): ReactNode {
  return (
    <SelectField
      label={t('history.start')}
      value={useStart() ?? usual}
      choices={STARTS.map((start) => [start, t(`history.start.${start}`)])}
      onChange={(start) => go({ start, entry: undefined })}
    />
  );
}
