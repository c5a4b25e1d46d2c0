import { cached, remembering } from '../../market/basics/collections';
import { schemaOf, TABLE_NAMES, type ColumnKind, type TableName } from '../../market/schema/tables';
import { parseLabel } from './labels';

/** For each field, the headers that mean it, best first, as patterns over squashed text. Its clean name outranks them all. */
type Headers = Record<string, string[]>;

const ticker = [
  '(ticker|symbol)s?(symbol|code|name)?',
  '(stock|security|securities|share|company)(code|symbol|ticker)',
  'ma(ck|cp|chungkhoan|cophieu|giaodich)',
  'ma|code|stock|security|cophieu|chungkhoan|ck|ric|instrument',
];
const date = [
  '(trading|trade|transaction|session)?(date|day)|ngay(giaodich|gd|thang)?|(dt|date)?yyyymmdd',
  'datetime|time|timestamp|thoigian|phien(giaodich)?|dt|t',
];
const index = ['index(name|code|id)?|(ma|ten)?chiso|ro(chiso)?|basket'];
const shares = [
  '(?!.*(float|chuyennhuong|t[yi]le|t[yi]trong)).*(luuhanh|luong|shares|volume|cophieu|cp|kl).*(tinhchiso|forindex|indexcalculation).*|indexshares',
  '(number|no)?(of)?(shares?out(standing)?|outstanding(shares?|volume))|(khoiluong|soluong|kl|sl|so)?(cophieu|cp)?(dang)?luuhanh|(kl|sl)?cplh|kllh',
  '(number|no|total)?(of)?shares|sharecount|(soluong|so|sl)(cophieu|cp)',
  '(shares?(issued|listed)|(issued?|listed)(shares?|volume))|(khoiluong|soluong|kl|sl)(cophieu|cp)?(dang)?niemyet',
];
const freeFloat = [
  '(rounded)?(t[yi]le)?freefloat(ratio|rate|factor|percent(age)?|lamtron|rounded|tinhchiso)*f?',
  '(t[yi]le)?(cophieu|cp)?(tudochuyennhuong|chuyennhuongtudo)(lamtron)?|float|ff',
];
const cappingFactor = [
  'capping(factor|ratio|rate)?|(heso)?gioihan(t[yi]trong)?(vonhoa)?|(market)?(capitali[sz]ation|cap)?weight(ed)?limit|capfactor|hesocap',
];
const close = [
  '(raw|unadj(usted)?)(clos(e|ing))?(price)?|closeraw|(gia)?(dongcua)?(chua|khong)dieuchinh',
  '(price)?clos(e|ing)(price)?|(gia)?dongcua',
  'last(price)?|pxlast|lancuoi|giacuoi(ngay)?|(match(ed)?price|giakhop(lenh)?)',
  'price|gia|c',
];
const MATCHED = '(gd|giaodich)?(khoplenh|khop|kl|(order)?match(ed|ing)?|nm)';
const PUT_THROUGH = '(gd|giaodich)?(thoathuan|tt|putthrough|blocktrade|negotiated|deal|pt)';
const [VOLUME, VALUE] = ['(khoiluong|kl|volume|vol|quantity)(gd|giaodich)?', '(giatri|gt|value|val)(gd|giaodich)?'];
const either = (a: string, b: string): string => `(total|tong)?(${a}${b}|${b}${a})`;
const total = (figure: string): string => `(total|tong)(gd|giaodich|trading)?${figure}`;
/** These include put-through trades. */
const TOTAL_TRADING = `${total(VOLUME)}|${total(VALUE)}`;
const AVERAGE = '(avg|average|mean|binhquan|bq|trungbinh|tb)';

/** A close that was adjusted is only taken where there is no other. */
const ADJUSTED_CLOSE =
  '(adj(usted|usting)?|ad)(close|price|closeprice)|(close|price)(adj|adjusted|fixed)|(gia)?(dongcua)?dieuchinh';

/** Of a bank's three rates, the one that is read. */
const TRANSFER_RATE = '(buy(ing)?)?transfer(buy(ing)?)?(rate)?|(t[yi]gia|gia)?(mua)?chuyenkhoan|muack';

const HEADERS: Record<TableName, Headers> = {
  prices: {
    date,
    ticker: [...ticker, ...index],
    close: [...close, 'level|diem(so)?', ADJUSTED_CLOSE],
    volume: [either(VOLUME, MATCHED), `(trading|traded|trade|px)?${VOLUME}|v`, total(VOLUME)],
    value: [either(VALUE, MATCHED), `(trading|traded|trade)?${VALUE}|turnover`, total(VALUE)],
    put_through_volume: [either(VOLUME, PUT_THROUGH), 'putthrough'],
    put_through_value: [either(VALUE, PUT_THROUGH)],
  },
  securities: {
    ticker,
    date: ['asof(date)?|ngay(hieuluc|chot|dulieu)?|effectivedate'],
    name: [
      '(company|organ|stock|security|full|long)name|ten(congty|doanhnghiep|tochuc(phathanh|niemyet)?|cophieu|chungkhoan|daydu|dn|cty)?',
      'company|congty|doanhnghiep|issuer|(organ)?shortname|tenviettat',
    ],
    exchange: ['(stock)?exchange(code|name)?|san(giaodich|gd|niemyet)?', 'floor|board|comgroupcode|market'],
    type: ['(security|instrument|stock|asset)type|loai(ck|chungkhoan)?'],
    listed: ['(first)?(listing|listed|ipo)(date|on|since)|firsttrad(e|ing)date|ngay(niemyet|(giaodich|gd)dautien)'],
    shares,
    free_float: freeFloat,
    capping_factor: cappingFactor,
    sector: [
      'gics(sector)?(name)?|sector(gics|name)|(nhom)?nganhgics(cap1)?',
      '(nhom|phan|ten)?nganh|linhvuc|(ten)?(phan)?(nganh)?icb(name|industry|(super)?sector)?(cap|level|l)?[1-4]?name\\d?|(phan)?nganhicb(cap)?[1-4]?|icb(industry|(super)?sector|name[1-4]?|(level|l)[1-3])|supersector|industry(name|en)',
    ],
    industry: ['(ma)?(nganh|industry)?hasic(industry)?'],
    icb: ['(ma)?(nganh)?icb(code)?(subsector|(cap|level|l)?4)?|industryidlevel4'],
    group: ['(related|parent)(group|companies|company)|nhom(cophieu)?(co)?lienquan|tapdoan|congtyme'],
    foreign_limit: [
      '(max(imum)?)?foreign(ownership)?(limit|cap|max)|fol|(t[yi]le|gioihan)?(sohuu|sh)?(nuocngoai|nn)toida|gioihan(sohuu|sh)?(nuocngoai|nn)',
    ],
    foreign_held: [
      'foreign(ownership|holdings?|owned|percent(age)?|ratio)|(t[yi]le)?(sohuu|sh)(nuocngoai|nn)|(nuocngoai|nn)sohuu',
    ],
    woman_ceo: ['(wom[ae]n|female)ceo|ceo(gender|nu|lanu)|nuceo|(nu)?tonggiamdoc(la)?nu|gioitinhceo'],
    net_profit: [
      'net(profit|income)(aftertax)?|(profitaftertax|npat|pat)|(lnst|loinhuansauthue)(cua)?(codong)?(congtyme)?',
    ],
    audit_opinion: ['audit(ors?)?(opinion)?|(ykien)?kiemtoan'],
    avg_market_cap: [`${AVERAGE}marketcap(itali[sz]ation)?|gtvh${AVERAGE}?|(giatri)?vonhoa${AVERAGE}`],
    trading_value: [`gtgd${AVERAGE}?|${AVERAGE}tradingvalue|giatrigiaodich${AVERAGE}`],
    matched_value: [`gtgdkl|${AVERAGE}?ordermatch(ed|ing)(trading)?value|(gtgd|giatrigiaodich)khoplenh${AVERAGE}?`],
    matched_volume: [
      `klgdkl|${AVERAGE}?ordermatch(ed|ing)(trading)?volume|(klgd|khoiluonggiaodich)khoplenh${AVERAGE}?`,
    ],
    close: close.slice(0, 2),
  },
  events: {
    date: [
      'ex(ri[a-z]+|dividend|div)?(date|day)|(ngay)?(gdkhq|giaodichkhonghuongquyen|khonghuongquyen)',
      'effectivedate|exercisedate|ngayhieuluc',
      ...date,
    ],
    ticker,
    type: [
      '(event|action)(type|name|listname)?|corporateaction|(loai)?sukien|loai(quyen|cotuc)?|hinhthuc|(issue)?method',
    ],
    amount: [
      '(cash)?dividends?(amount|pershare)?|dps|cash(amount)?|cotuc(bangtien|tienmat)?|sotien|tienmat|valuepershare',
    ],
    price: ['(issue|subscription|offer|exercise)price|gia(phathanh|chaoban|mua)?'],
    held: ['oldshares|(so)?(cp|cophieu)(sohuu|cu)'],
    received: ['newshares|(so)?(cp|cophieu)(nhan|duocnhan|moi)'],
    shares: ['(soluong|khoiluong)(cophieu|cp)?(phathanh)?|sharesissued'],
    tax: ['(withholding)?tax(rate)?|thue(suat)?'],
    issued: ['issuedate|ngayphathanh'],
    other: ['acquirer|newticker|mamoi'],
    ratio: [
      't[yi]le(thuchien|chia|cotuc)?|(exercise|dividend)?(ratio|rate)|(cash)?dividendpercent(age)?',
      '(t[yi]le)?(cotuc(bang)?(cophieu|cp)|cophieuthuong)|(stock|share)dividends?(ratio)?|bonusratio',
    ],
    split_factor: ['(stock)?splits|split(ratio|coefficient)'],
    cash: ['tien|iscash|bangtien'],
    kind: ['typedesc(ription)?|eventtitle|eventlistcode|tensukien'],
    description: ['content|details?|title|(event)?desc|notes?|noidung(sukien)?|mota|ghichu'],
  },
  statuses: {
    ticker,
    status: ['(trading)?status|trangthai|tinhtrang|dien(theodoi)?'],
    from: ['(from|start|effective)(date)?|since|tu(ngay)?|ngay(vao|batdau|hieuluc|apdung)'],
    to: ['(to|end)(date)?|until|den(ngay)?|ngay(ketthuc|ra)'],
  },
  baskets: {
    index,
    date: ['effective(date|from)?|ngay(hieuluc|apdung)', ...date],
    ticker,
    shares,
    free_float: freeFloat,
    capping_factor: cappingFactor,
    reserve: ['reserve(rank|place|order)?|(thutu)?duphong'],
  },
  holdings: {
    ticker,
    holder: ['(share)?holder(name)?|owner|(ten)?codong', 'name|(ho(va)?)?ten'],
    holder_type: ['(share)?holder(type|category)|type|category|(loai|nhom)(codong)?'],
    percent: ['(own(ership)?|stake|holding)(percent(age)?)?|percentage|t[yi]le(sohuu|namgiu)?|%'],
    shares: ['(number|no)?(of)?shares?(held|owned|own)?|quantity|(soluong|so|sl)(cophieu|cp)?'],
    date: ['asof(date)?|updatedate|ngay(capnhat|baocao)?'],
    locked_until: ['lock(ed|up|in)?(until|end|to)|hanchechuyennhuongden|(phongtoa|hanche)den(ngay)?'],
  },
  levels: {
    date,
    index,
    level: ['(index|price)?(level|value)|priceindex|diem(so)?|giatri(chiso)?', ...close],
    total_return: ['totalreturn(index)?|tri?|(chiso)?tongthunhap'],
  },
  fx: {
    date,
    currency: ['ccy|currency(code|pair)|(ma)?ngoaite|(loai|dong)tien|tiente'],
    rate: [TRANSFER_RATE, '(exchange|fx)rate|t[yi]gia', ...close],
  },
  reviews: {
    family: ['rulebook|bochiso'],
    review: ['(review)?month|ky(xemxet|review)?'],
    data_date: ['cutoff(date)?|ngay(chot)?dulieu'],
    capping_date: ['ngay(tinh)?gioihan(t[yi]trong)?'],
    effective_date: ['ngayhieuluc'],
  },
  holidays: { date: ['holidays?(date)?|ngay(nghi|le|nghile)', ...date] },
  ticks: { time: ['timestamp|datetime|thoigian|gio|tradetime'], date, ticker, price: close },
};

/** Columns that some layouts have and no clean table does. They are turned into clean ones. */
const EXTRA_KINDS: Partial<Record<TableName, Record<string, ColumnKind>>> = {
  securities: { capping_factor: 'ratio', rounded_float: 'ratio' },
  events: { ratio: 'text', cash: 'text', kind: 'text', description: 'text', split_factor: 'amount' },
  ticks: { date: 'date' },
};

const fields = new Map<TableName, Record<string, ColumnKind>>();
export const fieldsOf = (table: TableName): Record<string, ColumnKind> =>
  cached(fields, table, () => ({ ...schemaOf(table).columns, ...EXTRA_KINDS[table] }));

export const isQuantity = (kind: ColumnKind): boolean => kind === 'positive' || kind === 'amount' || kind === 'number';
export const isNumeric = (kind: ColumnKind): boolean => isQuantity(kind) || kind === 'ratio' || kind === 'place';

const wholly = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

function headedAs(pattern: string): (label: string) => boolean {
  const compiled = wholly(pattern);
  return (label) => parseLabel(label).names.some((name) => compiled.test(name));
}

export const isAdjustedClose = headedAs(
  `(?!.*((un|non|not)adj|(chua|khong)dieuchinh))(${ADJUSTED_CLOSE}|.*(adjusted|dieuchinh).*)`,
);
export const isTotalTrading = headedAs(TOTAL_TRADING);
export const isTransferRate = headedAs(TRANSFER_RATE);

const patternsOf = (table: TableName): { field: string; patterns: string[] }[] =>
  Object.keys(fieldsOf(table)).map((field) => ({
    field,
    patterns: [field.replaceAll('_', ''), ...(HEADERS[table][field] ?? [])],
  }));

const matchers = new Map(
  TABLE_NAMES.map((table) => {
    const compiled = patternsOf(table).map(({ field, patterns }) => ({ field, patterns: patterns.map(wholly) }));
    const matchesOf = remembering((squashed) =>
      compiled
        .map(({ field, patterns }) => ({ field, rank: patterns.findIndex((pattern) => pattern.test(squashed)) }))
        .filter(({ rank }) => rank >= 0)
        .sort((a, b) => a.rank - b.rank),
    );
    return [table, matchesOf];
  }),
);

/** The field of a table that a squashed header means. Rank 0 is its clean name. */
export const fieldFor = (table: TableName, squashed: string): { field: string; rank: number } | undefined =>
  matchers.get(table)!(squashed)[0];

const ANY_HEADER = wholly([...new Set(TABLE_NAMES.flatMap(patternsOf).flatMap(({ patterns }) => patterns))].join('|'));
export const isAnyHeader = remembering((squashed) => ANY_HEADER.test(squashed));
