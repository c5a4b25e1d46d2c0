import type { ComponentType, ReactNode } from 'react';
import { formatDate } from '../../../text/format';
import { note } from '../../../text/note';
import { say, t } from '../../../text/say';
import type { HistoryView, RulebookOptions } from '../../../workbench/page/types';
import { BroughtForward } from '../../results/BroughtForward';
import { Answered, Caveats, Problems, WarningsButton } from '../../controls/Feedback';
import { DateField } from '../../controls/DayInput';
import { IndexField, RulebookField, SelectField } from '../../controls/Fields';
import { Tabs } from '../../controls/Tabs';
import { Toolbar } from '../../controls/Toolbar';
import { StartField, useStart } from '../../forms/StartField';
import { Doubts } from '../../results/Doubts';
import { dayIn, go, hrefOf, useAddress } from '../../state/address';
import { useScenario } from '../../state/scenarios';
import { useQuestion } from '../../state/useQuestion';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { useOverview } from '../../state/overview';
import { BasketTab } from './BasketTab';
import { CompareMenu } from './CompareMenu';
import { ContributionTab } from './ContributionTab';
import { DivisorTab } from './DivisorTab';
import { HistoryHeadline } from './HistoryHeadline';
import { IntradayTab } from './IntradayTab';
import { LevelChart } from './LevelChart';
import { LevelsTab } from './LevelsTab';
import { PerformanceTab } from './PerformanceTab';
import { ReconciliationTab } from './ReconciliationTab';

const TABS = {
  performance: PerformanceTab,
  contribution: ContributionTab,
  basket: BasketTab,
  divisor: DivisorTab,
  reconciliation: ReconciliationTab,
  intraday: IntradayTab,
  levels: LevelsTab,
} satisfies Record<string, ComponentType<{ view: HistoryView }>>;
const TAB_IDS = Object.keys(TABS) as (keyof typeof TABS)[];

/** What only makes sense within one run. */
const RESET = { zoom: undefined, entry: undefined, day: undefined };

function Details({ view }: { view: HistoryView }): ReactNode {
  const named = useAddress((address) => address.params.tab);
  const current = TAB_IDS.find((id) => id === named) ?? 'performance';
  const Tab = TABS[current];
  return (
    <Tabs label={t('history.tabs')} tabs={TAB_IDS.map((id) => [id, t(`tab.${id}`)])} current={current}>
      <Tab view={view} />
    </Tabs>
  );
}

function History({ span }: { span: NonNullable<RulebookOptions['history']> }): ReactNode {
  const { rulebooks, options, rulebook } = useRulebookOptions();
  const { currencies } = useOverview();
  const params = useAddress((address) => address.params);
  const named = params.index?.toUpperCase() ?? options.indices[0]?.code ?? '';
  const series = options.indices.find((candidate) => candidate.series?.[named]);
  const index = series?.code ?? named;
  const baskets = params.baskets === 'published' ? 'published' : 'rules';
  const others = params.with?.split(',').filter((other) => other && other !== index) ?? [];
  const answer = useQuestion('history', {
    rulebook,
    scenario: useScenario(),
    index: named,
    others,
    from: dayIn(params.from),
    to: dayIn(params.to),
    baskets,
    start: useStart(),
    currency: params.currency,
  });
  // The controls show the workbench's own defaults, which come with the overview and so before the answer.
  const from = dayIn(params.from) ?? span.start;
  const to = dayIn(params.to) ?? span.to;
  const [homeCurrency = ''] = currencies;
  const currency = params.currency?.toUpperCase() ?? series?.series?.[named]?.currency ?? homeCurrency;
  return (
    <>
      <Toolbar
        chosen={[index, `${formatDate(from)} – ${formatDate(to)}`]}
        aside={<WarningsButton warnings={answer.value?.warnings ?? []} />}
      >
        <RulebookField
          rulebooks={rulebooks}
          value={rulebook}
          onChange={(id) => go({ rulebook: id, index: undefined, with: undefined, ...RESET })}
        />
        <IndexField options={options} value={index} onChange={(code) => go({ index: code, entry: undefined })} />
        <DateField
          label={t('field.from')}
          value={from}
          min={span.from}
          max={to}
          onChange={(day) => go({ from: day, ...RESET })}
        />
        <DateField
          label={t('field.to')}
          value={to}
          min={from}
          max={span.to}
          onChange={(day) => go({ to: day, ...RESET })}
        />
        <SelectField
          label={t('history.baskets')}
          value={baskets}
          choices={(['rules', 'published'] as const).map((source) => [source, t(`history.baskets.${source}`)])}
          onChange={(source) => go({ baskets: source, entry: undefined })}
        />
        {baskets === 'rules' && <StartField usual={[options.usualStart]} />}
        {(currencies.length > 1 || currency !== homeCurrency) && (
          <SelectField
            label={t('history.currency')}
            value={currency}
            choices={currencies.map((code) => [code, code])}
            onChange={(code) => go({ currency: code })}
          />
        )}
      </Toolbar>
      <div className="page stack">
        <Answered answer={answer}>
          {(view) => (
            <div className="stack" aria-busy={answer.pending}>
              <HistoryHeadline view={view} />
              <Caveats notes={view.warnings} />
              <Doubts doubts={view.doubts} />
              <LevelChart view={view}>
                <CompareMenu options={options} index={index} others={others} />
              </LevelChart>
              <BroughtForward brought={view.broughtForward} />
              <Details view={view} />
              <p className="muted">{say(options.edition)}</p>
            </div>
          )}
        </Answered>
      </div>
    </>
  );
}

export function HistoryPage(): ReactNode {
  const { history } = useRulebookOptions().options;
  if (history) return <History span={history} />;
  return (
    <Problems problems={[note('history.needsPrices')]}>
      <a href={hrefOf('data')}>{t('app.seeData')}</a>
    </Problems>
  );
}
