import { useMemo, type ReactNode } from 'react';
import { formatNumber, formatPercent, signed } from '../../text/format';
import { t } from '../../text/say';
import type { ReviewRequest, Scenario, Tip, Tipping } from '../../worker/types';
import { tickerColumn, type Column } from '../components/columns';
import { DataTable } from '../components/DataTable';
import { Answered } from '../components/Feedback';
import { StockPicker } from '../components/StockPicker';
import { go, useAddress } from '../state/address';
import { addScenario, blankScenario } from '../state/scenarios';
import { useAnswer } from '../state/useAnswer';

const LEVERS = ['price', 'volume', 'float'] as const;

const sizeOf = ({ lever, change }: Tip): string =>
  lever === 'float'
    ? t('tipping.points', { change: signed(formatNumber(100 * change, 1)) })
    : signed(formatPercent(change, 1));

function TipCell({ ticker, tip, base = blankScenario('') }: { ticker: string; tip: Tip; base?: Scenario }): ReactNode {
  const { lever, patch, entering, leaving, remaining } = tip;
  const name = t('tipping.name', { ticker, lever: t(`lever.${lever}`).toLowerCase(), change: sizeOf(tip) });
  const make = (): void => {
    addScenario({
      ...base,
      name,
      facts: [...base.facts, ...(patch.facts ?? [])],
      shocks: [...base.shocks, ...(patch.shocks ?? [])],
    });
    go({ tab: lever === 'float' ? 'facts' : 'market' });
  };
  return (
    <>
      <button
        className="link"
        aria-label={t('tipping.try', { name })}
        title={t('tipping.try', { name })}
        onClick={make}
      >
        {sizeOf(tip)}
      </button>{' '}
      <span className="muted">
        {[
          leaving.length > 0 && t('tipping.displaces', { tickers: leaving }),
          entering.length > 0 && t('tipping.letsIn', { tickers: entering }),
        ]
          .filter(Boolean)
          .join(', ')}
      </span>
      {remaining && lever !== 'float' && (
        <small className="block">
          {t(`tipping.remaining.${lever}`, { ...remaining, average: Math.round(remaining.average) })}
        </small>
      )}
    </>
  );
}

function Calls({ title, request, tickers }: { title: string; request: ReviewRequest; tickers?: string[] }): ReactNode {
  const answer = useAnswer('tipping', { ...request, tickers });
  const { scenario } = request;
  const columns = useMemo(
    (): Column<Tipping>[] => [
      tickerColumn(),
      { title: t('tipping.now'), value: ({ member }) => t(member ? 'tipping.in' : 'tipping.out'), width: 80 },
      ...LEVERS.map((lever): Column<Tipping> => {
        const tipOf = ({ tips }: Tipping): Tip | undefined => tips.find((tip) => tip.lever === lever);
        return {
          title: t(`lever.${lever}`),
          value: (row) => tipOf(row)?.change,
          cell: (row) =>
            tipOf(row) ? (
              <TipCell ticker={row.ticker} tip={tipOf(row)!} base={scenario} />
            ) : (
              <span className="muted">{t('tipping.none')}</span>
            ),
        };
      }),
    ],
    [scenario],
  );
  // An answer to an earlier question must not be made into a scenario.
  return (
    <Answered answer={answer.pending ? { ...answer, value: undefined } : answer}>
      {(rows) => <DataTable title={title} rows={rows} columns={columns} />}
    </Answered>
  );
}

export function TippingTab({ request }: { request: ReviewRequest }): ReactNode {
  const stock = useAddress((address) => address.params.stock)?.toUpperCase();
  const stocks = useAnswer('labels', request).value;
  return (
    <>
      <div className="row">
        <p className="muted grow">{t('tipping.about')}</p>
        {stocks && (
          <StockPicker label={t('tipping.other')} stocks={stocks} onChoose={(ticker) => go({ stock: ticker })} />
        )}
      </div>
      {stock && <Calls title={t('tipping.asked')} request={request} tickers={[stock]} />}
      <Calls title={t('tipping.watch')} request={request} />
    </>
  );
}
