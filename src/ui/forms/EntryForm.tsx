import { useId, useState, type ReactNode } from 'react';
import type { Note } from '../../text/note';
import { required } from '../../text/required';
import { t } from '../../text/say';
import { problemsOf } from '../../worker/client';
import type { StockLabel } from '../../workbench/page/types';
import { DayInput, isUnfinished } from '../controls/DayInput';
import { Problems } from '../controls/Feedback';
import { labelOf, readEntry, textOf, type Entry, type EntryField, type Texts } from './entry-fields';

interface Props {
  title: string;
  about?: string;
  /** The fields may depend on what has been chosen so far. */
  fields: (texts: Texts) => readonly (EntryField | false)[];
  stocks?: ReadonlyMap<string, StockLabel>;
  action?: string;
  /** The entries stay after they are taken. */
  keep?: boolean;
  /** Blank fields are left out. What it throws is shown, and the entries stay. */
  onAdd: (entry: Entry) => Promise<void> | void;
}

export function EntryForm({ title, about, fields, stocks, action = t('form.add'), keep, onAdd }: Props): ReactNode {
  const [texts, setTexts] = useState<Texts>({});
  const [problems, setProblems] = useState<Note[]>();
  const tickers = useId();
  const shown = fields(texts).filter((field) => field !== false);

  const add = async (form: HTMLFormElement): Promise<void> => {
    const isHalfTyped = ({ name, kind }: EntryField): boolean =>
      kind === 'date' && isUnfinished(required(form.querySelector(`[data-field="${name}"]`), `the field ${name}`));
    const { entry, faults } = readEntry(shown, texts, isHalfTyped);
    if (faults.length > 0) return setProblems(faults);
    try {
      await onAdd(entry);
      if (!keep) setTexts({});
      setProblems(undefined);
    } catch (error) {
      setProblems(problemsOf(error));
    }
  };

  const controlOf = (field: EntryField): ReactNode => {
    const { name, kind, optional } = field;
    const common = {
      value: textOf(field, texts),
      onChange: ({ target }: { target: { value: string } }) => setTexts({ ...texts, [name]: target.value }),
    };
    if (kind === 'ticker') return <input {...common} required={!optional} list={tickers} size={8} autoComplete="off" />;
    if (kind === 'text') return <input {...common} required={!optional} />;
    if (kind === 'date')
      return (
        <DayInput label={field.label} value={common.value} onChange={(day) => setTexts({ ...texts, [name]: day })} />
      );
    if ('unit' in kind) return <input {...common} required={!optional} className="number" autoComplete="off" />;
    return (
      <select {...common}>
        {kind.choices.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    );
  };

  return (
    <form
      className="entry-form"
      aria-label={title}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void add(event.currentTarget);
      }}
    >
      <h2>
        {title} {about && <small>{about}</small>}
      </h2>
      <div className="row">
        {shown.map((field) => {
          // A day has several controls, and names them itself.
          const Holder = field.kind === 'date' ? 'div' : 'label';
          return (
            <Holder key={field.name} data-field={field.name} className={field.kind === 'text' ? 'entry grow' : 'entry'}>
              <span>{labelOf(field)}</span>
              {controlOf(field)}
            </Holder>
          );
        })}
        <button className="primary">{action}</button>
      </div>
      <datalist id={tickers}>
        {[...(stocks ?? [])].map(([ticker, { name }]) => (
          <option key={ticker} value={ticker}>
            {name}
          </option>
        ))}
      </datalist>
      {problems && <Problems title={t('form.refused')} problems={problems} />}
    </form>
  );
}
