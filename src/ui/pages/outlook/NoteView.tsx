import { useState, type ReactNode } from 'react';
import { say, t } from '../../../text/say';
import { noteStocks, noteText, outlookNote, type NoteSection } from '../../../workbench/page/outlook-words';
import { describeBasis } from '../../../workbench/page/words';
import type { OutlookView } from '../../../workbench/page/types';
import { Headline } from '../../results/Headline';
import { hrefOf, useAddress } from '../../state/address';
import { useIsSample } from '../../state/overview';
import { suits, useFunds } from '../../state/scenarios';
import { useQuestion } from '../../state/useQuestion';
import { useRulebookOptions } from '../../state/useRulebookOptions';

function Section({ section: { heading, items = [], table, remarks } }: { section: NoteSection }): ReactNode {
  const [header, ...rows] = table ?? [];
  const classOf = (position: number): string | undefined => (position > 0 ? 'number' : undefined);
  return (
    <section className={table && 'whole'}>
      <h2>{heading}</h2>
      {items.map(({ lead, text }) => (
        <p key={lead}>
          <strong>{lead}.</strong> {text}
        </p>
      ))}
      {header && (
        <table className="plain" aria-label={heading}>
          <thead>
            <tr>
              {header.map((title, position) => (
                <th key={position} scope="col" className={classOf(position)}>
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells) => (
              <tr key={cells[0]}>
                {cells.map((cell, position) => (
                  <td key={position} className={classOf(position)}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {remarks.map((remark) => (
        <p key={remark} className={table && 'muted'}>
          {remark}
        </p>
      ))}
    </section>
  );
}

/** The outlook on two A4 pages. */
export function NoteView({ view, children }: { view: OutlookView; children: ReactNode }): ReactNode {
  const params = useAddress((address) => address.params);
  const sample = useIsSample();
  const { options } = useRulebookOptions(view.month);
  const [copied, setCopied] = useState<boolean>();
  const { changes, watched } = noteStocks(view);
  const tickers = [...changes, ...watched].map(({ ticker }) => ticker).sort();
  const needs = useQuestion('needs', { ...view.request, tickers });
  const { scenario } = view.request;
  const note = outlookNote({
    name: view.name,
    outlook: view,
    needs: needs.value ?? [],
    funds: useFunds((state) => state.funds),
    basis: [
      ...(sample ? [t('pack.sample')] : []),
      say(options.edition),
      ...describeBasis(scenario, scenario && suits(scenario, options) ? options.parameters : []),
    ],
    doubts: view.doubts,
  });
  const copy = async (): Promise<void> => navigator.clipboard.writeText(noteText(note));
  return (
    <article className="report note stack">
      <div className="row no-print">
        <a className="grow" href={hrefOf('outlook', { ...params, view: undefined })}>
          {t('outlook.back')}
        </a>
        {children}
        <output>{copied !== undefined && t(copied ? 'outlook.copied' : 'outlook.notCopied')}</output>
        <button
          disabled={needs.pending}
          onClick={() =>
            void copy().then(
              () => setCopied(true),
              () => setCopied(false),
            )
          }
        >
          {t('outlook.copy')}
        </button>
        <button className="primary" disabled={needs.pending} onClick={() => print()}>
          {t('report.print')}
        </button>
      </div>
      <Headline subject={note.title} finding={note.headline}>
        <p className="muted">{note.standing}</p>
      </Headline>
      {note.sections.map((section) => (
        <Section key={section.heading} section={section} />
      ))}
    </article>
  );
}
