import { useState, type ReactNode } from 'react';
import { t } from '../../../text/say';
import type { ChecklistLine, ChecklistView, Fact } from '../../../workbench/page/types';
import { pickFiles } from '../../controls/pick-files';
import { BasketForm } from '../../forms/BasketForm';
import { ManualForm } from '../../forms/ManualForms';
import { withHeader } from '../../forms/pasted';
import { loadFiles, loadText } from './load-files';
import { useOpenNeed } from '../../state/open-need';

function PasteBox({ field }: { field?: string }): ReactNode {
  const [text, setText] = useState('');
  const label = t(field ? 'checklist.pasteValues' : 'checklist.pasteCells');
  const load = (): void => {
    loadText(field ? withHeader(text, field) : text);
    setText('');
  };
  return (
    <div className="row">
      <label className="pasting grow">
        <span>{label}</span>
        <textarea aria-label={label} rows={2} value={text} onChange={({ target }) => setText(target.value)} />
      </label>
      <button disabled={!text.trim()} onClick={load}>
        {t('checklist.loadPasted')}
      </button>
    </div>
  );
}

/** What a typed entry for a need is about. Closes cannot be typed, and a basket has a form of its own. */
function typedAs(need: ChecklistLine['need']): Fact | 'status' | 'dividend' | undefined {
  if (need === 'statuses') return 'status';
  if (need === 'dividends') return 'dividend';
  return need === 'close' || need === 'baskets' ? undefined : need;
}

/** The ways to supply one line of the checklist: a file, pasted cells, or typing. */
export function AddData({
  line: { need, tickers },
  view,
  index,
}: {
  line: ChecklistLine;
  view: ChecklistView;
  index: string;
}): ReactNode {
  const pasted = useOpenNeed((state) => state.tickers);
  const what = typedAs(need);
  return (
    <div className="supply">
      <div className="row">
        <button onClick={() => pickFiles({ multiple: true }, loadFiles)}>{t('checklist.chooseFile')}</button>
        <span className="muted">{t('checklist.orDrop')}</span>
      </div>
      {need === 'baskets' ? (
        <BasketForm key={`${index} ${pasted}`} index={index} date={view.basketDate} pasted={pasted} />
      ) : (
        <PasteBox field={what === need ? need : undefined} />
      )}
      {what && <ManualForm what={what} ticker={tickers[0]} asOf={view.asOf} />}
    </div>
  );
}
