import { useId, useState, type ReactNode } from 'react';
import { titleWithUnit } from '../../text/headers/heading';
import { note, type Note } from '../../text/note';
import { t } from '../../text/say';
import { fromTyped, type TypedRange } from '../../text/typed';
import { problemsOf } from '../../worker/client';
import type { StockLabel } from '../../workbench/page/types';
import { DayInput, isUnfinished } from '../controls/DayInput';
import { Problems } from '../controls/Feedback';
import type { Choices } from '../controls/Fields';

export interface EntryField {
  name: string;
  label: string;
  kind: 'text' | 'ticker' | 'date' | TypedRange | { choices: Choices };
  optional?: boolean;
  initial?: string;
}

type Texts = Readonly<Record<string, string | undefined>>;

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
  onAdd: (entry: Record<string, string | number>) => Promise<void> | void;
}

export function EntryForm({ title, about, fields, stocks, action = t('form.add'), keep, onAdd }: Props): ReactNode {
  const [texts, setTexts] = useState<Texts>({});
  const [problems, setProblems] = useState<Note[]>();
  const tickers = useId();
  const shown = fields(texts).filter((field) => field !== false);
  const textOf = ({ name, kind, initial }: EntryField): string =>
    texts[name] ?? initial ?? (typeof kind === 'object' && 'choices' in kind ? kind.choices[0]![0] : '');

  const add = async (form: HTMLFormElement): Promise<void> => {
    const entry: Record<string, string | number> = {};
    const faults: Note[] = [];
    for (const field of shown) {
      const { name, label, kind, optional } = field;
      const text = textOf(field).trim();
      const typed = typeof kind === 'object' && 'unit' in kind ? fromTyped(text, kind) : { value: text };
      if (kind === 'date' && isUnfinished(form.querySelector(`[data-field="${name}"]`)!))
        faults.push(note('form.needed', { field: label }));
      else if (text === '') {
        if (!optional && !(typeof kind === 'object' && 'choices' in kind))
          faults.push(note('form.needed', { field: label }));
      } else if ('fault' in typed) faults.push(note('warning.about', { subject: label, what: typed.fault }));
      else entry[name] = typed.value;
    }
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
      value: textOf(field),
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
          const Entry = field.kind === 'date' ? 'div' : 'label';
          return (
            <Entry key={field.name} data-field={field.name} className={field.kind === 'text' ? 'entry grow' : 'entry'}>
              <span>
                {typeof field.kind === 'object' && 'unit' in field.kind
                  ? titleWithUnit(field.label, field.kind.unit)
                  : field.label}
              </span>
              {controlOf(field)}
            </Entry>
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
