import fc from 'fast-check';
import { eventfulMarket } from './eventful-market';

const FACTS = [
  { free_float: 0.04 },
  { free_float: 0.18 },
  { free_float: 0.43 },
  { free_float: 0.9 },
  { foreign_limit: 0.25 },
  { foreign_limit: 0.49 },
  { icb: '8985' },
];

/** An eventful market in which each event comes with a new fact of that day, about its stock or about the acquirer. */
export function factsWithEvents(family, options) {
  const facts = fc.infiniteStream(fc.constantFrom(...FACTS));
  return fc.tuple(eventfulMarket(family, options), facts).map(([drawn, stream]) => {
    const { events, securities } = drawn.tables;
    const rows = events.map(({ date, ticker, type, other }) => ({
      ticker: (type === 'merger' && other) || ticker,
      date,
      ...stream.next().value,
    }));
    return { ...drawn, tables: { ...drawn.tables, securities: [...securities, ...rows] } };
  });
}
