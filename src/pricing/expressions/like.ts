const ANY_RUN = Symbol('%');
const ANY_ONE = Symbol('_');

/** SQL's LIKE, minding case: `%` is any run of characters, `_` is one, and a backslash makes the next one plain. */
export function like(text: string, pattern: string): boolean {
  const characters = Array.from(text);
  const tokens = (pattern.match(/\\?./gsu) ?? []).map((token) => {
    if (token === '%') return ANY_RUN;
    return token === '_' ? ANY_ONE : token.replace(/^\\(?=.)/s, '');
  });

  // Only the latest % is ever widened, so no pattern takes exponential time, as it could in a regular expression.
  let [read, matched] = [0, 0];
  let retry: { read: number; matched: number } | undefined;
  while (read < characters.length) {
    const token = tokens[matched];
    if (token === ANY_RUN) retry = { read, matched: ++matched };
    else if (token === ANY_ONE || token === characters[read]) [read, matched] = [read + 1, matched + 1];
    else if (retry) [read, matched] = [++retry.read, retry.matched];
    else return false;
  }
  return tokens.slice(matched).every((token) => token === ANY_RUN);
}
