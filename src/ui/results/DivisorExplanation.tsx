import type { ReactNode } from 'react';
import { formatNumber } from '../../text/format';
import { say, t } from '../../text/say';
import type { DivisorEntry } from '../../workbench/page/types';
import { cellsIn, DownloadableFigure } from '../downloads/DownloadableFigure';
import { GlossaryText } from './GlossaryText';

const RELEASED_COLUMNS = 3;

/** One line of the divisor log, with the formula in its own numbers. */
export function DivisorExplanation({
  entry,
  closingDivisor,
  exDate,
}: {
  entry: DivisorEntry;
  closingDivisor: number;
  /** The close of the ex-date, where the stock's fall is the point. */
  exDate?: { close: number; level: number };
}): ReactNode {
  const { what, date, clause, marketValue, divisor, stock, basket } = entry;
  const whole = (value: number): string => formatNumber(value);
  const row = (label: string, pair: readonly number[], closing?: number, digits = 0): ReactNode => (
    <tr>
      <th scope="row">{label}</th>
      {[...pair, ...(exDate ? [closing!] : [])].map((value, side) => (
        <td key={side} className="number">
          {Number.isFinite(value) ? formatNumber(value, digits) : '–'}
        </td>
      ))}
    </tr>
  );
  return (
    <>
      <h2>{say(what)}</h2>
      <p className="muted">
        {t('divisor.when', { date, clause })}{' '}
        {!!basket?.added.length && t('divisor.added', { tickers: basket.added.join(', ') })}{' '}
        {!!basket?.removed.length && t('divisor.removed', { tickers: basket.removed.join(', ') })}{' '}
        {basket && t('divisor.turnover', { turnover: basket.turnover })}
      </p>
      <DownloadableFigure
        title={t('column.divisor')}
        className=""
        saves={['csv']}
        cells={(table) => cellsIn(table).map((cells) => cells.slice(0, RELEASED_COLUMNS))}
      >
        <table className="plain">
          <thead>
            <tr>
              <td />
              <th className="number">{t('result.before')}</th>
              <th className="number">{t('result.after')}</th>
              {exDate && <th className="number">{t('divisor.exDateClose')}</th>}
            </tr>
          </thead>
          <tbody>
            {stock && row(t('divisor.price', { ticker: stock.ticker }), stock.price, exDate?.close, 2)}
            {stock && row(t('divisor.shares', { ticker: stock.ticker }), stock.shares, stock.shares[1])}
            {row(t('divisor.marketValue'), marketValue, exDate && exDate.level * divisor[1])}
            {row(t('column.divisor'), divisor, divisor[1])}
            {row(t('divisor.level'), [marketValue[0] / divisor[0], marketValue[1] / divisor[1]], exDate?.level, 2)}
          </tbody>
        </table>
      </DownloadableFigure>
      {divisor[0] === divisor[1] ? (
        <p>{t(stock?.dividend ? 'divisor.notAdjusted' : 'divisor.unchanged')}</p>
      ) : marketValue[0] === 0 ? (
        <p>{t('divisor.restart')}</p>
      ) : (
        <div className="formula">
          <p className="muted">
            <GlossaryText text={t('divisor.formula')} />
          </p>
          <p>
            {whole(divisor[0])} × {whole(marketValue[1])} ÷ {whole(marketValue[0])} ={' '}
            <strong>{whole(divisor[1])}</strong>
          </p>
        </div>
      )}
      {!!stock?.dividend && (
        <p>{t('divisor.dividend', { dividend: stock.dividend, points: stock.dividend / closingDivisor })}</p>
      )}
    </>
  );
}
