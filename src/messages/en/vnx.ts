/** VNX Women CEO's rules. */
export const vnx = {
  'vnx.name': 'VNX Women CEO',
  'vnx.edition': 'VNX Women CEO index rules by IFRC, undated',
  'vnx.index.VNXWM': 'Women CEO Benchmark',
  'vnx.index.VNXWM10': 'Top 10 Women CEO',
  'vnx.index.VNXWM25': 'Top 25 Women CEO',

  'vnx.universe': 'The review starts from the ordinary shares listed on HOSE or HNX on {day:date}.',
  'vnx.members': 'In June and December the members stay, and only their share counts are renewed.',
  'vnx.members.reading':
    'Section 3.2 speaks of quarterly capping, and 4.4 of capping twice a year. Section 4.4 is followed, unless that reading is switched.',
  'vnx.ceo': 'The company’s chief executive on {day:date} must be a woman.',
  'vnx.ceo.reading': 'Where the data do not say, the company is left out.',
  'vnx.notAWoman': 'its chief executive is not a woman',
  'vnx.data': 'A stock needs a price and a share count.',
  'vnx.needsFloat': 'The tradable indices weigh by free float, so a stock needs one.',
  'vnx.nothingInvestable': 'its free float or foreign limit is zero',
  'vnx.quotation':
    'A stock must have traded on at least {ratio:=ratio} of the trading days from {from:date} to {to:date}.',
  'vnx.quotation.reading': 'Put-through trades count, here and throughout.',
  'vnx.velocity': 'The year’s volume must be at least {ratio:=ratio} of the outstanding shares.',
  'vnx.velocity.reading': 'The text does not define velocity. It can be switched to free-float shares.',
  'vnx.floatVelocity': 'The year’s volume must be at least {ratio:=ratio} of the free-float shares.',
  'vnx.bySize': 'The stocks are ranked by average market cap × their float factor.',
  'vnx.byTrading': 'The stocks are ranked by mean daily trading value.',
  'vnx.byBoth': 'The two ranks are added, and the lowest sum comes first.',
  'vnx.byBoth.reading': 'The text names both measures without saying how they combine. A tie goes to the larger stock.',
  'vnx.buffer':
    'A newcomer enters at rank {certain} or better, and a member leaves beyond rank {last}. The index is then brought to {size}.',
  'vnx.buffer.reading': 'Open places go to the best outsiders. If there are too many, the lowest members leave.',
  'vnx.lateChanges': 'A chosen stock that has gone by {effective:date} is not replaced.',
  'vnx.fullCap': 'The benchmark counts every outstanding share, and is not capped.',
  'vnx.rounding':
    'The factor is the lower of the free float and the foreign limit, rounded up to the next {band:=ratio}.',
  'vnx.heldByLimit': 'its foreign limit of {limit:=ratio} is lower',
  'vnx.capping': 'No stock may weigh more than {stock:=ratio}, at the closes of the third Friday.',

  'vnx.newCeo': 'led by a woman since {day:date}',
  'vnx.ceoLeft': 'no longer led by a woman since {day:date}',
  'vnx.newListing': 'listed on {listed:date}',
  'vnx.newFloat': 'its free float went from {was:ratio} to {now:ratio}',
  'vnx.afterOneDay': 'it does not qualify after its first day of trading',
  'vnx.recapped': 'Capped again, because {why}',
  'vnx.drifted': '{ticker} has moved from {was:ratio} to {weight:ratio}',
  'vnx.turnedOver': 'the change turns over {turnover:ratio} of the index',
  'vnx.suspendedStays': '{ticker} is {spell}. It stays, unless the committee takes it out (6.2).',
} as const;
