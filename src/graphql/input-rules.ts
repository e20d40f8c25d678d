import { compareDecimals, isCurrency } from '../pricing/index.js';
import type { InputRule } from './fields.js';

export function rule<Value>(holds: (value: Value) => boolean, otherwise: (value: Value) => string): InputRule {
  return { check: (value: Value) => (holds(value) ? undefined : otherwise(value)) };
}

export function matching(pattern: RegExp, expected: string): InputRule {
  return rule<string>(
    (text) => pattern.test(text),
    (text) => `"${text}" is not ${expected}.`,
  );
}

export function between(least: number, most: number): InputRule {
  return rule<number>(
    (value) => value >= least && value <= most,
    () => `Give a whole number from ${least} to ${most}.`,
  );
}

export const NOT_BLANK = rule<string>(
  (text) => text.trim() !== '',
  () => 'This cannot be blank.',
);

/** A SKU, code or name that other things refer to. */
export const KEY: InputRule = {
  ...matching(
    /^(?!\s)\P{Cc}+(?<!\s)$/u,
    'usable as a key: it must have no control characters or outer spaces, and not be empty',
  ),
  maxLength: 128,
};

export const PROSE: InputRule = { maxLength: 4000 };

export const ADDRESS: InputRule = { maxLength: 500 };

export const POSITIVE = rule<string>(
  (value) => compareDecimals(value, '0') > 0,
  () => 'Give a number above zero.',
);

export const CURRENCY = rule<string>(isCurrency, (code) => `"${code}" is not an ISO 4217 currency code, such as USD.`);

export const EMAIL = matching(/^[^\s@<>,;"]+@[^\s@<>,;".]+(\.[^\s@<>,;".]+)+$/, 'an email address');

const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

export const COUNTRY = rule<string>(
  // Intl also knows aliases such as UK, which no tax rate for GB would match.
  (code) =>
    /^[A-Z]{2}$/.test(code) &&
    code !== 'ZZ' &&
    Boolean(regionNames.of(code)) &&
    new Intl.Locale(`und-${code}`).region === code,
  (code) => `"${code}" is not a two-letter ISO 3166 country code, such as DE or GB.`,
);

export const WEB_URL: InputRule = {
  ...rule<string>(
    (text) => /^https?:\/\/\S+$/i.test(text) && URL.canParse(text),
    () => 'Give a URL that starts with http:// or https://.',
  ),
  maxLength: 2000,
};

export const ROLE_NAME = matching(/^[A-Z][A-Z0-9_]{0,63}$/, 'a role name in capitals, such as SALES_REP');
