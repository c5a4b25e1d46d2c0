import { useMemo, type ReactNode } from 'react';
import { t } from '../../../text/say';
import type { HistoryView } from '../../../workbench/page/types';
import { dayAt, DAYS } from '../../charts/chart-axis';
import { CheckField, SelectField } from '../../controls/Fields';
import { LinesChart, type ChartLine } from '../../charts/LinesChart';
import { go, useAddress } from '../../state/address';
import { Markers } from './Markers';
import { useZoom, zoomTo } from './useZoom';

type Rebase = 'none' | '100' | 'rulebook';

const PRESET_MONTHS = [3, 12, 36];

function monthsBefore(day: string, months: number): string {
  const date = new Date(day);
  return dayAt(date.setUTCMonth(date.getUTCMonth() - months));
}

function linesOf(view: HistoryView, first: number, last: number, rebase: Rebase): ChartLine[] {
  const line = (index: HistoryView['others'][number], kind: 'price' | 'totalReturn', look: number): ChartLine => {
    const { price = 1, totalReturn = price } = index.toRulebookBase;
    const scale =
      rebase === '100' ? 100 / index[kind][first]! : rebase === 'rulebook' ? { price, totalReturn }[kind] : 1;
    const name = t(`line.${kind}`, { index: index.code });
    return { name, look, values: index[kind].subarray(first, last + 1).map((level) => level * scale) };
  };
  return [
    line(view, 'price', 0),
    line(view, 'totalReturn', 1),
    ...(view.byRulesAlone
      ? [{ ...line({ ...view, price: view.byRulesAlone }, 'price', 5), name: t('decisions.alone') }]
      : []),
    ...view.others.map((other, at) => line(other, 'price', 2 + at)),
  ];
}

export function LevelChart({ view, children }: { view: HistoryView; children: ReactNode }): ReactNode {
  const params = useAddress((address) => address.params);
  const { days, baseSource, toRulebookBase, others } = view;
  const { first, last, period } = useZoom(days);
  const rebases: Rebase[] =
    toRulebookBase.price || toRulebookBase.totalReturn ? ['none', '100', 'rulebook'] : ['none', '100'];
  // Indices with different bases can only be compared from a common start.
  const rebase = rebases.find((choice) => choice === params.rebase) ?? (others.length > 0 ? '100' : 'none');
  const xs = useMemo(() => days.slice(first, last + 1).map((day) => Date.parse(day)), [days, first, last]);
  const lines = useMemo(() => linesOf(view, first, last, rebase), [view, first, last, rebase]);
  const end = days.at(-1)!;

  return (
    <section className="card">
      <div className="row">
        <h2 className="grow nowrap">{t('history.chart')}</h2>
        <div className="segments" role="group" aria-label={t('history.zoom')}>
          {PRESET_MONTHS.filter((months) => monthsBefore(end, months) > days[0]!).map((months) => (
            <button
              key={months}
              aria-pressed={params.zoom === `${monthsBefore(end, months)},${end}`}
              onClick={() => zoomTo(monthsBefore(end, months), end)}
            >
              {t('history.zoomMonths', { months })}
            </button>
          ))}
          <button aria-pressed={first === 0 && last === days.length - 1} onClick={() => go({ zoom: undefined })}>
            {t('history.zoomAll')}
          </button>
        </div>
        <SelectField
          label={t('history.scale')}
          value={rebase}
          choices={rebases.map((choice) => [choice, t(`history.rebase.${choice}`)])}
          onChange={(choice) => go({ rebase: choice })}
        />
        <CheckField
          label={t('history.log')}
          checked={params.scale === 'log'}
          onChange={(on) => go({ scale: on ? 'log' : undefined })}
        />
        {children}
      </div>
      <p className="muted">
        {t(`history.base.${baseSource}`, { level: view.price[0]! })} {t('history.zoomHint')}
      </p>
      <LinesChart
        label={t('history.chart')}
        xs={xs}
        axis={DAYS}
        lines={lines}
        gap={t('history.gap')}
        unit={t(`history.rebase.${rebase}`).toLowerCase()}
        height={270}
        log={params.scale === 'log'}
        onSelect={(from, to) =>
          from === to ? go({ tab: 'basket', day: dayAt(from) }) : zoomTo(dayAt(from), dayAt(to))
        }
      >
        <Markers log={view.log} period={period} />
      </LinesChart>
    </section>
  );
}
