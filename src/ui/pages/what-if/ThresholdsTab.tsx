import { useMemo, type ReactNode } from 'react';
import { formatNumber, formatPercent, signed } from '../../../text/format';
import { t } from '../../../text/say';
import { describeNeeds } from '../../../workbench/page/outlook-words';
import type { ReviewRequest, Scenario, Threshold, StockThresholds } from '../../../workbench/page/types';
import { tickerColumn, type Column } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { Answered } from '../../controls/Feedback';
import { PlainTable } from '../../tables/PlainTable';
import { StockPicker } from '../../controls/StockPicker';
import { go, useAddress } from '../../state/address';
import { addScenario, blankScenario } from '../../state/scenarios';
import { useQuestion } from '../../state/useQuestion';

const LEVERS = ['price', 'volume', 'float'] as const;

const sizeOf = ({ lever, change }: Threshold): string =>
  lever === 'float'
    ? t('thresholds.points', { change: signed(formatNumber(100 * change, 1)) })
    : signed(formatPercent(change, 1));

function ThresholdCell({
  ticker,
  threshold,
  base = blankScenario(''),
}: {
  ticker: string;
  threshold: Threshold;
  base?: Scenario;
}): ReactNode {
  const { lever, patch, entering, leaving } = threshold;
  const name = t('thresholds.name', { ticker, lever: t(`lever.${lever}`).toLowerCase(), change: sizeOf(threshold) });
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
        aria-label={t('thresholds.try', { name })}
        title={t('thresholds.try', { name })}
        onClick={make}
      >
        {sizeOf(threshold)}
      </button>{' '}
      <span className="muted">
        {[
          leaving.length > 0 && t('thresholds.displaces', { tickers: leaving }),
          entering.length > 0 && t('thresholds.letsIn', { tickers: entering }),
        ]
          .filter(Boolean)
          .join(', ')}
      </span>
    </>
  );
}

const remainingColumns = (): Column<StockThresholds>[] => [
  {
    title: t('thresholds.steady'),
    value: ({ remaining }) => t(remaining!.steady ? 'thresholds.in' : 'thresholds.out'),
  },
  { title: t('thresholds.remaining'), value: ({ remaining }) => describeNeeds(remaining!).join(' ') },
];

function Calls({ title, request, tickers }: { title: string; request: ReviewRequest; tickers?: string[] }): ReactNode {
  const answer = useQuestion('thresholds', { ...request, tickers });
  const { scenario } = request;
  const columns = useMemo(
    (): Column<StockThresholds>[] => [
      tickerColumn(),
      { title: t('thresholds.now'), value: ({ member }) => t(member ? 'thresholds.in' : 'thresholds.out'), width: 80 },
      ...LEVERS.map((lever): Column<StockThresholds> => {
        const thresholdOf = ({ thresholds }: StockThresholds): Threshold | undefined =>
          thresholds.find((threshold) => threshold.lever === lever);
        return {
          title: t(`lever.${lever}`),
          header: lever === 'float' ? undefined : t(`lever-header.${lever}`),
          value: (row) => thresholdOf(row)?.change,
          cell: (row) =>
            thresholdOf(row) ? (
              <ThresholdCell ticker={row.ticker} threshold={thresholdOf(row)!} base={scenario} />
            ) : (
              <span className="muted">{t('thresholds.none')}</span>
            ),
        };
      }),
    ],
    [scenario],
  );
  // An answer to an earlier question must not be made into a scenario.
  return (
    <Answered answer={answer.pending ? { ...answer, value: undefined } : answer}>
      {(rows) =>
        rows[0]?.remaining ? (
          <>
            <PlainTable title={title} rows={rows} columns={[columns[0]!, ...remainingColumns(), columns.at(-1)!]} />
            <p className="muted">{t('outlook.needsMethod')}</p>
          </>
        ) : (
          <DataTable title={title} rows={rows} columns={columns} />
        )
      }
    </Answered>
  );
}

export function ThresholdsTab({ request }: { request: ReviewRequest }): ReactNode {
  const stock = useAddress((address) => address.params.stock)?.toUpperCase();
  const stocks = useQuestion('labels', request).value;
  return (
    <>
      <div className="row">
        <p className="muted grow">{t('thresholds.about')}</p>
        {stocks && (
          <StockPicker label={t('thresholds.other')} stocks={stocks} onChoose={(ticker) => go({ stock: ticker })} />
        )}
      </div>
      {stock && <Calls title={t('thresholds.asked')} request={request} tickers={[stock]} />}
      <Calls title={t('thresholds.watch')} request={request} />
    </>
  );
}
