import type { Day } from '../market/calendar/day';
import type { EventRow, Exchange, Facts, Origin, Sector, StatusRow } from '../market/schema/tables';
import { required } from '../text/required';
import type { Random } from './random';
import { politeTicker } from './renamed';

type Own<Row> = Omit<Row, keyof Origin | 'ticker'>;

/** Sample rows come from no file. */
export const INVENTED: Origin = { file: 'sample', row: 0 };

/** An invented company: its facts at the start, and what will happen to it. */
export interface Company {
  ticker: string;
  facts: Partial<Facts> & Pick<Facts, 'exchange' | 'sector'>;
  /** Market cap and price on its first day. */
  size: number;
  price: number;
  /** A usual day's trading, as a share of the free-float market cap. */
  turnover: number;
  volatility: number;
  /** From a date on, the yearly growth of its price and of its turnover, as logarithms. */
  trend?: { from: Day; price: number; turnover: number };
  /** The same for the sample's last weeks, which shape its coming review. */
  lately?: Company['trend'];
  holders?: 'plain' | 'contested';
  changes: (Partial<Facts> & { date: Day })[];
  events: Own<EventRow>[];
  statuses: Own<StatusRow>[];
}

/** Each sector's trade names, and its HaSIC and ICB codes. */
const TRADES: Record<Sector, { letter: string; industry: string; icb: string; names: string[] }> = {
  Energy: { letter: 'E', industry: 'B', icb: '0533', names: ['Dầu khí', 'Xăng dầu'] },
  Materials: { letter: 'M', industry: 'C', icb: '1757', names: ['Thép', 'Hóa chất', 'Xi măng'] },
  Industrials: { letter: 'I', industry: 'E', icb: '2357', names: ['Xây dựng', 'Cảng', 'Vận tải'] },
  'Consumer Discretionary': { letter: 'D', industry: 'F', icb: '5379', names: ['Bán lẻ', 'Dệt may', 'Du lịch'] },
  'Consumer Staples': { letter: 'S', industry: 'A', icb: '3577', names: ['Thực phẩm', 'Sữa', 'Thủy sản'] },
  'Health Care': { letter: 'H', industry: 'K', icb: '4577', names: ['Dược phẩm', 'Bệnh viện'] },
  Financials: { letter: 'F', industry: 'H', icb: '8355', names: ['Ngân hàng', 'Ngân hàng', 'Chứng khoán', 'Bảo hiểm'] },
  'Information Technology': { letter: 'T', industry: 'G', icb: '9537', names: ['Công nghệ', 'Phần mềm'] },
  'Communication Services': { letter: 'C', industry: 'G', icb: '5553', names: ['Truyền thông', 'Viễn thông'] },
  Utilities: { letter: 'U', industry: 'D', icb: '7535', names: ['Điện lực', 'Cấp nước'] },
  'Real Estate': { letter: 'R', industry: 'I', icb: '8633', names: ['Địa ốc', 'Đô thị'] },
};

const THINGS =
  'Sếu Mây Trúc Hạc Suối Đồi Gió Lau Nai Phượng Quế Rùa Yến Voi Khướu Én Ong Bàng Cò Dừa Thông Xoan Ươi'.split(' ');
const COLOURS = 'Bạc Đỏ Vàng Xanh Tím Lam Hồng Ngọc Son Mun Chàm Gấm Ánh Ước Phai Quý Rạng'.split(' ');

/** The sectors in about their share of a Vietnamese exchange's companies, by the letter of each. */
const SECTOR_MIX = 'FFFFIIIIIMMMRRRDDSSUUHETC';

const sectorOf = (letter: string): Sector =>
  required(
    (Object.keys(TRADES) as Sector[]).find((sector) => TRADES[sector].letter === letter),
    `the sector of letter ${letter}`,
  );
const unaccented = (word: string): string =>
  word.normalize('NFD').replace(/\p{M}/gu, '').replace('Đ', 'D').toUpperCase();

/** Tickers have four letters, so that none can be taken for a real one. */
function christen(sector: Sector, taken: Set<string>, random: Random): { ticker: string; name: string } {
  for (;;) {
    const thing = random.pick(THINGS);
    const colour = random.pick(COLOURS);
    const ticker = unaccented(thing).slice(0, 2) + unaccented(colour).slice(0, 1) + TRADES[sector].letter;
    if (taken.has(ticker)) continue;
    taken.add(ticker);
    return { ticker: politeTicker(ticker), name: `${random.pick(TRADES[sector].names)} ${thing} ${colour}` };
  }
}

interface Board {
  exchange: Exchange;
  count: number;
  largest: number;
  /** The sectors of its largest companies, by letter. */
  leaders: string;
}

/** An exchange's companies, largest first, with nothing remarkable about any. */
export function ordinaryCompanies(
  { exchange, count, largest, leaders }: Board,
  taken: Set<string>,
  random: Random,
): Company[] {
  return Array.from({ length: count }, (_, at): Company => {
    const sector = sectorOf(leaders[at] ?? random.pick(SECTOR_MIX.split('')));
    const { ticker, name } = christen(sector, taken, random);
    const size = largest * (at + 1) ** -0.62 * Math.exp((-3.6 * at) / count);
    const limit = sector === 'Financials' ? 0.3 : random.pick([0.49, 0.49, 0.5, 1]);
    const large = at < count / 6;
    return {
      ticker,
      facts: {
        name,
        exchange,
        type: 'stock',
        listed: `${2007 + Math.floor(random.between(0, 14))}-${random.pick(['03', '06', '09', '11'])}-15`,
        free_float: Number(random.between(large ? (sector === 'Financials' ? 0.55 : 0.2) : 0.11, 0.9).toFixed(4)),
        sector,
        industry: TRADES[sector].industry,
        icb: TRADES[sector].icb,
        foreign_limit: limit,
        foreign_held: Number((limit * random.between(0.02, 0.85)).toFixed(4)),
        woman_ceo: random.chance(0.17) || at % 9 === 4 ? 'yes' : 'no',
        net_profit: Math.round((size * random.between(large ? 0.03 : -0.01, 0.11)) / 1e8) * 1e8,
        audit_opinion: 'unqualified',
      },
      size,
      price: Math.round(random.between(large ? 220 : 90, large ? 900 : 500)) * 100,
      turnover: large ? random.between(0.003, 0.008) : 0.0026 * Math.exp(random.normal() * 1.3),
      volatility: large ? 0.009 : 0.016,
      holders: at < count / 5 ? 'plain' : undefined,
      changes: [],
      events: [],
      statuses: [],
    };
  });
}
