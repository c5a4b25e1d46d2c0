import { useMemo, useState, type ReactNode } from 'react';
import { formatPercent, signed } from '../../text/format';
import { heading } from '../../text/headers/heading';
import { t } from '../../text/say';
import type { BacktestRequest, BacktestView } from '../../workbench/page/types';
import { DAYS } from '../charts/chart-axis';
import { levelHeading } from '../charts/level-heading';
import { sectorColumn, tickerColumn } from '../tables/columns';
import { DataTable } from '../tables/DataTable';
import { Answered, Caveats, NoteList, WarningsButton } from '../controls/Feedback';
import { SelectField } from '../controls/Fields';
import { LinesChart } from '../charts/LinesChart';
import { NumberInput } from '../controls/NumberInput';
import { PlainTable } from '../tables/PlainTable';
import { useQuestion } from '../state/useQuestion';
import { itemAt, required } from '../../text/required';
import { rebalancingColumns, shareColumns, SideBySide } from './tables';

/** Brokerage and the spread, roughly. */
const USUAL_COST = 0.002;
const TAXES = { institution: 0, individual: 0.05 };

export function Hindsight({ view: { hindsight } }: { view: BacktestView }): ReactNode {
  return (
    hindsight.length > 0 && (
      <div className="notice stack">
        <strong>{t('hindsight.title')}</strong>
        <NoteList notes={hindsight} />
      </div>
    )
  );
}

export function ReturnsChart({
  view: { days, index, benchmark, names },
  height,
}: {
  view: BacktestView;
  height?: number;
}): ReactNode {
  const chart = useMemo(() => {
    const sides = [index, ...(benchmark ? [benchmark] : [])].map((side, at) => ({ side, name: itemAt(names, at) }));
    const lines = (['price', 'totalReturn'] as const).flatMap((kind, row) =>
      sides.toReversed().map(({ side, name }, at) => ({
        ...levelHeading(name, kind),
        values: side.lines[kind],
        look: 2 * (1 - row) + (sides.length - 1 - at),
      })),
    );
    return { xs: days.map((day) => Date.parse(day)), lines };
  }, [days, index, benchmark, names]);
  return (
    <LinesChart label={t('compare.returns')} unit={t('history.rebase.100')} axis={DAYS} height={height} {...chart} />
  );
}

function Results({ view }: { view: BacktestView }): ReactNode {
  const { days, index, trackingError, rebalancings, sectors, stocks } = view;
  const benchmark = required(view.benchmark, 'the benchmark');
  const relative = useMemo(() => {
    const values = index.lines.totalReturn.map((level, at) => level / itemAt(benchmark.lines.totalReturn, at) - 1);
    return { xs: days.map((day) => Date.parse(day)), lines: [{ ...heading('relativeReturn'), values, look: 0 }] };
  }, [days, index, benchmark]);
  const [stockColumns] = useState(() => [
    { ...tickerColumn<BacktestView['stocks'][number]>(), width: undefined },
    ...shareColumns<BacktestView['stocks'][number]>(true),
  ]);
  const percent = (ratio: number): string => signed(formatPercent(ratio));
  return (
    <>
      <p className="rule">
        {t('backtest.finding', {
          from: index.from,
          to: index.to,
          total: percent(index.totalReturn),
          benchmarkTotal: percent(benchmark.totalReturn),
          net: percent(index.netReturn),
          benchmarkNet: percent(benchmark.netReturn),
          index: itemAt(view.names, 0),
          benchmark: itemAt(view.names, 1),
          error: trackingError === undefined ? '–' : formatPercent(trackingError),
        })}
      </p>
      <Caveats notes={view.warnings} />
      <Hindsight view={view} />
      <div className="halves backtest">
        <section>
          <h2>{t('backtest.levels')}</h2>
          <ReturnsChart view={view} height={240} />
        </section>
        <PlainTable title={t('backtest.bySector')} rows={sectors} columns={[sectorColumn(), ...shareColumns(true)]} />
        <section>
          <h2>{t('backtest.relative')}</h2>
          <LinesChart label={t('backtest.relative')} axis={DAYS} height={240} format={percent} {...relative} />
        </section>
        <SideBySide view={view} net />
        <section>
          <PlainTable title={t('backtest.reviews')} rows={rebalancings} columns={rebalancingColumns()} />
          <p className="muted">
            {t('backtest.tradedAbout')} {t('backtest.capacityAbout')}
          </p>
        </section>
        <DataTable title={t('backtest.byStock')} rows={stocks} columns={stockColumns} />
      </div>
      <p className="muted">{t('backtest.method')}</p>
    </>
  );
}

/** An index against a benchmark, by the rules of each, after costs and tax. */
export function Backtest({
  names,
  children,
  ...sides
}: Pick<BacktestRequest, 'index' | 'benchmark' | 'start'> & {
  names?: BacktestView['names'];
  /** More controls, beside its own. */
  children?: ReactNode;
}): ReactNode {
  const [cost, setCost] = useState(USUAL_COST);
  const [holder, setHolder] = useState<keyof typeof TAXES>('institution');
  const answer = useQuestion('backtest', { ...sides, cost, tax: TAXES[holder] });
  return (
    <section className="stack" aria-label={t('backtest.title')} aria-busy={answer.pending}>
      <div className="row">
        <h2 className="grow">{t('backtest.title')}</h2>
        {children}
        <span className="field short">
          <span aria-hidden>{t('backtest.cost')}</span>
          <NumberInput label={t('backtest.cost')} unit="ratio" min={0} max={0.05} value={cost} onChange={setCost} />
        </span>
        <SelectField
          label={t('backtest.tax')}
          value={holder}
          choices={(['institution', 'individual'] as const).map((kind) => [kind, t(`backtest.${kind}`)])}
          onChange={setHolder}
        />
        <WarningsButton warnings={answer.value?.warnings ?? []} />
      </div>
      <Answered answer={answer} quiet={!!answer.value}>
        {(view) => <Results view={{ ...view, names: names ?? view.names }} />}
      </Answered>
    </section>
  );
}
