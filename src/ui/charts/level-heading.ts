import { heading, type Heading } from '../../text/headers/heading';
import type { Note } from '../../text/note';

/** "VN30 price return" */
export function levelHeading(index: string | Note, kind: 'price' | 'totalReturn'): Heading {
  return heading(`${kind}Line`, { index });
}
