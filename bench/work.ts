/** What the benchmark asks of the workbench, and where it keeps the data. */
export const RULEBOOK = 'hose-4.0';
export const REVIEW = '2035-07';
/** Nearly all the sample's companies have listed by the first day, so nearly every stock has every day. */
export const PRICES = { from: '2020-10-01', to: '2035-09-28' };
export const HISTORY = { from: '2020-12-31', to: PRICES.to };
/** Two months before the review's data date. */
export const AS_OF = '2035-04-30';
export const SHORT_LIVED = { from: '2001-01-02', to: '2025-12-31' };

export const FOLDERS = {
  plain: '.bench/plain',
  quoted: '.bench/quoted',
  byTicker: '.bench/by-ticker',
  tenfold: '.bench/tenfold',
  shortLived: '.bench/short-lived',
};
/** What the peers should make of the plain market. */
export const PEER_FIGURES = '.bench/peer-figures.json';
