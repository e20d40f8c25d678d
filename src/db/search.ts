/** Text without case or accents, so that both databases search and sort it alike. */
export function fold(text: string): string {
  // A last sigma has its own lower case, and a search may end where the word goes on.
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ς', 'σ');
}

/** The columns by which a row is sorted by name and found by any of these texts. */
export function searchColumns(
  name: string,
  ...more: (string | null | undefined)[]
): { sortName: string; searchText: string } {
  return {
    sortName: fold(name).slice(0, 255).toWellFormed(),
    searchText: fold([name, ...more].filter(Boolean).join('\n')),
  };
}

export function searchWords(search: string): string[] {
  return [...new Set(fold(search).split(/\s+/).filter(Boolean))];
}

/** A LIKE pattern for each word, with wildcards escaped by `!`. */
export function searchPatterns(search: string): string[] {
  return searchWords(search).map((word) => `%${word.replace(/[!%_]/g, '!$&')}%`);
}
