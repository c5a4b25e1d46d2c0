/** Levels, corporate actions and the divisor. */
export const history = {
  'cause.review': 'Review of {month:month}',
  'cause.update': 'Update of shares, floats and caps, {month:month}',
  'cause.published': 'Published basket of {date:date}',
  'cause.leaves': '{ticker} leaves: {why}',

  'event.of': '{ticker}: {events}',
  'event.cash_dividend': 'regular dividend of {amount:price} ({share:ratio} of the close)',
  'event.special_dividend': 'special dividend of {amount:price} ({share:ratio} of the close)',
  'event.split': 'split, {held} into {received}',
  'event.stock_dividend': 'stock dividend, {received} for {held}',
  'event.treasury_dividend': 'dividend in treasury shares, {received} for {held}',
  'event.other_company_dividend':
    'dividend in another company’s shares, {received} for {held}, worth {price:price} each',
  'event.spin_off': 'spin-off, {received} for {held}, worth {price:price} each',
  'event.rights': 'rights, {received} for {held} at {price:price}',
  'event.idleRights':
    'rights, {received} for {held} at {price:price}, which is not below the close and changes nothing',
  'event.capital_return': 'capital return of {amount:price}',
  'event.repurchase': 'repurchase of {shares:shares} at {price:price}',
  'event.moreShares': '{shares:shares} issued',
  'event.fewerShares': '{shares:shares} cancelled',
  'event.unknownTicker': '{ticker} is in neither securities nor prices',
  'event.noPriceLeft': 'it would take {ticker} from {close:price} to zero or below',
  'event.noSharesLeft': 'it would leave {ticker} with none of its {shares:shares}',
  'event-type.merger': 'merger',
  'event-type.split_up': 'split-up',
  'event-type.rename': 'new ticker',
  'event-type.delisting': 'delisting',

  'warning.eventSkipped': '{where}: the event is not applied, because {what}.',
  'warning.memberNeverPriced': '{day}: {ticker} has had no price yet, so it is left out of {index}.',
  'warning.mostUnpriced': '{day}: {count} of the {size} members of {index} have no price, and keep their last close.',
  'warning.someUnpriced': 'On {count:#day|days} a member of {index} has no price, and keeps its last close: {days}.',
  'warning.firstConstruction':
    'The data give no {index} basket at the start, so a first one is built from the data of {day}.',
  'warning.reviewSkipped': 'The review of {month} is skipped: no stock comes through on the data of {data}.',
  'warning.inReview': 'Review {month}. {what}',
  'warning.periodMoved': 'The history runs from {from} to {to}, the nearest days with prices.',
  'warning.indicative': 'The rulebook defines no total return for {index}, so it is indicative.',

  'refusal.periodReversed': 'The period starts on {from}, after it ends on {to}.',
  'refusal.periodOutside': 'There are no prices from {from} to {to}. They run from {first} to {last}.',
  'refusal.historyNeedsPrices': 'A history needs the prices table.',
  'refusal.noMembers': '{index} has no members with a price in this period.',
} as const;
