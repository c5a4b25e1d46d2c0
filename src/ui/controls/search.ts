/** Lower case and without accents, so that "duc giang" finds "Đức Giang". */
export const searchable = (text: string): string =>
  text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('đ', 'd').trim();
