import { useState, type ReactNode } from 'react';
import { note, Refusal } from '../../text/note';
import { t } from '../../text/say';
import { EntryForm } from './EntryForm';
import { addManualEntry } from '../state/data-set';
import { useRulebookOptions } from '../state/useRulebookOptions';
import { sourceField } from './ManualForms';
import { tickersIn } from './pasted';
import { useOpenNeed } from '../state/open-need';

/** A basket as a list of tickers, with its index and first day. */
export function BasketForm({ index, date, pasted = '' }: { index: string; date: string; pasted?: string }): ReactNode {
  const { options } = useRulebookOptions();
  const [text, setText] = useState(pasted);
  const tickers = tickersIn(text);
  return (
    <div className="supply">
      <label className="pasting">
        <span>
          {t('manual.tickers')} {tickers.length > 0 && <b>{t('manual.tickerCount', { count: tickers.length })}</b>}
        </span>
        <textarea
          aria-label={t('manual.tickers')}
          rows={3}
          value={text}
          placeholder="ACB, BID, CTG, FPT…"
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      <EntryForm
        title={t('manual.basketForm')}
        action={t('manual.addBasket')}
        fields={() => [
          {
            name: 'index',
            label: t('field.index'),
            initial: index,
            kind: { choices: options.indices.map(({ code }) => [code, code]) },
          },
          { name: 'date', label: t('sheet.firstDay'), kind: 'date', initial: date },
          sourceField(),
        ]}
        onAdd={async (entry) => {
          if (tickers.length === 0) throw new Refusal(note('form.needed', { field: t('manual.tickers') }));
          await addManualEntry({ ...entry, kind: 'basket', tickers });
          setText('');
          useOpenNeed.setState({ need: undefined, tickers: undefined });
        }}
      />
    </div>
  );
}
