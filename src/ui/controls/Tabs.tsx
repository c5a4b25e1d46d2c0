import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs as AriaTabs } from 'react-aria-components';
import { go } from '../state/address';
import type { Choices } from './Fields';

interface Props<Id extends string> {
  label: string;
  tabs: Choices<Id>;
  current: Id;
  children: ReactNode;
}

function open(tab: string | number): void {
  // A tab is chosen before the focus moves, so a field that is being edited would go without being passed on.
  document.activeElement?.closest('input')?.blur();
  go({ tab: String(tab) });
}

/** Tabs whose choice is the address's `tab`. */
export function Tabs<Id extends string>({ label, tabs, current, children }: Props<Id>): ReactNode {
  return (
    <AriaTabs className="card tabs" selectedKey={current} onSelectionChange={open}>
      <TabList aria-label={label}>
        {tabs.map(([id, title]) => (
          <Tab key={id} id={id}>
            {title}
          </Tab>
        ))}
      </TabList>
      <TabPanel key={current} id={current} className="stack">
        {children}
      </TabPanel>
    </AriaTabs>
  );
}
