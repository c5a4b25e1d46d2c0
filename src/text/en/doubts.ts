/** Checks across tables, and the doubts that they put on a result. */
export const doubts = {
  'check.noDrop':
    '{ticker} has an event on {day} that should move its price by {expected:ratio}, but it moved {seen:ratio}. The closes may be adjusted already, or the event may be wrong.',
  'check.wrongEvent':
    '{ticker} has an event on {day} that should move its price by {expected:ratio}, but it moved {seen:ratio}. Check the ratio, and whether an event is missing or given twice.',
  'check.offDate':
    '{ticker} has an event on {exDate}, but its price moved by {change:ratio} on {day}. That is probably the ex-date: correct the event’s date.',
  'check.jumps':
    '{ticker} moved {change:ratio} on {day}, beyond the daily limit of {limit:=ratio}, with no event. One may be missing, or the close may be wrong.',
  'check.unitChange':
    'The close of {ticker} goes from {before:price} to {close:price} on {day}. Its unit probably changes there: put each unit in a file of its own.',
  'check.valueUnit':
    'On {count:#day|days} from {day}, the value of {ticker} is far from close × volume ({value:VND} against {product:VND}). Those rows probably have another unit: put them in a file of their own.',
  'check.stale':
    '{ticker} has no price after {day}, so that close still stands on {until}. Add its prices, or its suspension or delisting.',

  'gap.noDrop': 'The price of {count:#stock|stocks} does not follow an event, as if it were adjusted already: {items}.',
  'gap.wrongEvent': '{count:#stock moves|stocks move} beyond the daily limit even after an event: {items}.',
  'gap.offDate': '{count:#stock has|stocks have} an event a few days off the price’s drop: {items}.',
  'gap.unitChange': 'The closes of {count:#stock|stocks} seem to change their unit midway: {items}.',
  'gap.valueUnit': 'The traded values of {count:#stock|stocks} seem to have another unit on some days: {items}.',
  'gap.stale': 'The prices of {count:#stock|stocks} stop early, with no delisting or suspension: {items}.',
  'gap.loneDates': '{count:#date stands|dates stand} years from all the others: {items}. The year may be mistyped.',

  'doubt.at': '{where}: {what}',
  'doubt.likewise': '{what} Likewise: {others}.',
  'doubt.title': '{count:#doubt about the data touches|doubts about the data touch} this result',
  'doubt.more': '{count:#lesser doubt|lesser doubts}',

  'remedy.adjusted': 'These closes are adjusted: do not apply splits and bonus issues again',
  'remedy.column': 'Read “{column}” as {field}',
  'remedy.flag.adjusted':
    'If the closes are adjusted, add --adjusted-closes, so that splits and bonus issues are not applied again.',
  'remedy.flag.column': 'To read it so, add --column "{column}={field}".',

  'cli.answer.column': 'Name the right one with --column "HEADER=FIELD".',
  'cli.column': 'read the column with this header as a field, such as "KL=volume"; may be repeated',
  'cli.needsColumn': 'Give HEADER=FIELD, with the name of a table’s column, or nothing to leave it out.',
  'cli.adjustedCloses': 'the closes are adjusted: do not apply splits and bonus issues again',
} as const;
