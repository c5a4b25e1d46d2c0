import { memo, useState, type ReactNode } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import { t } from '../../text/say';
import type { StockLabel } from '../../workbench/page/types';
import { searchable } from './search';

const MOST_MATCHES = 12;

interface Props {
  label: string;
  stocks: ReadonlyMap<string, StockLabel>;
  onChoose: (ticker: string) => void;
}

function matches(stocks: Props['stocks'], query: string): { id: string; name: string }[] {
  const wanted = searchable(query);
  if (!wanted) return [];
  const all = [...stocks].map(([id, { name = '' }]) => ({ id, name }));
  const byTicker = all.filter(({ id }) => searchable(id).startsWith(wanted));
  const byName = all.filter(({ name }) => searchable(name).includes(wanted));
  return [...new Set([...byTicker, ...byName])].slice(0, MOST_MATCHES);
}

export const StockPicker = memo(function StockPicker({ label, stocks, onChoose }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const items = matches(stocks, query);
  const take = (ticker: string | undefined): void => {
    if (!ticker) return;
    onChoose(ticker);
    setQuery('');
  };
  return (
    <ComboBox
      aria-label={label}
      items={items}
      inputValue={query}
      onInputChange={setQuery}
      value={null}
      onChange={(key) => take(key?.toString())}
      allowsEmptyCollection={query !== ''}
    >
      <Input
        placeholder={label}
        // Enter takes the best match, unless the arrow keys have picked another.
        onKeyDownCapture={(event) =>
          event.key === 'Enter' && !event.currentTarget.getAttribute('aria-activedescendant') && take(items[0]?.id)
        }
      />
      <Popover className="popover options">
        <ListBox renderEmptyState={() => <p className="empty">{t('table-view.noMatch', { query })}</p>}>
          {({ id, name }: (typeof items)[number]) => (
            <ListBoxItem textValue={id}>
              <strong>{id}</strong> {name}
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
});
