/** The invented rulebook of docs/adding-a-rulebook.md. */
export const en = {
  'example.name': 'Large Five',
  'example.universe': 'Every HOSE stock with a price and a share count is considered.',
  'example.float': 'The free float must be at least {floor:=ratio}.',
  'example.selection': 'The four largest are in. A member ranked fifth or sixth has the first claim to the last place.',
  'example.bands': 'The free float is rounded up to the next 10%.',
  'example.cap': 'No stock may weigh more than {stockCap:=ratio}.',
  'example.leavers': 'A stock that is no longer listed leaves, and is not replaced.',
} as const;
