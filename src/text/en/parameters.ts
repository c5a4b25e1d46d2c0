/** Rule parameters. Rulebooks that share a name share its label. */
export const parameters = {
  'parameter-group.screens': 'Screens',
  'parameter.screens.status': 'Trading status',
  'parameter.screens.listingAge': 'Listing age',
  'parameter.screens.freeFloat': 'Free float',
  'parameter.screens.liquidity': 'Liquidity',

  'parameter-group.holders': 'Holders',
  'parameter.holders.blockFrom': 'A block starts at',

  'parameter-group.eligibility': 'Eligibility',
  'parameter.eligibility.statisticsMonths': 'Months of statistics',
  'parameter.eligibility.statusMonths': 'Months of status looked at',
  'parameter.eligibility.minListedMonths': 'Minimum time listed',
  'parameter.eligibility.minFreeFloat': 'Free-float floor',

  'parameter-group.liquidity': 'Liquidity',

  'parameter-group.weighting': 'Weights',
  'parameter.weighting.band': 'Float band',
  'parameter.weighting.stockCap': 'Cap on a stock',

  'parameter-group.upkeep': 'Between reviews',
  'parameter.upkeep.noticeDays': 'Notice',
  'parameter.upkeep.suspensionDays': 'Longest suspension',
  'parameter.upkeep.suspendedAtZero': 'A suspended member leaves at zero',
  'parameter.upkeep.fastEntry': 'Fast entry is granted',
  'parameter.upkeep.fastEntryRank': 'Rank for fast entry',
} as const;
