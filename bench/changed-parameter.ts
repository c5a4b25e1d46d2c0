import { Session } from '../src/worker/session';
import { reviewView } from '../src/worker/views';
import { parseScenario, SCENARIO_FORMAT } from '../src/workspace/scenario';
import { REVIEW, RULEBOOK } from './market';
import type { Measure } from './measure';

export const changedParameter: Measure = {
  name: 'VN30 review after a changed parameter',
  target: 50,
  runs: 60,
  prepare(market) {
    const session = new Session({ market, sheets: [], files: [], findings: [] });
    const answer = (parameters: Record<string, number>): unknown => {
      const scenario = parseScenario({ format: SCENARIO_FORMAT, parameters }, 'benchmark');
      // The answer is cloned on its way from the worker to the page.
      return structuredClone(reviewView(session, { rulebook: RULEBOOK, review: REVIEW, index: 'VN30', scenario }));
    };
    answer({});
    // Each value is new, so no run finds its review among the recent ones.
    return (run) => answer({ 'vn30.minMatchedValue': (run + 1) * 2e9 });
  },
};
