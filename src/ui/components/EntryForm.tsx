import { useId, useState, type ReactNode } from 'react';
import { fromShown } from '../../messages/format';
import type { Note, Unit } from '../../messages/note';
import { t } from '../../messages/say';
import { problemsOf } from '../../worker/client';
import type { StockLabel } from '../../worker/types';
import { Problems } from './Feedback';
import type { Choices } from './Fields';
import { withUnit } from './columns';

export interface EntryField {
  name: string;
  label: string;
  kind: 'text' | 'ticker' | 'date' | { unit: Unit; min?: number; max?: number } | { choices: Choices };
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

  const add = async (): Promise<void> => {
    const given = shown.filter((field) => textOf(field).trim() !== '');
    const valueOf = (field: EntryField): string | number =>
      typeof field.kind === 'object' && 'unit' in field.kind
        ? fromShown(Number(textOf(field)), field.kind.unit)
        : textOf(field).trim();
    try {
      await onAdd(Object.fromEntries(given.map((field) => [field.name, valueOf(field)])));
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
    if (typeof kind === 'string') return <input {...common} required={!optional} type={kind} />;
    if ('unit' in kind)
      return <input {...common} required={!optional} type="number" step="any" min={kind.min} max={kind.max} />;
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
      onSubmit={(event) => {
        event.preventDefault();
        void add();
      }}
    >
      <h2>
        {title} {about && <small>{about}</small>}
      </h2>
      <div className="row">
        {shown.map((field) => (
          <label key={field.name} className={field.kind === 'text' ? 'grow' : undefined}>
            <span>
              {typeof field.kind === 'object' && 'unit' in field.kind
                ? withUnit(field.label, field.kind.unit)
                : field.label}
            </span>
            {controlOf(field)}
          </label>
        ))}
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
