import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { chanceOfChange, contenders, formatChance, stepOf } from '../../../workbench/page/outlook-words';
import type { OutlookView, StockOutlook } from '../../../workbench/page/types';
import { DownloadableFigure } from '../../downloads/DownloadableFigure';
import { go } from '../../state/address';

function decidingFactorOf({ member, stops: [stop], pushedOutBy: tickers }: StockOutlook): string | undefined {
  if (member && tickers.length > 0) return t('outlook.ifEnters', { tickers });
  return stop && t('outlook.turnsOn', { what: stepOf(stop) });
}

/** The chance of a change for each outsider, or each member, that has one. */
export function OddsBars({
  view,
  members,
  chosen,
}: {
  view: OutlookView;
  members: boolean;
  chosen?: string;
}): ReactNode {
  const stocks = contenders(view).filter(({ member }) => member === members);
  const title = t(members ? 'outlook.members' : 'outlook.outsiders');
  return (
    <DownloadableFigure
      title={title}
      caption={title}
      className="odds"
      saves={stocks.length > 0 ? ['csv', 'image'] : []}
    >
      {stocks.length === 0 ? (
        <p className="muted">{t(members ? 'outlook.noMember' : 'outlook.noOutsider')}</p>
      ) : (
        <table aria-label={title}>
          <tbody>
            {stocks.map((stock) => (
              <tr key={stock.ticker}>
                <th scope="row">
                  <button
                    className="chip"
                    aria-pressed={stock.ticker === chosen}
                    title={view.labels.get(stock.ticker)?.name}
                    onClick={() => go({ stock: stock.ticker }, 'replace')}
                  >
                    {stock.ticker}
                  </button>
                </th>
                <td>
                  <div className="track">
                    <div
                      className={members ? 'leaves' : 'enters'}
                      style={{ width: `${100 * chanceOfChange(stock)}%` }}
                    />
                  </div>
                </td>
                <td className="number">{formatChance(stock)}</td>
                <td className="muted">{decidingFactorOf(stock)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </DownloadableFigure>
  );
}
