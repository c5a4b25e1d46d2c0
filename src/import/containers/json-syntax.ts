const TOKEN =
  /\s*(?:([{}[\]:,])|("[^"\\\p{Cc}]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\p{Cc}]*)*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null))/uy;

/** The line of the first fault in JSON that does not parse. Browsers word that fault differently, and some omit its place. */
export function faultyLine(text: string): number {
  const open: string[] = [];
  /** The tokens that may come next: `s` is a string, `k` a key and `v` any other plain value. */
  const value = 'sv{[';
  let expected = value;
  let at = 0;
  for (;;) {
    TOKEN.lastIndex = at;
    const [, mark, string, plain] = TOKEN.exec(text) ?? [];
    const token = mark ?? (string ? (expected.includes('k') ? 'k' : 's') : plain && 'v');
    if (!token || !expected.includes(token)) break;
    at = TOKEN.lastIndex;
    if (token === '{' || token === '[') open.push(token === '{' ? '}' : ']');
    else if (token === '}' || token === ']') open.pop();
    const inner = open.at(-1);
    const next: Record<string, string> = {
      '{': 'k}',
      '[': `${value}]`,
      k: ':',
      ':': value,
      ',': inner === '}' ? 'k' : value,
    };
    expected = next[token] ?? (inner ? `,${inner}` : '');
  }
  const gap = text.slice(at).search(/\S/);
  return text.slice(0, at + Math.max(0, gap)).split(/\r\n?|\n/).length;
}
