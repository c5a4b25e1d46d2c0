import type { ReactNode } from 'react';
import { formatMonth } from '../../../text/format';
import { say, t } from '../../../text/say';
import { describeEffect, reviewHeadline } from '../../../workbench/page/words';
import { Caveats } from '../../controls/Feedback';
import { Headline } from '../../results/Headline';
import { ReviewToolbar } from '../../forms/ReviewFields';
import { Tabs } from '../../controls/Tabs';
import { OtherRulebookNotice } from '../../results/OtherRulebookNotice';
import { ReviewDoubts } from '../../results/ReviewDoubts';
import { useAddress } from '../../state/address';
import { useQuestion } from '../../state/useQuestion';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { useReviewRequest } from '../../state/useReviewRequest';
import { CompareTab } from './CompareTab';
import { Effect } from './Effect';
import { FactsTab } from './FactsTab';
import { Suggestions } from './Suggestions';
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
  const { options } = useRulebookOptions(request.review);
  const named = useAddress((address) => address.params.tab);
  const current = TAB_IDS.find((id) => id === named) ?? 'rules';
  const Tab = TABS[current];
  const { scenario } = request;
  const review = useQuestion('review', request).value;
  const effect = useQuestion('comparison', [{ ...request, scenario: undefined }, request]);
  return (
    <>
      <ReviewToolbar request={request} warnings={review?.warnings} />
      <div className="page stack">
        <Headline
          subject={`${t('place.what-if')} · ${request.index}, ${formatMonth(request.review)}`}
          finding={
            scenario
              ? effect.value && describeEffect(effect.value)
              : review && t('headline.asItStands', { changes: reviewHeadline(review.index) })
          }
        >
          {!scenario && <p className="muted">{t('headline.tryOne')}</p>}
        </Headline>
        <ScenarioBar request={request} />
        <Caveats notes={review?.warnings ?? []} />
        <OtherRulebookNotice options={options} />
        <ReviewDoubts request={request} />
        <div className={current in EDITORS ? 'with-effect' : undefined}>
          <Tabs label={t('what-if.tabs')} tabs={TAB_IDS.map((id) => [id, t(`tab.${id}`)])} current={current}>
            <Tab key={options.id} request={request} />
          </Tabs>
          {current in EDITORS && (
            <aside className="stack">
              {scenario ? (
                <Effect request={request} answer={effect} />
              ) : (
                review && <Suggestions view={review} options={options} />
              )}
              <PatchList scenario={scenario} />
            </aside>
          )}
        </div>
        <p className="muted">{say(options.edition)}</p>
      </div>
    </>
  );
}
