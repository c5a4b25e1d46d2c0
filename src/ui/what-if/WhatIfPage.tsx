import type { ReactNode } from 'react';
import { say, t } from '../../text/say';
import { Caveats, WarningsButton } from '../components/Feedback';
import { ReviewFields } from '../components/ReviewFields';
import { Tabs } from '../components/Tabs';
import { ReviewDoubts } from '../data/ReviewDoubts';
import { useAddress } from '../state/address';
import { suits } from '../state/scenarios';
import { useAnswer } from '../state/useAnswer';
import { useRulebookOptions } from '../state/useRulebookOptions';
import { useReviewRequest } from '../state/useReviewRequest';
import { CompareTab } from './CompareTab';
import { Effect } from './Effect';
import { FactsTab } from './FactsTab';
import { FirstSteps } from './FirstSteps';
import { MarketTab } from './MarketTab';
import { PatchList } from './PatchList';
import { RulesTab } from './RulesTab';
import { ScenarioBar } from './ScenarioBar';
import { SweepTab } from './SweepTab';
import { ThresholdsTab } from './ThresholdsTab';

const EDITORS = { rules: RulesTab, facts: FactsTab, market: MarketTab };
// The keys are page addresses, so they keep their released names.
const TABS = { ...EDITORS, compare: CompareTab, tipping: ThresholdsTab, sweep: SweepTab };
const TAB_IDS = Object.keys(TABS) as (keyof typeof TABS)[];

export function WhatIfPage(): ReactNode {
  const request = useReviewRequest();
  const { rulebooks, options } = useRulebookOptions(request.review);
  const named = useAddress((address) => address.params.tab);
  const current = TAB_IDS.find((id) => id === named) ?? 'rules';
  const Tab = TABS[current];
  const { scenario } = request;
  const review = useAnswer('review', request).value;
  const madeFor =
    scenario &&
    !suits(scenario, options) &&
    (rulebooks.find(({ id }) => id === scenario.rulebook)?.name ?? scenario.rulebook);
  return (
    <>
      <div className="toolbar">
        <ReviewFields request={request} />
        <span className="grow" />
        <WarningsButton warnings={review?.warnings ?? []} />
      </div>
      <div className="page stack">
        <ScenarioBar request={request} />
        <Caveats notes={review?.warnings ?? []} />
        {madeFor && <p className="notice">{t('scenario.otherRulebook', { rulebook: madeFor })}</p>}
        <ReviewDoubts request={request} />
        <div className={current in EDITORS ? 'with-effect' : undefined}>
          <Tabs label={t('what-if.tabs')} tabs={TAB_IDS.map((id) => [id, t(`tab.${id}`)])} current={current}>
            <Tab key={options.id} request={request} />
          </Tabs>
          {current in EDITORS && (
            <aside className="stack">
              {scenario ? <Effect request={request} /> : review && <FirstSteps view={review} options={options} />}
              <PatchList scenario={scenario} />
            </aside>
          )}
        </div>
        <p className="muted">{say(options.edition)}</p>
      </div>
    </>
  );
}
