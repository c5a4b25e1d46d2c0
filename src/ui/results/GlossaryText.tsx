import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Heading, Popover } from 'react-aria-components';
import { perLanguage } from '../../text/language';
import { keysUnder, t } from '../../text/say';

const dictionary = perLanguage(() => {
  const terms = new Map(
    keysUnder('term').flatMap((id) =>
      t(`term-words.${id}`)
        .toLowerCase()
        .split('|')
        .map((words) => [words, id] as const),
    ),
  );
  const longestFirst = [...terms.keys()].sort((a, b) => b.length - a.length);
  return { terms, pattern: new RegExp(`(?<![\\p{L}_-])(${longestFirst.join('|')})(?![\\p{L}_])`, 'giu') };
});

/** Text in which the first mention of each term opens its meaning. */
export function GlossaryText({ text }: { text: string }): ReactNode {
  const { terms, pattern } = dictionary();
  const parts = text.split(pattern);
  const ids = parts.map((part) => terms.get(part.toLowerCase()));
  return parts.map((part, position) => {
    const id = ids[position];
    if (!id || ids.indexOf(id) < position) return part;
    return (
      <DialogTrigger key={position}>
        <Button className="term">{part}</Button>
        <Popover className="popover meaning">
          <Dialog>
            <Heading slot="title">{t(`term.${id}`)}</Heading>
            {t(`term-means.${id}`)}
          </Dialog>
        </Popover>
      </DialogTrigger>
    );
  });
}
