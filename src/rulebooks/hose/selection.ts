import { membersOf } from '../../engine/basket';
import { decided, type Decision } from '../../engine/timeline/decisions';
import { fails, gate, notTested } from '../../engine/selection/gate';
import { buffer, rank, reserves, type Selected } from '../../engine/selection/ranking';
import { screen } from '../../engine/selection/screen';
import type { Pool } from '../../engine/trace';
import { describeSpell, failsFor } from '../../engine/selection/universe';
import { monthsUpTo, type Period } from '../../market/day';
import type { StatusRow } from '../../market/tables';
import { note } from '../../text/note';
import type { Sitting } from './eligibility';

/** A warning counts from the start of the three months up to the effective date (4.3.1.c). */
function warningWindow({ dates, p }: Sitting): Period {
  return { from: monthsUpTo(dates.data, p.eligibility.statusMonths).from, to: dates.effective };
}

function warningOn(ticker: string, sitting: Sitting): StatusRow | undefined {
  return sitting.market.security(ticker).spellsIn(warningWindow(sitting), ['warning'])[0];
}

function unwarned(pool: Pool, sitting: Sitting): Pool {
  const window = warningWindow(sitting);
  return gate(pool, {
    id: 'warning',
    on: sitting.p.screens.warning,
    clause: '4.3.1.c',
    rule: note('hose.warning', { ...window }),
    window,
    judge: (ticker) => {
      if (sitting.market.tables.statuses.length === 0) return notTested('statuses');
      const spell = warningOn(ticker, sitting);
      return spell && failsFor(spell);
    },
  });
}

function profitable(pool: Pool, { market, dates, p }: Sitting): Pool {
  const earning = screen(pool, {
    id: 'profit',
    on: p.screens.profit,
    clause: '4.3.1.d',
    rule: note('hose.profit'),
    measure: {
      measure: 'net_profit',
      unit: 'VND',
      needs: 'net_profit',
      of: (ticker) => market.security(ticker).fact('net_profit', dates.data),
    },
    atLeast: 0,
  });
  return gate(earning, {
    id: 'audit',
    on: p.screens.audit,
    clause: '4.3.1.d',
    rule: note('hose.audit'),
    judge: (ticker) => {
      const opinion = market.security(ticker).fact('audit_opinion', dates.data);
      if (opinion === undefined) return notTested('audit_opinion');
      if (opinion === 'qualified') return fails(note('hose.qualified'));
      return opinion === 'emphasis'
        ? { outcome: 'passed', reason: note('hose.emphasis'), forCommittee: true }
        : undefined;
    },
  });
}

/** A stock that is excluded from VN100 is out of both its tiers. One that is included in it joins VNMidcap. */
export function forTier(tier: 'VN30' | 'VNMIDCAP', sitting: Sitting): Sitting {
  const own = (decision: Decision): Decision[] => {
    if (decision.action === 'move' || decision.index !== 'VN100') return [decision];
    if (tier === 'VNMIDCAP') return [{ ...decision, index: tier }];
    return decision.action === 'include' || 'value' in decision
      ? []
      : [{ ...decision, action: 'exclude', index: tier }];
  };
  return { ...sitting, decisions: sitting.decisions?.flatMap(own) };
}

/** 4.3.1, steps a to g. */
export function selectVn30(eligible: Pool, sitting: Sitting): Selected {
  const { averageMarketCap, matchedValue, matchedVolume } = sitting.measures;
  const { vn30 } = sitting.p;
  const traded = screen(eligible, {
    id: 'matched-volume',
    on: sitting.p.screens.matchedVolume,
    clause: '4.3.1.a',
    rule: note('hose.matchedVolume', { volume: vn30.minMatchedVolume }),
    measure: matchedVolume,
    atLeast: vn30.minMatchedVolume,
  });
  const liquid = screen(traded, {
    id: 'matched-value',
    on: sitting.p.screens.matchedValue,
    clause: '4.3.1.b',
    rule: note('hose.matchedValue', { value: vn30.minMatchedValue, size: vn30.minCandidates }),
    measure: matchedValue,
    atLeast: vn30.minMatchedValue,
    topUp: { to: vn30.minCandidates, by: [matchedValue, averageMarketCap] },
  });
  const ranked = rank(decided(profitable(unwarned(liquid, sitting), sitting), ['VN30'], forTier('VN30', sitting)), {
    id: 'ranking',
    clause: '4.3.1.e',
    rule: note('hose.vn30Ranking'),
    by: [averageMarketCap, matchedValue],
  });
  const zones = { size: vn30.size, certain: vn30.certainRank, last: vn30.bufferRank };
  const basket = buffer(ranked, {
    id: 'buffer',
    clause: '4.3.1.f',
    rule: note('hose.buffer', zones),
    ...zones,
    favour: membersOf(sitting.previous.get('VN30')),
  });
  return reserves(basket, {
    id: 'reserves',
    clause: '4.3.1.g',
    rule: note('hose.vn30Reserves', { size: vn30.reserves }),
    from: ranked,
    size: vn30.reserves,
  });
}

/** 4.3.2, from the stocks that VN30 left. */
export function selectMidcap(rest: Pool, sitting: Sitting): Selected {
  const { averageMarketCap, tradingValue } = sitting.measures;
  const { midcap } = sitting.p;
  const ranked = rank(rest, {
    id: 'ranking',
    clause: '4.3.2.a',
    rule: note('hose.midcapRanking'),
    by: [averageMarketCap, tradingValue],
  });
  const zones = { size: midcap.size, certain: midcap.certainRank, last: midcap.bufferRank };
  const basket = buffer(ranked, {
    id: 'buffer',
    clause: '4.3.2.a',
    rule: note('hose.buffer', zones),
    ...zones,
    favour: membersOf(sitting.previous.get('VNMIDCAP')),
  });
  return reserves(basket, {
    id: 'reserves',
    clause: '4.3.2.b',
    rule: note('hose.midcapReserves', { size: midcap.reserves }),
    from: ranked,
    size: midcap.reserves,
    passOver: (ticker) => {
      const spell = warningOn(ticker, sitting);
      return spell && describeSpell(spell);
    },
  });
}
