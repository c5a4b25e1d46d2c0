import { cached, remembering, required } from '../../market/basics/collections';
import { byFact } from '../../market/schema/facts';
import { SECURITY_COLUMNS } from '../../market/schema/security-columns';
import { schemaOf, TABLE_NAMES, type ColumnKind, type TableName } from '../../market/schema/tables';
import { parseLabel } from './labels';

/** For each field, the headers that mean it, best first, as patterns over squashed text. Its clean name outranks them all. */
type Headers = Record<string, readonly string[]>;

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
const cappingFactor = [
  'capping(factor|ratio|rate)?|(heso)?gioihan(t[yi]trong)?(vonhoa)?|(market)?(capitali[sz]ation|cap)?weight(ed)?limit|capfactor|hesocap',
];
const close = [
  ...SECURITY_COLUMNS.close.headers,
  'last(price)?|pxlast|lancuoi|giacuoi(ngay)?|(match(ed)?price|giakhop(lenh)?)',
  'price|gia|c',
];
const MATCHED = '(gd|giaodich)?(khoplenh|khop|kl|(order)?match(ed|ing)?|nm)';
const PUT_THROUGH = '(gd|giaodich)?(thoathuan|tt|putthrough|blocktrade|negotiated|deal|pt)';
const VOLUME = '(khoiluong|kl|volume|vol|quantity)(gd|giaodich)?';
const VALUE = '(giatri|gt|value|val)(gd|giaodich)?';
const either = (a: string, b: string): string => `(total|tong)?(${a}${b}|${b}${a})`;
const total = (figure: string): string => `(total|tong)(gd|giaodich|trading)?${figure}`;
/** These include put-through trades. */
const TOTAL_TRADING = `${total(VOLUME)}|${total(VALUE)}`;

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
    ...byFact(({ headers }) => headers),
    capping_factor: cappingFactor,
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
    shares: SECURITY_COLUMNS.shares.headers,
    free_float: SECURITY_COLUMNS.free_float.headers,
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

/** The kind of a field that the table is known to have. */
export const kindOfField = (table: TableName, field: string): ColumnKind =>
  required(fieldsOf(table)[field], `the field ${field}`);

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
  required(matchers.get(table), 'the headers of a table')(squashed)[0];

const ANY_HEADER = wholly([...new Set(TABLE_NAMES.flatMap(patternsOf).flatMap(({ patterns }) => patterns))].join('|'));
export const isAnyHeader = remembering((squashed) => ANY_HEADER.test(squashed));
