/** The most that every supported browser takes. */
const MAX_DIGITS = 20;

/** `Intl` reads a string exactly, so no float is involved. It shows the digits given, no more and no fewer. */
function format(value: string, locale: string | undefined, options: Intl.NumberFormatOptions = {}): string {
  const digits = Math.min(value.split('.')[1]?.length ?? 0, MAX_DIGITS);
  const exact = { ...options, minimumFractionDigits: digits, maximumFractionDigits: digits };
  return new Intl.NumberFormat(locale, exact).format(value as `${number}`);
}

/** The API drops a unit price's trailing zeros, which people expect up to the currency's digits. */
export function formatMoney(amount: string, currency: string, locale?: string): string {
  const options = { style: 'currency', currency } as const;
  const { minimumFractionDigits = 0 } = new Intl.NumberFormat(locale, options).resolvedOptions();
  const [whole = '', fraction = ''] = amount.split('.');
  return format([whole, fraction.padEnd(minimumFractionDigits, '0')].filter(Boolean).join('.'), locale, options);
}

export function formatQuantity(value: string, locale?: string): string {
  return format(value, locale);
}

/** `12.5` is 12.5%. */
export function formatPercent(value: string, locale?: string): string {
  return format(value, locale, { style: 'unit', unit: 'percent' });
}

/** A percentage that the server worked out, which may have many more digits than a reader wants. */
export function formatShare(value: string, locale?: string): string {
  const options = { style: 'unit', unit: 'percent', maximumFractionDigits: 2 } as const;
  return new Intl.NumberFormat(locale, options).format(value as `${number}`);
}

/** As someone would type it. */
export function editableDecimal(value: string, locale?: string): string {
  return value.replace('.', separatorsOf(locale).decimal);
}

function separatorsOf(locale?: string): { group: string; decimal: string } {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts('1000000.5');
  const find = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return { group: find('group'), decimal: find('decimal') };
}

/** Spaces and apostrophes come in kinds that a keyboard lacks. */
const plain = (text: string): string => text.replace(/\s/g, ' ').replaceAll('’', "'").replace('−', '-');

/** The API's form of a number in the locale's notation, or undefined. A misplaced group separator is refused, not dropped. */
export function parseDecimal(text: string, locale?: string): string | undefined {
  const { group, decimal } = separatorsOf(locale);
  const point = group === '.' ? decimal : `${decimal}.`;
  const grouped = `[1-9]\\d{0,2}(?:[${plain(group)}]\\d{2,3})*[${plain(group)}]\\d{3}`;
  const match = new RegExp(`^([-+]?)(${grouped}|\\d*)(?:[${point}](\\d*))?$`).exec(plain(text).trim());
  const [, sign, whole = '', fraction = ''] = match ?? [];
  if (!whole && !fraction) return undefined;
  const digits = whole.replace(/\D/g, '').replace(/^0+/, '') || '0';
  return `${sign === '-' ? '-' : ''}${digits}${fraction && `.${fraction}`}`;
}
