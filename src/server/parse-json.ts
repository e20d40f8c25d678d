import { isSafeNumber, parse } from 'lossless-json';
import { firstExcess } from '../graphql/json-size.js';
import { REQUEST_LIMITS } from '../graphql/limits.js';
import { HttpError } from './http-errors.js';

/** A float is exact up to 15 digits, and up to exponents that no amount has. */
const MAY_LOSE_DIGITS = /[:[,]\s*-?(?:[\d.]{17}|[\d.]+[eE])/;

const LIMIT_NAMES = { depth: 'inputDepth', values: 'inputValues', objects: 'inputObjects' } as const;

/** `levelsAround` are those that hold the variables, and are no part of one. */
function checkSize(text: string, levelsAround: number): void {
  const { inputDepth, inputValues: values, inputObjects: objects } = REQUEST_LIMITS;
  const excess = firstExcess(text, { depth: inputDepth + levelsAround, values, objects });
  if (!excess) return;
  const limit = LIMIT_NAMES[excess.limit];
  const maximum = REQUEST_LIMITS[limit];
  const advice =
    limit === 'inputDepth' ? 'Nest its variables less deeply.' : 'Split it, or import a catalog as a file.';
  const message = `This request is over the limit on ${limit}: more than ${maximum}. ${advice}`;
  throw new HttpError(400, 'LIMIT_EXCEEDED', message, { limit, maximum });
}

/** Reads a request body. A number that a float cannot hold becomes a string, so that a `Decimal` gets every digit. */
export function parseJson(text: string, what = 'The request body'): unknown {
  checkSize(text, 2);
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
  if (start === 0) return url;
  const search = new URLSearchParams(url.slice(start));
  const variables = search.get('variables');
  if (variables === null) return url;
  checkSize(variables, 1);
  if (!MAY_LOSE_DIGITS.test(variables)) return url;
  search.set('variables', JSON.stringify(parseJson(variables, 'The variables parameter')));
  return url.slice(0, start) + search.toString();
}
