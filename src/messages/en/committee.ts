/** The committee's decisions and papers. */
export const committee = {
  'decision.rule': 'The committee’s decisions come before the rules.',
  'decision.because': 'decided by the committee: {reason}',
  'decision.factorSet': 'factor {factor:factor} in place of {byRule:factor}, {why}',
  'decision.recapped': 'capped again',
  'decision.noData':
    '{day}: the committee’s decision on {ticker} cannot be carried out, since it lacks a price, shares or a float.',
  'decision.everyIndex': 'every index',
  'decision.exclude': '{ticker} is excluded from {index}: {reason}',
  'decision.include': '{ticker} is included in {index}: {reason}',
  'decision.replace': '{ticker} is replaced by {by} in {index}: {reason}',
  'decision.float': '{ticker} has a float factor of {value:=ratio} in {index}: {reason}',
  'decision.factor': '{ticker} has a capping factor of {value:factor} in {index}: {reason}',
  'decision.move': '{date} date of {month:month} is moved to {to:date}: {reason}',

  'committee.unusualTrading': 'Excluding a stock whose trading is unusual',
  'committee.interimFigures': 'Changing a float or a share count between updates',
  'committee.exceptional': 'Any case that the rules do not cover, or an exceptional treatment',
  'committee.earlyListing': 'Admitting a stock before it has been listed long enough',
  'committee.fastEntry': 'Fast entry for a large new listing',
  'committee.suspension': 'Removing a suspended member early',
  'committee.unreliablePrices': 'Removing a stock whose prices are not reliable',
} as const;
