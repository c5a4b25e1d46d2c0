/** The invented rulebook of docs/adding-a-rulebook.md. */
export const en = {
  'example.name': 'Large Five',
  'example.universe': 'Every HOSE stock is considered.',
  'example.data': 'A stock needs a price and a share count.',
  'example.float': 'The free float must be at least {floor:=ratio}.',
  'example.ranking': 'Stocks are ranked by average market cap.',
  'example.buffer': 'The four largest are in. A member ranked fifth or sixth has the first claim to the last place.',
  'example.bands': 'The free float is rounded up to the next 10%.',
  'example.cap': 'No stock may weigh more than {stockCap:=ratio}.',
  'example.members': 'The members stay until the next review.',
  'example.leavers': 'A stock that is no longer listed leaves, and is not replaced.',
} as const;
