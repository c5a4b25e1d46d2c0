import { useMemo, type ReactNode } from 'react';
import { formatNumber, formatPercent, signed } from '../../../text/format';
import { heading } from '../../../text/headers/heading';
import { t } from '../../../text/say';
import { describeNeeds } from '../../../workbench/page/outlook-words';
import type { ReviewRequest, Scenario, Threshold, StockThresholds } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { tickerColumn } from '../../tables/columns';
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

function leverColumn(lever: Threshold['lever'], scenario: Scenario | undefined): Column<StockThresholds> {
  const thresholdOf = ({ thresholds }: StockThresholds): Threshold | undefined =>
    thresholds.find((threshold) => threshold.lever === lever);
  return {
    ...heading(`${lever}Lever`),
    value: (row) => thresholdOf(row)?.change,
    cell: (row) => {
      const threshold = thresholdOf(row);
      if (!threshold) return <span className="muted">{t('thresholds.none')}</span>;
      return <ThresholdCell ticker={row.ticker} threshold={threshold} base={scenario} />;
    },
  };
}

const inOrOut = (member: boolean): string => t(member ? 'thresholds.in' : 'thresholds.out');

const thresholdColumns = (scenario: Scenario | undefined): Column<StockThresholds>[] => [
  tickerColumn(),
  { ...heading('memberNow'), value: ({ member }) => inOrOut(member), width: 80 },
  ...LEVERS.map((lever) => leverColumn(lever, scenario)),
];

/** Before the data date, what the remaining days must bring takes the place of the levers of price and volume. */
const previewColumns = (scenario: Scenario | undefined): Column<StockThresholds>[] => [
  tickerColumn(),
  { ...heading('memberIfSteady'), value: ({ remaining }) => remaining && inOrOut(remaining.steady) },
  { ...heading('stillNeeded'), value: ({ remaining }) => remaining && describeNeeds(remaining).join(' ') },
  leverColumn('float', scenario),
];

function Calls({ title, request, tickers }: { title: string; request: ReviewRequest; tickers?: string[] }): ReactNode {
  const answer = useQuestion('thresholds', { ...request, tickers });
  const { scenario } = request;
  const columns = useMemo(() => thresholdColumns(scenario), [scenario]);
  // An answer to an earlier question must not be made into a scenario.
  return (
    <Answered answer={answer.pending ? { ...answer, value: undefined } : answer}>
      {(rows) =>
        rows[0]?.remaining ? (
          <>
            <PlainTable title={title} rows={rows} columns={previewColumns(scenario)} />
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
