import type { ReactNode } from 'react';
import { givenHeading, heading } from '../../../text/headers/heading';
import { t } from '../../../text/say';
import { chanceOfChange, contenders, formatChance, stepOf } from '../../../workbench/page/outlook-words';
import type { OutlookView, StockOutlook } from '../../../workbench/page/types';
import { DownloadableFigure } from '../../downloads/DownloadableFigure';
import { go } from '../../state/address';
import { csvBody, type Column } from '../../tables/column';
import { tickerColumn } from '../../tables/columns';
import { Table } from '../../tables/Table';

interface Props {
  view: OutlookView;
  /** Whether it lists the members, or the outsiders. */
  members: boolean;
  chosen?: string;
}

function decidingFactorOf({ member, stops: [stop], pushedOutBy: tickers }: StockOutlook): string | undefined {
  if (member && tickers.length > 0) return t('outlook.ifEnters', { tickers });
  return stop && t('outlook.turnsOn', { what: stepOf(stop) });
}

function columnsOf({ view, members, chosen }: Props): Column<StockOutlook>[] {
  const button = ({ ticker }: StockOutlook): ReactNode => (
    <button
      className="chip"
      aria-pressed={ticker === chosen}
      title={view.labels.get(ticker)?.name}
      onClick={() => go({ stock: ticker }, 'replace')}
    >
      {ticker}
    </button>
  );
  const bar = (stock: StockOutlook): ReactNode => (
    <div className="track">
      <div className={members ? 'leaves' : 'enters'} style={{ width: `${100 * chanceOfChange(stock)}%` }} />
    </div>
  );
  return [
    { ...tickerColumn(), rowHeader: true, cell: button },
    { ...givenHeading('bar', ''), value: () => undefined, cell: bar },
    { ...heading('odds'), numeric: true, value: formatChance },
    { ...heading('why'), className: 'muted', value: decidingFactorOf },
  ];
}

/** The chance of a change for each outsider, or each member, that has one. */
export function OddsBars(props: Props): ReactNode {
  const { view, members } = props;
  const stocks = contenders(view).filter(({ member }) => member === members);
  const title = t(members ? 'outlook.members' : 'outlook.outsiders');
  if (stocks.length === 0) {
    return (
      <DownloadableFigure title={title} caption={title} className="odds" image={false}>
        <p className="muted">{t(members ? 'outlook.noMember' : 'outlook.noOutsider')}</p>
      </DownloadableFigure>
    );
  }
  const columns = columnsOf(props);
  // The file was released without a row of headers.
  return (
    <DownloadableFigure title={title} caption={title} className="odds" csv={() => csvBody(stocks, columns)}>
      <Table aria-label={title} className="" untitled rows={stocks} rowKey={({ ticker }) => ticker} columns={columns} />
    </DownloadableFigure>
  );
}
