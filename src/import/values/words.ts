import { descriptorOf, factsWith } from '../../market/schema/facts';
import { YES_NO } from '../../market/schema/kinds';
import { phraseBook, type Meaning } from './phrases';
import { sectorOf } from './sectors';
import { squash } from './text';

/** For each clean word, a pattern over the whole squashed cell. */
type Spellings = Readonly<Record<string, string>>;

const compiled = (spellings: Spellings = {}): { word: string; pattern: RegExp }[] =>
  Object.entries(spellings).map(([word, pattern]) => ({ word, pattern: new RegExp(`^(?:${pattern})$`) }));

/** Every column of yes and no takes these, beside its own. */
const YES_NO_CODES = compiled({ yes: 'y|yes|true|1|x|co|dung', no: 'n|no|false|0|khong|sai' });

/** Columns of short codes. */
const CODES: Record<string, ReturnType<typeof compiled>> = {
  ...Object.fromEntries(
    factsWith('spellings').map((fact) => [`securities.${fact}`, compiled(descriptorOf(fact).spellings)]),
  ),
  'reviews.family': compiled({ hose: '(hose|hsx).*', hnx30: 'hnx.*', ftse: 'ftse.*', vnx: 'vnx.*' }),
};

/** Columns of prose. `none` is an entry that is understood, and is nothing that the table holds. */
const PHRASES: Record<string, (text: string) => Meaning> = {
  ...Object.fromEntries(
    factsWith('phrases').map((fact) => [`securities.${fact}`, phraseBook({ ...descriptorOf(fact).phrases })]),
  ),
  'statuses.status': phraseBook({
    suspended_corporate_action: ['suspen*', 'halt*', 'tạm ngừng', 'tạm dừng']
      .flatMap((halt) => ['corporate', 'sự kiện', 'tách', 'gộp', 'sáp nhập', 'quyền'].map((why) => `${halt} … ${why}`))
      .join(', '),
    suspended: 'suspen*, halt*, tạm ngừng, tạm ngưng, tạm dừng, đình chỉ, ngừng giao dịch',
    restricted: 'restrict*, hạn chế',
    controlled: 'control*, supervis*, kiểm soát',
    warning: 'warn*, cảnh báo',
    disclosure_violation: 'disclosure, công bố thông tin, cbtt',
    none: 'normal, =active, bình thường, giao dịch trở lại',
  }),
  'events.type': phraseBook({
    treasury_dividend:
      'treasury div*, treasury share div*, treasury stock div*, cổ tức … cổ phiếu quỹ, chia … cổ phiếu quỹ, thưởng … cổ phiếu quỹ',
    other_company_dividend: 'other company, công ty khác',
    special_dividend: 'special div*, special … dividend, extra* … dividend, cổ tức … đặc biệt, cổ tức … bất thường',
    capital_return: 'capital return, return of capital, hoàn vốn, hoàn trả vốn',
    repurchase: 'repurchase, buy back, mua lại … cổ phiếu, mua lại … cp, =mua lại, mua cổ phiếu quỹ',
    share_change:
      'share change, placement, esop, conversion, =convert, riêng lẻ, chuyển đổi, cbcnv, người lao động, cđcl, chiến lược, thay đổi số lượng, thay đổi khối lượng, giảm vốn',
    stock_dividend:
      'stock div*, share div*, scrip div*, kind div*, dividend … in share, dividend … in stock, bonus share, bonus issue, stock bonus, =bonus, cổ tức … bằng cổ phiếu, cổ tức … bằng cp, cổ tức cổ phiếu, cổ tức cp, cổ phiếu … trả cổ tức, cổ phiếu thưởng, cp thưởng, tăng vốn … vốn chủ sở hữu, tăng vốn … nvcsh, thưởng … cổ phiếu, thưởng … cp, =share, =stock, =cổ phiếu',
    cash_dividend: 'cash, bằng tiền, tiền mặt, cổ tức tiền, =tiền',
    rights: 'rights issue, rights offer*, right issue, =right, quyền mua, hiện hữu, cđhh, bán ưu đãi',
    spin_off: 'spin off, tách công ty',
    split_up: 'split up, chia công ty',
    split: 'split, share consolidation, tách cổ phiếu, tách cp, gộp cổ phiếu, gộp cp, =chia tách, =gộp',
    merger:
      'merger, takeover, acquisition, sáp nhập, sát nhập, =hợp nhất, hợp nhất công ty, hợp nhất doanh nghiệp, hợp nhất với',
    rename: 'rename*, ticker change, symbol change, đổi mã',
    delisting: 'delist*, hủy niêm yết, hủy đăng ký giao dịch',
  }),
  'holdings.holder_type': phraseBook({
    sovereign_fund: 'sovereign, quỹ quốc gia, quỹ đầu tư quốc gia',
    government:
      'government, =state, state owned, state capital, state shareholder, ministry, nhà nước, chính phủ, ubnd, ủy ban nhân dân, scic',
    insider: 'insider, director, management, manager, executive, board, related, nội bộ, lãnh đạo, hđqt, liên quan',
    founder: 'founder, founding, promoter, sáng lập',
    employee_plan: 'employee, esop, người lao động, cbcnv, nhân viên',
    strategic: 'strategic, chiến lược',
    treasury: 'treasury, cổ phiếu quỹ',
    pension: 'pension, hưu trí',
    insurer: 'insur*, bảo hiểm',
    securities_firm: 'securities, broker*, công ty chứng khoán, ctcp chứng khoán, ctck',
    nominee: 'nominee, custod*, lưu ký',
    fund: 'fund, etf, investment, portfolio, quỹ',
    private_company: 'private, tnhh, tư nhân, ltd, limited, llc, pte',
    company:
      'compan*, corporat*, institution*, cross holding, jsc, công ty, ctcp, tập đoàn, ngân hàng, tổ chức, doanh nghiệp',
    individual: 'individual, person*, family, cá nhân, gia đình',
  }),
};

const REASON = / (?:do|vì|due to|because|owing to|for) [^,;]*/gi;

export function meaningOf(column: string, text: string): Meaning {
  const read = PHRASES[column];
  if (!read) return { denied: false };
  const whole = read(text);
  if (column !== 'statuses.status' || whole.word === 'suspended_corporate_action') return whole;
  // The reason for a status may name any other: "warned for weak internal control".
  const main = read(text.replace(REASON, ''));
  return main.word || main.denied ? main : whole;
}

const isYesNo = (words: readonly string[]): boolean => YES_NO.every((word) => words.includes(word));

/** The clean word for a cell of a column such as `events.type`. */
export function wordFor(column: string, words: readonly string[], text: string): string | undefined {
  if (words.includes(text)) return text;
  if (column === 'securities.sector') return sectorOf(text).sector;
  const squashed = squash(text);
  const codes = [...(CODES[column] ?? []), ...(isYesNo(words) ? YES_NO_CODES : [])];
  const word =
    words.find((clean) => squash(clean) === squashed) ??
    codes.find(({ pattern }) => pattern.test(squashed))?.word ??
    meaningOf(column, text).word;
  return word === 'none' ? undefined : word;
}

export function readYesNo(text: string): boolean | undefined {
  const code = YES_NO_CODES.find(({ pattern }) => pattern.test(squash(text)));
  return code && code.word === 'yes';
}
