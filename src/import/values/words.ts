import { squash } from './text';

/** For each clean word, a pattern over squashed English and Vietnamese. The first that matches wins. */
type Vocabulary = Record<string, RegExp>;

const VOCABULARIES: Record<string, Vocabulary> = {
  'securities.exchange': {
    HOSE: /^(san)?(hose|hsx|xstc|hcm|tphcm|hochiminh.*)$/,
    HNX: /^(san)?(hnx|hastc|hstc|hanoi.*)$/,
    UPCOM: /^(san)?upcom$/,
  },
  'securities.type': {
    preferred: /prefer|uudai/,
    warrant: /warrant|chungquyen|^cw$/,
    fund: /fund|^etf|^ccq$|chungchiquy|^quy|unittrust/,
    bond: /bond|traiphieu/,
    stock: /stock|share|equity|cophieu|^cp$/,
  },
  'securities.sector': {
    Energy: /^(energy|nangluong|daukhi|oil(and)?gas|10)$/,
    Materials: /^((basic)?materials?|(nguyen)?vatlieu|nguyenlieu|15)$/,
    Industrials: /^(industrials?|congnghiep|20)$/,
    'Consumer Discretionary':
      /^(consumer(discretionary|cyclical)|(hang)?tieudung(khongthietyeu)?|hangkhongthietyeu|25)$/,
    'Consumer Staples': /^(consumer(staples|defensive)|(hang)?tieudungthietyeu|hangthietyeu|30)$/,
    'Health Care': /^(healthcare|chamsocsuckhoe|yte|duocpham(va)?yte|35)$/,
    Financials:
      /^(financials?|financialservices|finance|banks?|banking|insurance|taichinh|dichvutaichinh|nganhang|baohiem|chungkhoan|40)$/,
    'Information Technology': /^((information)?technology|it|congnghe(thongtin)?|cntt|45)$/,
    'Communication Services': /^((tele)?communications?(services)?|(dichvu)?(vienthong|truyenthong)|50)$/,
    Utilities: /^(utilit(y|ies)|(dichvu)?tienich(congdong)?|55)$/,
    'Real Estate': /^(realestate|batdongsan|bds|60)$/,
  },
  'securities.woman_ceo': {
    yes: /^(y|yes|true|1|x|co|dung|nu|female|woman|f)$/,
    no: /^(n|no|false|0|khong|sai|nam|male|man|m)$/,
  },
  'securities.audit_opinion': {
    emphasis: /emphasis|nhanmanh|luuy/,
    unqualified: /unqualified|unmodified|clean|chapnhantoanphan/,
    qualified: /qualified|adverse|disclaim|ngoaitru|tungphan|traing?uoc|tuchoi/,
  },
  'statuses.status': {
    suspended_corporate_action: /(suspen|halt|tamngung|tamdung).*(corporate|sukien|tach|gop|sapnhap|quyen)/,
    suspended: /suspen|halt|tamngung|tamdung|dinhchi|ngunggiaodich/,
    restricted: /restrict|hanche/,
    controlled: /control|supervis|kiemsoat/,
    warning: /warn|canhbao/,
    disclosure_violation: /disclosure|congbothongtin|cbtt/,
  },
  'events.type': {
    treasury_dividend: /treasury(share|stock)?div|(cotuc|chia|thuong).*cophieuquy$/,
    other_company_dividend: /othercompany|congtykhac/,
    special_dividend: /(special|extra).*div|cotuc.*(dacbiet|batthuong)/,
    capital_return: /capitalreturn|returnofcapital|hoan(tra)?von/,
    repurchase: /repurchase|buyback|mualai/,
    stock_dividend:
      /(stock|share|scrip|kind)div|dividendin(share|stock)|bonus|cotuc(.*bang)?(cophieu|cp)|(cophieu|cp)thuong|thuong(bang)?(cophieu|cp)|^(share|stock)$/,
    cash_dividend: /cash|tien|^div(idends?)?$|^cotuc$/,
    share_change: /sharechange|placement|esop|conversion|riengle|chuyendoi|thaydoi(so|khoi)luong|giamvon/,
    rights: /right|quyenmua|hienhuu|^issue$|phathanhthem/,
    spin_off: /spinoff|tachcongty/,
    split_up: /splitup|chiacongty/,
    split: /split|(tach|gop)(cophieu|cp)|^chiatach$/,
    merger: /merger|takeover|acquisition|sapnhap|hopnhat/,
    rename: /rename|(ticker|symbol)change|doima/,
    delisting: /delist|huyniemyet/,
  },
  'holdings.holder_type': {
    sovereign_fund: /sovereign|quy(dautu)?quocgia/,
    government: /government|state|nhanuoc|chinhphu/,
    insider: /insider|director|manage|executive|board|related|noibo|lanhdao|hdqt|lienquan/,
    founder: /founder|promoter|sanglap/,
    employee_plan: /employee|esop|nguoilaodong|cbcnv|nhanvien/,
    strategic: /strategic|chienluoc/,
    treasury: /treasury|cophieuquy$/,
    pension: /pension|huutri/,
    insurer: /insur|baohiem/,
    securities_firm: /securities|broker|congtychungkhoan|ctck/,
    nominee: /nominee|custod|luuky/,
    fund: /fund|etf|investment|portfolio|^quy/,
    private_company: /private|tnhh|tunhan/,
    company: /company|corporat|institution|crossholding|congty|tochuc|doanhnghiep/,
    individual: /individual|person|family|canhan|giadinh/,
  },
  'reviews.family': { hose: /^(hose|hsx)/, hnx30: /^hnx/, ftse: /^ftse/, vnx: /^vnx/ },
};

/** The clean word for a cell of a column such as `events.type`. */
export function wordFor(column: string, words: readonly string[], text: string): string | undefined {
  const squashed = squash(text);
  return (
    words.find((word) => squash(word) === squashed) ??
    Object.entries(VOCABULARIES[column] ?? {}).find(([, pattern]) => pattern.test(squashed))?.[0]
  );
}

/** Feeds list meetings, plans and notices among the events. None of them moves a price or a count. */
export const isNoAction = (text: string): boolean =>
  /^sched|plan(ned)?$|^planned|dukien|meeting|agm|egm|poll|^hop(?!nhat)|daihoi|dhd?cd|ykien|^listed|dautien|giaodichbosung|niemyet(them|bosung|moi)|kqkd|noibo/.test(
    squash(text),
  );

export function readYesNo(text: string): boolean | undefined {
  const word = wordFor('securities.woman_ceo', ['yes', 'no'], text);
  return word === undefined ? undefined : word === 'yes';
}
