/** A name without its case, spaces and punctuation, so that `List Price` is `listPrice` and `one-time` is `ONE_TIME`. */
export function looseName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The name itself if it is among them, or else the only one that differs from it in case or spacing. */
export function matchName(name: string, names: readonly string[], loosen = looseName): string | undefined {
  if (names.includes(name)) return name;
  const wanted = loosen(name);
  const alike = names.filter((other) => loosen(other) === wanted);
  return alike.length === 1 ? alike[0] : undefined;
}
