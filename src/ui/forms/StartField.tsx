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

/** `usual` is the start that the workbench chooses for each history in view. They may differ. */
export function StartField({ usual }: { usual: readonly Start[] }): ReactNode {
  const [common, other] = new Set(usual);
  const eachItsOwn = other ? [['', t('history.start.usual')] as const] : [];
  return (
    <SelectField<Start | ''>
      label={t('history.start')}
      value={useStart() ?? (other ? '' : (common ?? ''))}
      choices={[...eachItsOwn, ...STARTS.map((start) => [start, t(`history.start.${start}`)] as const)]}
      onChange={(start) => go({ start: start || undefined, entry: undefined })}
    />
  );
}
