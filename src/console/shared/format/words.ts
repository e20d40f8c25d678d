/** `IN_REVIEW` is "In review". */
export function humanize(value: string): string {
  return value.charAt(0) + value.slice(1).toLowerCase().replaceAll('_', ' ');
}

/** The choices of a select, for the values of an enum. */
export function optionsOf<Value extends string>(values: readonly Value[]): { value: Value; label: string }[] {
  return values.map((value) => ({ value, label: humanize(value) }));
}

export function countryName(code: string): string {
  return new Intl.DisplayNames(undefined, { type: 'region' }).of(code) ?? code;
}

/** `taxId` is "Tax ID", and `head_count` "Head count". */
export function wordsOf(name: string): string {
  const words = humanize(name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toUpperCase());
  return words.replace(/\b(id|url|sku|api)\b/gi, (word) => word.toUpperCase());
}
