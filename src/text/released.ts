import { spoken, type Language } from './language';

/** Words that the pages have changed since a download's header was released with the earlier ones. */
const RELEASED: Record<Language, readonly (readonly [now: RegExp, released: string])[]> = {
  en: [
    [/^Maximum drawdown/, 'Largest fall'],
    [/^Minimum (?=order-matched|turnover|time listed|quotation|velocity|number of)/, 'Least '],
    [/^Combined indices$/, 'Parts together'],
    [/^Not in a higher tier$/, 'In no other tier'],
    [/^Changes since the data date$/, 'Gone or come since'],
    [/^Days traded$/, 'Quotation'],
  ],
  vi: [
    [/^Tổng mức sinh lời(?=$| \(%\)| mỗi năm)/, 'Tổng thu nhập'],
    [/^Mức sụt giảm tối đa/, 'Mức giảm lớn nhất'],
    [/^Hệ số chia/, 'Số chia'],
    [/^Thay đổi trước ngày hiệu lực$/, 'Thay đổi phút chót'],
  ],
};

/** A header or a sheet's name as programs know it, whatever the page now calls it. */
export function asReleased(title: string): string {
  return RELEASED[spoken.language].reduce((text, [now, released]) => text.replace(now, released), title);
}
