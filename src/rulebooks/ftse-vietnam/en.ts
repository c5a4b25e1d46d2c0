/** FTSE Vietnam's rules. */
export const en = {
  'ftse.name': 'FTSE Vietnam (2011)',
  'ftse.edition': 'FTSE Vietnam Index Series ground rules of 2011',
  'ftse.index': 'FTSE Vietnam',
  'ftse.allShare': 'FTSE Vietnam All-Share',

  'ftse.universe': 'The review starts from the ordinary shares listed on HOSE on {day:date}.',
  'ftse.universe.reading': 'The data date is the last Friday of the month before, or the trading day before that.',
  'ftse.members': 'The candidates are the members of the All-Share as it stands.',
  'ftse.business': 'Companies whose business is holding investments, ICB 8985 and 8995, are not eligible.',
  'ftse.investmentCompany': 'an investment company (ICB {icb})',
  'ftse.data': 'A stock needs a price and a share count, which give its full market cap.',
  'ftse.size':
    'Counting down from the largest, a stock must lie within the first {entry:=ratio} of the market’s {total:VND}, and a member within {exit:=ratio}.',
  'ftse.size.reading':
    'A company’s own market cap counts towards its cumulative share, unless that reading is switched off. New listings are part of the total.',
  'ftse.waiting': 'A member that was taken over or delisted must wait {months} months before it can come back.',
  'ftse.suspended':
    'A stock is out if it has been suspended for {days} trading days by the announcement, and still is at {effective:date}.',
  'ftse.record': 'A new listing needs a trading record of {months} months.',
  'ftse.liquidity':
    'Daily traded value must reach {entry:=ratio} of the index’s average of {average:VND}, and {exit:=ratio} for a member.',
  'ftse.liquidity.reading':
    'Traded value is close × all volume, from {from:date} to {to:date}. The average is the plain mean over the index’s members or, at a first construction, over the stocks that passed 5.3.',
  'ftse.freeFloat':
    'The free float must be over {low:=ratio}. From there down to just over {floor:=ratio}, only a very large company qualifies.',
  'ftse.belowFloor': 'no exception is made at {floor:=ratio} or less',
  'ftse.lowFloatMember':
    'it is number {rank} with {cap:VND}, where a member needs both the top {top} and {needed:=VND}',
  'ftse.lowFloatNewcomer':
    'it is number {rank} with {cap:VND}, where a newcomer needs the top {top} or over {needed:=VND}',
  'ftse.reEntry':
    'A member that left for low liquidity must pass the test at {reviews} reviews in a row before it returns.',
  'ftse.reEntry.reading':
    'A failure counts whichever other step the stock also failed. It is known from the reviews that are run, and from members that the stated baskets show leaving.',
  'ftse.barred': 'it left for low liquidity, and has passed {passes} of {reviews} reviews since',
  'ftse.foreignRoom':
    'Foreign room must be over {room:=ratio}, and over {again:=ratio} for a stock that was shut out before.',
  'ftse.foreignRoom.reading':
    'Room is the foreign limit less foreign holdings, rounded up to a whole per cent. Exclusions are known from the reviews that are run and from the stated baskets, unless every newcomer is asked for the higher figure.',
  'ftse.investable':
    'A newcomer’s investable market cap must be over {insertion:=ratio} of the index’s {size:VND}. A member leaves under {deletion:=ratio}.',
  'ftse.investable.reading':
    'The index’s size is that of its current basket at the data date’s closes. At a first construction the candidates’ total stands in.',
  'ftse.minimum': 'The index keeps at least {size} members, even without foreign room.',
  'ftse.minimum.reading':
    'The largest members that fail only on foreign room stay. Nobody else is let in, so the basket may be shorter.',
  'ftse.makesUp': 'taken to make up {size} members',
  'ftse.notCapped': 'The FTSE Vietnam Index is not capped (5.9.1), because it keeps {tickers} without foreign room.',
  'ftse.lateChanges':
    'A chosen stock that has gone by {effective:date} is not replaced. An acquirer or a spin-off that has entered stays in.',
  'ftse.rounding':
    'The free float is rounded up to a band, or to 1% at {low:=ratio} or less. The factor is the lower of that and the foreign limit.',
  'ftse.rounding.reading':
    'A member moves to the next band only when it is more than {points:=ratio} inside it. A factor that is published for either index shows the previous band in both. If it was the foreign limit, as one that is no band must be, the float’s own band counts where that is higher.',
  'ftse.heldByLimit': 'its band of {band:=ratio} is above the foreign limit of {limit:=ratio}',
  'ftse.staysInBand': 'it keeps its band, since it is no more than {points:=ratio} into the next',
  'ftse.floatStated': 'its free float is given as {now:ratio}',
  'ftse.capping': 'No stock may weigh more than {stock:=ratio}, at the closes of the first Friday.',
  'ftse.capping.reading':
    'The shares and floats are those of the effective date, and the closes are adjusted for the events up to it.',
  'ftse.noDollarRate':
    '{day}: with no USD rate in the fx table, a change in shares could not be tested against the dollar limit of 4.2.4.',

  'step.business': 'Business',
  'step.size': 'Size',
  'step.tradability': 'Higher liquidity',
  'step.re-entry': 'Re-entry',
  'step.foreign-room': 'Foreign room',
  'step.investable-size': 'Investable size',
  'step.minimum': 'Minimum size',
  'measure.cumulative_share': 'cumulative share',

  'parameter.screens.size': 'Size',
  'parameter.screens.tradingRecord': 'Trading record',
  'parameter.screens.foreignRoom': 'Foreign room',
  'parameter.screens.investableSize': 'Investable size',
  'parameter.holders.blockRelease': 'A block is free again under',
  'parameter.liquidity.months': 'Months of trading looked at',
  'parameter.liquidity.allShareEntry': 'All-Share: share of the average to enter',
  'parameter.liquidity.allShareExit': 'All-Share: share of the average to stay',
  'parameter.liquidity.entry': 'Share of the average to enter',
  'parameter.liquidity.exit': 'Share of the average to stay',
  'parameter.liquidity.passesToReturn': 'Reviews to pass before returning',
  'parameter-group.size': 'Size',
  'parameter.size.entry': 'Cumulative share to enter',
  'parameter.size.exit': 'Cumulative share to stay',
  'parameter.size.countsItself': 'A company’s own cap counts in its share',
  'parameter-group.float': 'Free float',
  'parameter.float.floor': 'Never eligible up to',
  'parameter.float.low': 'A low float is up to',
  'parameter.float.memberMinCap': 'Market cap that a low-float member needs',
  'parameter.float.memberRank': 'Rank that a low-float member needs',
  'parameter.float.minCap': 'Market cap that admits a low float',
  'parameter.float.rank': 'Rank that admits a low float',
  'parameter.float.bandThreshold': 'Distance into the next band',
  'parameter-group.foreign': 'Foreign room',
  'parameter.foreign.minRoom': 'Room needed, over',
  'parameter.foreign.roomToReturn': 'Room needed to return, over',
  'parameter.foreign.askEveryNewcomer': 'Ask that of every newcomer',
  'parameter-group.vietnam': 'FTSE Vietnam Index',
  'parameter.vietnam.insertion': 'Share of the index to enter, over',
  'parameter.vietnam.deletion': 'Share of the index to stay',
  'parameter.vietnam.minMembers': 'Minimum number of members',
  'parameter-group.shares': 'Changes in shares',
  'parameter.shares.atReview': 'Applied at a review, over',
  'parameter.shares.atOnce': 'Applied at once, from',
  'parameter.shares.atOnceUsd': 'Applied at once, from a value of',
  'parameter.upkeep.waitingMonths': 'Wait after a takeover',
  'brief.ftse.universe':
    'Ordinary shares on HOSE, but no investment companies. The answers here are for the FTSE Vietnam Index.',
  'brief.ftse.members':
    'All that pass. Members without foreign room stay if it would have fewer than {vietnam_minMembers}.',
  'brief.ftse.size': 'Within the top {size_entry} of the market’s value, and over {vietnam_insertion} of the index.',
  'brief.ftse.liquidity': '{liquidity_entry} of the members’ average traded value, over {liquidity_months}.',
  'brief.ftse.float':
    'More than {float_low}. More than {float_floor} will do for a newcomer in the top {float_rank}, or worth over {float_minCap}.',
  'brief.ftse.foreign':
    'Yes. The limit holds the float factor down, and a stock needs over {foreign_minRoom} of foreign room.',
  'brief.ftse.bars': 'Under {liquidity_months} of trading, or a suspension of {upkeep_suspensionDays}.',
  'brief.ftse.buffer':
    'Easier lines for members: the top {size_exit} in size, {liquidity_exit} of the average trading, and {vietnam_deletion} of the index.',
  'brief.ftse.rounding':
    'Up to a wide band. A member changes band only when it is more than {float_bandThreshold} of all shares into the next.',
  'brief.ftse.cap': '{weighting_stockCap} on a stock.',
  'brief.ftse.schedule': 'In March, June, September and December.',
  'brief.ftse.vacancy': 'No. The index has one member fewer.',
} as const;
