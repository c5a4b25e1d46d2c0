export const LANGUAGES = ['en', 'vi'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The language that words and figures are made in. Each thread has its own, which `speak` sets. */
export const spoken: {
  language: Language;
  /** A warning gives a day as the clean tables do, for programs that search for it. A page writes it out. */
  daysInWords?: boolean;
} = { language: 'en' };

/** For what holds words and must keep its identity, such as a table's columns. */
export function perLanguage<Value>(make: () => Value): () => Value {
  const made: Partial<Record<Language, Value>> = {};
  return () => (made[spoken.language] ??= make());
}
