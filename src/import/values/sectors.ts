import { remembering } from '../../market/basics/collections';
import { SECTORS, type Sector } from '../../market/schema/tables';
import { fold, squash } from './text';

/** Each GICS sector's code and other names, once squashed. */
const GICS: Record<Sector, string> = {
  Energy: '10|nangluong',
  Materials: '15|(nguyen)?vatlieu|nguyenlieu|material',
  Industrials: '20|congnghiep|industrial',
  'Consumer Discretionary': '25|(hang)?(tieudung)?khongthietyeu',
  'Consumer Staples': '30|(hang)?(tieudung)?thietyeu',
  'Health Care': '35|chamsocsuckhoe',
  Financials: '40|taichinh|financial',
  'Information Technology': '45|congnghethongtin|cntt|it',
  'Communication Services': '50|dichvu(vienthong|truyenthong)|communications?',
  Utilities: '55|(dichvu)?tienich|utility',
  'Real Estate': '60|batdongsan|bds',
};

/** ICB's names of every level, by the words that decide them. The narrower come first: food retailers are no retailers. */
const ICB: [Sector, string][] = [
  ['Real Estate', 'real estate|bat dong san|reits?'],
  [
    'Financials',
    'banks?|banking|insurance|reinsurance|financial|finance|securities|investments?|ngan hang|bao hiem|tai chinh|chung khoan|quy dau tu|quan ly tai san',
  ],
  [
    'Utilities',
    'utilities|electricity|water|gas distribution|tien ich|(dien )?nuoc (xang dau )?khi dot|(xang dau )?khi dot|phan phoi dien|^dien( nuoc)?$|^nuoc$',
  ],
  ['Energy', 'oil|alternative energy|coal|dau khi|nang luong|khai thac than'],
  [
    'Consumer Staples',
    'foods?|beverages?|tobacco|brewers|farming|grocery|consumer defensive|thuc pham|do uong|thuoc la|bia|thuy san|nuoi trong',
  ],
  ['Health Care', 'health ?care|pharmaceuticals?|biotechnology|medical|y te|duoc( pham)?|sinh hoc'],
  ['Communication Services', 'telecommunications?|telecom|media|publishing|vien thong|truyen thong'],
  [
    'Industrials',
    'construction|industrial (goods|engineering|transportation)|general industrials|support services|aerospace|electrical|transportation|xay dung|dich vu cong nghiep|hang cong nghiep|cong nghiep nang|van tai|ho tro kinh doanh|thiet bi dien',
  ],
  ['Information Technology', 'technology|software|hardware|cong nghe|phan mem|phan cung'],
  [
    'Materials',
    'basic (materials|resources)|chemicals|metals|mining|steel|forestry|paper|hoa chat|tai nguyen|kim loai|khai khoang|thep|lam nghiep',
  ],
  [
    'Consumer Discretionary',
    'consumer (goods|services|cyclical|products)|automobiles?|retail(ers)?|travel|leisure|household|personal|tieu dung|o to|ban le|du lich|giai tri|gia dung|hang ca nhan',
  ],
];

const gics = SECTORS.map((sector) => [sector, new RegExp(`^(?:${squash(sector)}|${GICS[sector]})$`)] as const);
const icb = ICB.map(([sector, words]) => [sector, new RegExp(`\\b(?:${words})\\b`, 'g')] as const);

/** Words that ICB's names share across sectors. */
const COMMON =
  /\b(va|and|dich vu|services?|hang( hoa)?|goods|products?|san xuat|producers?|production|thiet bi|equipment|phan phoi|distribution|general|industrial|vat lieu|materials|cong dong|(phi )?nhan tho|(non ?)?life|co ban|may tinh|computer|phu tung|parts|co dinh|di dong|fixed line|mobile|gas|thong tin|drug|stores|multi ?utilities|development|tu van|dien tu|electronic)\b/g;

/** The sector whose words make up at least half of a name. A mere mention, as in "metals, except oil", decides nothing. */
function mappedSector(text: string): Sector | undefined {
  const name = fold(text).replace(/\b(tru|except|excluding)\b.*/, '');
  const count = (words: string): number => words.replace(COMMON, '').match(/\w+/g)?.length ?? 0;
  return icb.find(
    ([, pattern]) => name.search(pattern) >= 0 && count(name.replace(pattern, '')) <= count(name) / 2,
  )?.[0];
}

/** The sector of a name. `mapped` says that it is not GICS's own name, so that a company may belong elsewhere. */
export const sectorOf = remembering((text): { sector?: Sector; mapped: boolean } => {
  const named = gics.find(([, pattern]) => pattern.test(squash(text)))?.[0];
  const sector = named ?? mappedSector(text);
  return { sector, mapped: !named && !!sector };
});
