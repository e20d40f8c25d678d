import { isSafeNumber, parse } from 'lossless-json';
import { HttpError } from './http-errors.js';

/** A float is exact up to 15 digits, and up to exponents that no amount has. */
const MAY_LOSE_DIGITS = /[:[,]\s*-?(?:[\d.]{17}|[\d.]+[eE])/;

/** Reads a request body. A number that a float cannot hold becomes a string, so that a `Decimal` gets every digit. */
export function parseJson(text: string, what = 'The request body'): unknown {
  try {
    if (!MAY_LOSE_DIGITS.test(text)) return JSON.parse(text);
    return parse(text, null, (digits) => (isSafeNumber(digits) && digits.length < 17 ? Number(digits) : digits));
  } catch (error) {
    throw new HttpError(400, 'BAD_REQUEST', `${what} is not JSON: ${(error as Error).message}`);
  }
}

/** Does the same for the variables in the URL of a GET, which Apollo reads with `JSON.parse`. */
export function withExactVariables(url: string): string {
  const start = url.indexOf('?') + 1;
  const search = new URLSearchParams(url.slice(start));
  const variables = search.get('variables');
  if (variables === null || !MAY_LOSE_DIGITS.test(variables)) return url;
  search.set('variables', JSON.stringify(parseJson(variables, 'The variables parameter')));
  return url.slice(0, start) + search.toString();
}
