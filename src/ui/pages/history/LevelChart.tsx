import { useMemo, type ReactNode } from 'react';
import { heading } from '../../../text/headers/heading';
import { required } from '../../../text/required';
import { t } from '../../../text/say';
import type { HistoryView } from '../../../workbench/page/types';
import { dayAt, DAYS } from '../../charts/chart-axis';
import { CheckField, SelectField } from '../../controls/Fields';
import { LinesChart, type ChartLine } from '../../charts/LinesChart';
import { go, useAddress } from '../../state/address';
import { Markers } from './Markers';
import { useZoom, zoomTo } from './useZoom';
import { levelHeading } from '../../charts/level-heading';

type Rebase = 'none' | '100' | 'rulebook';

const PRESET_MONTHS = [3, 12, 36];

function monthsBefore(day: string, months: number): string {
  const date = new Date(day);
  return dayAt(date.setUTCMonth(date.getUTCMonth() - months));
}

type Levels = HistoryView['others'][number];
type Kind = 'price' | 'totalReturn';

const LOOKS = { price: 0, totalReturn: 1, firstOther: 2, byRulesAlone: 5 };

function scaleOf(index: Levels, kind: Kind, first: number, rebase: Rebase): number {
  if (rebase === 'none') return 1;
  if (rebase === '100') return 100 / required(index[kind][first], `the first level of ${index.code}`);
  const { price = 1, totalReturn = price } = index.toRulebookBase;
  return kind === 'price' ? price : totalReturn;
}

function linesOf(view: HistoryView, first: number, last: number, rebase: Rebase): ChartLine[] {
  const line = (index: Levels, kind: Kind, look: number): ChartLine => {
    const scale = scaleOf(index, kind, first, rebase);
    const values = index[kind].subarray(first, last + 1).map((level) => level * scale);
    return { ...levelHeading(index.code, kind), look, values };
  };
  const byRulesAlone = view.byRulesAlone && line({ ...view, price: view.byRulesAlone }, 'price', LOOKS.byRulesAlone);
  return [
    line(view, 'price', LOOKS.price),
    line(view, 'totalReturn', LOOKS.totalReturn),
    ...(byRulesAlone ? [{ ...byRulesAlone, ...heading('byRulesAlone') }] : []),
    ...view.others.map((other, place) => line(other, 'price', LOOKS.firstOther + place)),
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
  const start = required(days[0], 'the first day of the history');
  const end = days.at(-1) ?? start;

  return (
    <section className="card">
      <div className="row">
        <h2 className="grow nowrap">{t('history.chart')}</h2>
        <div className="segments" role="group" aria-label={t('history.zoom')}>
          {PRESET_MONTHS.filter((months) => monthsBefore(end, months) > start).map((months) => (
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
        {t(`history.base.${baseSource}`, { level: required(view.price[0], 'the base level') })} {t('history.zoomHint')}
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
