import currencyCodes from 'currency-codes';

/** ISO 4217 gives these no minor unit, which the package reports as zero digits: metals, funds and test codes. */
const NOT_MONEY = new Set('XAG XAU XBA XBB XBC XBD XDR XPD XPT XSU XTS XUA XXX'.split(' '));

const DIGITS = new Map(
  currencyCodes.data.filter(({ code }) => !NOT_MONEY.has(code)).map(({ code, digits }) => [code, digits]),
);

/** Whether this is the upper-case ISO 4217 code of a currency. */
export function isCurrency(code: string): boolean {
  return DIGITS.has(code);
}

/** The decimals of a currency by ISO 4217, which is not what `Intl` reports for HUF, IDR, IQD and others. */
export function currencyDigits(code: string): number {
  const digits = DIGITS.get(code);
  if (digits === undefined) throw new RangeError(`${code} is not an ISO 4217 currency.`);
  return digits;
}
