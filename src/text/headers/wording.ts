import type { Language } from '../language';

/** Fixed words in each language. They may have slots, as messages do. */
export type Wording = Readonly<Record<Language, string>>;
