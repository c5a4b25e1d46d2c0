/** HNX 30's rules. */
export const en = {
  'hnx.name': 'HNX 30 (2012)',
  'hnx.edition': 'HNX 30 ground rules of 5 July 2012',
  'hnx.nameToday': 'HNX 30',
  'hnx.editionToday':
    'HNX 30 ground rules of 5 July 2012, on the calendar of HNX’s recent notices. The other amendments since 2012 are unknown, so today’s index may follow other rules',
  'hnx.index': 'HNX 30',

  'hnx.universe': 'The review starts from the ordinary shares listed on HNX on {day:date}.',
  'hnx.members': 'In January and July the members stay, and only their shares, floats and caps are renewed.',
  'hnx.members.reading': 'These updates follow the same pattern of dates as the reviews of April and October.',
  'hnx.data': 'A stock needs a price, a share count and a free float. Its statistics cover {from:date} to {to:date}.',
  'hnx.waiting': 'A member that was taken over or delisted must wait {months} months before it can come back.',
  'hnx.listingAge': 'A stock must have been listed for {months} months, unless the committee makes an exception.',
  'hnx.earlyListing': 'it would be number {rank} by size, so the committee may admit it early',
  'hnx.enteredEarly': 'but already a member, by fast entry or from a split',
  'hnx.status':
    'A stock is out if it was controlled, restricted or suspended for any reason at any time from {from:date} to {to:date}.',
  'hnx.freeFloat': 'The free float must be more than {float:=ratio}.',
  'hnx.mostTraded': 'The {size} stocks with the highest daily trading value go on.',
  'hnx.mostTraded.reading': 'Trading value is the mean over all trading days, put-through trades included.',
  'hnx.largest':
    'The {size} largest by free-float market cap go on. A previous member only needs to be among the {mostTraded} most traded.',
  'hnx.largest.reading': 'Free-float market cap is the average market cap × the free float before rounding.',
  'hnx.memberOutside': 'outside the {size} largest, but a previous member',
  'hnx.liquidity':
    'A month is thin if its median volume is under {ratio:=ratio} of the shares. A stock is out with {months} thin months in 12, and a previous member with {memberMonths}.',
  'hnx.liquidity.reading':
    'The text both removes and keeps a stock that has exactly that many: it is removed. Put-through trades count, and a shorter record is scaled to 12 months.',
  'hnx.lenientLiquidity':
    'A month is thin if its median volume is under {ratio:=ratio} of the shares. A stock is out with more than {months} thin months in 12, and a previous member with more than {memberMonths}.',
  'hnx.membersFirst':
    'Up to {size} previous members keep their places, largest first, with at most {most} from one industry.',
  'hnx.membersFirst.reading':
    'The text gives no order for these, so they go by free-float market cap. The industry limit holds here too.',
  'hnx.fill': 'The largest of the Top {largest} fill the index to {size}, with at most {most} from one industry.',
  'hnx.fill.reading':
    'A previous member that is not in yet competes here like any other stock, on the stricter liquidity test.',
  'hnx.outsideLargest': 'not among the {size} largest',
  'hnx.tooThin': 'too many thin months for this step, whose limit is {months}',
  'hnx.provisional': 'The rest of step 4’s list waits in line for a place.',
  'hnx.provisional.reading':
    'Stocks whose industry is full stay on the list. When a place opens, the limit applies, and so do the tests of IV.',
  'hnx.lateChanges':
    'A member that has gone by {effective:date} gives its place to the first provisional stock whose industry has room.',
  'hnx.lateChanges.reading':
    'An acquirer, a fast entrant or a company split off a member that has entered since the data date stays in.',
  'hnx.rounding': 'The free float is rounded up to the next {band:=ratio}.',
  'hnx.capping':
    'No stock may weigh more than {stock:=ratio}. The excess is shared among the others, until none is over.',
  'hnx.capping.reading':
    'Weights use the closes of the trading day before the announcement, and factors are not rounded.',
  'hnx.cappingAtLastClose':
    'No stock may weigh more than {stock:=ratio}. The excess is shared among the others, until none is over.',
  'hnx.cappingAtLastClose.reading':
    'Weights use the last closes before the effective date, and factors are not rounded. Only one known case shows that HNX uses that day.',

  'hnx.recapped': 'Capped again, because {ticker} weighs {weight:ratio} {why}',
  'hnx.rises': 'after rising on {days} days in a row',
  'hnx.shareChange': 'after a change of {change:ratio} in its shares',
  'hnx.anyCause': 'at the close',

  'step.members-first': 'Members first',
  'step.fill': 'Other places',
  'measure.thin_months': 'thin months',

  'parameter.holders.stateFrom': 'The state counts from',
  'parameter.eligibility.waitingMonths': 'Wait after a takeover',
  'parameter-group.hnx30': 'Selection',
  'parameter.hnx30.mostTraded': 'Most traded stocks taken',
  'parameter.hnx30.largest': 'Largest stocks taken',
  'parameter.hnx30.keptMembers': 'Members that go first',
  'parameter.hnx30.size': 'Members',
  'parameter.hnx30.industryShare': 'Most members from one industry',
  'parameter.liquidity.minMonthlyRatio': 'A month is thin under',
  'parameter.liquidity.thinMonths': 'Thin months that put a stock out',
  'parameter.liquidity.memberThinMonths': 'Thin months that put a member out',
  'parameter.liquidity.removeAtLimit': 'A stock exactly at the limit is out',
  'parameter.upkeep.fastEntryDays': 'Calendar days to fast entry',
  'parameter.upkeep.recapAbove': 'Weight that is capped again, over',
  'parameter.upkeep.recapNeedsCause': 'Only after rises or a change in shares',
  'parameter.upkeep.stateFloatChange': 'Change in float with the state’s holding applied at once, over',
  'parameter.upkeep.recapRises': 'Rises in a row',
  'parameter.upkeep.recapShareChange': 'Change in shares, from',
  'brief.hnx30.universe': 'Ordinary shares on HNX.',
  'brief.hnx30.members': '{hnx30_size}, with at most {hnx30_industryShare} of them from one industry.',
  'brief.hnx30.size': 'Among the {hnx30_largest} largest by free-float market cap, unless it is a member.',
  'brief.hnx30.liquidity':
    'Among the {hnx30_mostTraded} most traded, with fewer than {liquidity_thinMonths} months ({liquidity_memberThinMonths} for a member) whose median day trades under {liquidity_minMonthlyRatio} of the shares.',
  'brief.hnx30.float': 'More than {eligibility_minFreeFloat}.',
  'brief.hnx30.foreign': 'No.',
  'brief.hnx30.bars':
    'Under {eligibility_minListedMonths} listed, or control, restriction or suspension in the last {eligibility_statusMonths}.',
  'brief.hnx30.buffer': 'Up to {hnx30_keptMembers} members keep their places first.',
  'brief.hnx30.rounding': 'Up to the next {weighting_band}.',
  'brief.hnx30.cap': '{weighting_stockCap} on a stock.',
  'brief.hnx30.schedule': 'In April and October. Weights are also set in January and July (V.1.a).',
  'brief.hnx30.vacancy': 'Yes, by the first stock on the provisional list whose industry has room (V.2.b).',
} as const;
