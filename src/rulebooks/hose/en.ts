/** HOSE's rules. A key that ends in `.reading` says how an open point of the rule before it is settled. */
export const en = {
  'hose.name': 'HOSE {version}',
  'hose.inForce': 'HOSE, as in force',
  'hose.edition40': 'HOSE-Index ground rules, version 4.0 of 30 December 2024',
  'hose.editionInForce':
    'HOSE-Index ground rules in force at each review: version 3.1 up to January 2025, and 4.0 from April 2025',
  'hose.index.VN30': 'VN30',
  'hose.index.VNMIDCAP': 'VNMidcap',
  'hose.index.VN100': 'VN100',
  'hose.index.VNSMALLCAP': 'VNSmallcap',
  'hose.index.VNALLSHARE': 'VNAllshare',
  'hose.index.sector': '{code} · {sector}',

  'hose.universe': 'The review starts from the ordinary shares listed on HOSE on {day:date}.',
  'hose.universe.reading': 'A security whose exchange or type is not given is assumed to be eligible.',
  'hose.members': 'Outside January and July the members stay, and only their shares, floats and caps are renewed.',
  'hose.members.reading':
    'Row 1 of section 11 names April and October for changes of members. The summary and 4.2 say January and July, and are followed.',
  'hose.data': 'A stock needs a price, a share count and a free float. Its statistics cover {from:date} to {to:date}.',
  'hose.data.reading':
    'The 12 months are whole calendar months, from the listing date on. A trading day without a row counts as a day without trades, at the last close.',
  'hose.status':
    'A stock is out if it was in breach of disclosure rules, controlled, restricted or suspended at any time from {from:date} to {to:date}.',
  'hose.status.reading':
    'A suspension for a corporate action counts only once it has lasted {days} trading days. A status that starts after the data date leads to a replacement (4.4).',
  'hose.shortSuspension': '{spell}, but for fewer than {days} trading days by the data date',
  'hose.listingAge':
    'A stock must have been listed for {months} months, or for over {early} if it is among the {top} largest.',
  'hose.listingAge.reading':
    'The largest are counted among all HOSE stocks, before any screen. With no listing date, the first day with a price stands in.',
  'hose.earlyEntry': 'but number {rank} by market cap and listed for over {months} months',
  'hose.tooEarly': 'number {rank} by market cap, but not listed for over {months} months',
  'hose.freeFloat':
    'The free float must be at least {float:=ratio}, unless the free-float market cap reaches {cap:=VND} ({memberCap:=VND} for a previous member).',
  'hose.freeFloat.reading':
    'Exactly {float:=ratio} passes, and the float is not rounded here. A previous member is one of any HOSE index.',
  'hose.lowFloat':
    'A member leaves if its free float is under {float:=ratio} and its free-float market cap under {memberCap:=VND}.',
  'hose.largeEnough': 'but its free-float market cap of {cap} reaches {needed:=VND}',
  'hose.notLargeEnough': 'and its free-float market cap of {cap} is under {needed:=VND}',
  'hose.turnover':
    'A day’s trading value must be at least {ratio:=ratio} of the free-float market cap ({memberRatio:=ratio} for a previous member).',
  'hose.turnover.reading':
    'Trading value is the mean of the monthly medians, put-through trades included. The float is not rounded here, and a previous member is one of any HOSE index.',
  'hose.matchedVolume':
    'Order-matched volume must be at least {volume:=shares} a day, as the mean of the monthly medians.',
  'hose.matchedValue':
    'Order-matched value must be at least {value:=VND} a day. If fewer than {size} stocks pass, the next best fill the list.',
  'hose.matchedValue.reading':
    'The list is filled only from stocks that passed (a), and before (c) and (d) take any out.',
  'hose.memberMatchedValue':
    'Order-matched value must be at least {value:=VND} a day ({memberValue:=VND} for a member of VN30). If fewer than {size} stocks pass, the next best fill the list.',
  'hose.memberMatchedValue.reading':
    'Version 3.1’s floors are known from press reports and published results. The list is filled only from stocks that passed (a), and before (c) takes any out.',
  'hose.warning': 'A stock is out if it is under warning at any time from {from:date} to {to:date}.',
  'hose.warning.reading':
    'The period runs from the start of the three months up to the announcement. A later warning is a late change (4.4).',
  'hose.profit': 'A stock is out if its latest audited net profit is negative.',
  'hose.audit': 'The auditor’s opinion must be unqualified. One with an emphasis of matter goes to the committee.',
  'hose.audit.reading': 'A stock with an emphasis of matter stays in, flagged for the committee.',
  'hose.qualified': 'the auditor’s opinion is qualified',
  'hose.emphasis': 'the opinion has an emphasis of matter, so the committee may take it out',
  'hose.vn30Ranking': 'The stocks are ranked by average market cap, and ties by order-matched value.',
  'hose.midcapRanking': 'The stocks are ranked by average market cap, and ties by trading value.',
  'hose.buffer':
    'Ranks 1 to {certain} are in. Up to rank {last}, previous members go first and then the others, until there are {size}.',
  'hose.buffer.reading': 'Only previous members of this same index are favoured, and each kind goes in order of rank.',
  'hose.vn30Reserves': 'The {size} largest stocks that were not taken wait in line for a place.',
  'hose.vn30Reserves.reading': 'The reserves come from the ranking of step (e), so they have passed every VN30 screen.',
  'hose.midcapReserves': 'The {size} largest stocks that were not taken wait in line for a place.',
  'hose.midcapReserves.reading':
    'A stock under warning between the data date and the effective date is passed over. An earlier warning does not count.',
  'hose.remainder': 'Members of {indices} are set aside, since no stock is in two tiers.',
  'hose.inIndex': 'a member of {index}',
  'hose.inNoPart': 'in none of the parts',
  'hose.union': 'The index is made up of the members of {indices}.',
  'hose.sector': 'The index takes the members of VNAllshare whose GICS sector is {sector}.',
  'hose.otherSector': 'its sector is {sector}',
  'hose.lateChanges':
    'A chosen stock that is barred or delisted by {effective:date} gives its place to the first reserve.',
  'hose.lateChanges.reading':
    'A VN30 stock that is warned after the announcement changes places with the first reserve. A changed basket is capped at the closes before the effective date (7.6). The reserve list is not refilled.',
  'hose.updateChanges': 'A member that must leave by {effective:date} gives its place to the first reserve.',
  'hose.updateChanges.reading':
    'The reserve lists are those of the last review. With none left, the place stays empty.',
  'hose.spunOff':
    'after its spin-off its market cap of {left:VND} is no larger than the smallest member’s {smallest:VND}',
  'hose.rounding':
    'The free float is rounded up: to the next {fineBand:=ratio} up to {upTo:=ratio}, and to the next {band:=ratio} above that.',
  'hose.rounding.reading': 'A float exactly on a band’s edge stays there. It is taken as of the capping date.',
  'hose.capping':
    'No stock may weigh more than {stock:=ratio}. The excess is shared among the others, until none is over.',
  'hose.capping.reading':
    'Weights use the closes of the trading day before the announcement, and factors rounded to four decimals.',
  'hose.vn30Capping':
    'No stock may weigh more than {stock:=ratio}, no related group more than {group:=ratio} and no sector more than {sector:=ratio}.',
  'hose.vn30Capping.reading':
    'Groups are those of the data date, and sectors those of the last half-yearly review’s. A capped group or sector shares one factor, and a member over the stock cap passes its excess to the rest of the set. Factors are rounded to four decimals, so a final weight can differ from its cap in the last digit.',
  'hose.groupCapping': 'No stock may weigh more than {stock:=ratio}, and no related group more than {group:=ratio}.',
  'hose.edition31': 'HOSE-Index ground rules, version 3.1, rebuilt from version 4.0 and press reports',
  'hose.crossHolding': 'held by another HOSE company',

  'step.matched-volume': 'Matched volume',
  'step.matched-value': 'Matched value',
  'step.warning': 'Warnings',
  'step.profit': 'Profit',
  'step.audit': 'Audit opinion',
  'step.remainder': 'Not in a higher tier',
  'step.union': 'Combined indices',

  'parameter.screens.turnover': 'Turnover',
  'parameter.screens.matchedVolume': 'Matched volume',
  'parameter.screens.matchedValue': 'Matched value',
  'parameter.screens.warning': 'Warnings',
  'parameter.screens.profit': 'Profit',
  'parameter.screens.audit': 'Audit opinion',
  'parameter.holders.majorFrom': 'A major shareholder holds at least',
  'parameter.holders.majorRelease': 'A major shareholder is free again under',
  'parameter.eligibility.suspensionDays': 'A suspension for a corporate action counts from day',
  'parameter.eligibility.earlyEntryMonths': 'Time listed for early entry, over',
  'parameter.eligibility.earlyEntryRank': 'Rank for early entry',
  'parameter.eligibility.lowFloatMinCap': 'Free-float cap that excuses a low float',
  'parameter.eligibility.lowFloatMemberMinCap': 'The same, for a member',
  'parameter.eligibility.minTurnover': 'Minimum turnover',
  'parameter.eligibility.memberMinTurnover': 'Minimum turnover for a member',
  'parameter-group.vn30': 'VN30',
  'parameter.vn30.minMatchedVolume': 'Minimum order-matched volume',
  'parameter.vn30.minMatchedValue': 'Minimum order-matched value',
  'parameter.vn30.memberValueShare': 'Share of that value that a member needs',
  'parameter.vn30.minCandidates': 'The list is filled to',
  'parameter.vn30.size': 'Members',
  'parameter.vn30.certainRank': 'Last certain rank',
  'parameter.vn30.bufferRank': 'Last rank of the buffer',
  'parameter.vn30.reserves': 'Reserves',
  'parameter.vn30.groupCap': 'Cap on a related group',
  'parameter.vn30.sectorCap': 'Cap on a sector',
  'parameter-group.midcap': 'VNMidcap',
  'parameter.midcap.size': 'Members',
  'parameter.midcap.certainRank': 'Last certain rank',
  'parameter.midcap.bufferRank': 'Last rank of the buffer',
  'parameter.midcap.reserves': 'Reserves',
  'parameter.weighting.fineBand': 'Fine band',
  'parameter.weighting.fineBandsUpTo': 'Fine bands up to',
  'parameter.upkeep.specialDividend': 'A dividend is special from',
  'brief.hose.universe': 'Ordinary shares on HOSE (1.3). The answers here are for VN30.',
  'brief.hose.members': '{vn30_size}, with {vn30_reserves} reserves.',
  'brief.hose.size': 'No minimum. Stocks rank by average market cap, and the first {vn30_certainRank} always enter.',
  'brief.hose.liquidity':
    '{vn30_minMatchedVolume} and {vn30_minMatchedValue} matched a day, and a turnover of {eligibility_minTurnover} ({eligibility_memberMinTurnover} for a member).',
  'brief.hose.float':
    'At least {eligibility_minFreeFloat}, or else a free-float market cap of {eligibility_lowFloatMinCap} ({eligibility_lowFloatMemberMinCap} for a member).',
  'brief.hose.foreign': 'No.',
  'brief.hose.bars':
    'Under {eligibility_minListedMonths} listed ({eligibility_earlyEntryMonths} for the top {eligibility_earlyEntryRank}), a warning or worse, a loss, or a qualified audit opinion{screens_profit}.',
  'brief.hose.buffer': 'After rank {vn30_certainRank} and down to {vn30_bufferRank}, members go first.',
  'brief.hose.rounding':
    'Up to the next {weighting_band}, or the next {weighting_fineBand} up to {weighting_fineBandsUpTo}.',
  'brief.hose.cap':
    '{weighting_stockCap} on a stock, {vn30_groupCap} on a related group and {vn30_sectorCap} on a sector.',
  'brief.hose.schedule': 'In January and July. Weights are also set in April and October (4.2, 7.10).',
  'brief.hose.vacancy': 'Yes, by the first reserve (8.1).',
} as const;
