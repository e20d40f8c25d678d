import { HUNDRED, isNegative, isPositive, type Exact } from './exact.js';

/** What a number must be, and the words that tell someone so. */
export interface Range {
  holds: (value: Exact) => boolean;
  form: string;
}

export const ANY: Range = { holds: () => true, form: 'a number' };
export const POSITIVE: Range = { holds: isPositive, form: 'more than 0' };
export const NOT_NEGATIVE: Range = { holds: (value) => !isNegative(value), form: '0 or more' };
export const PERCENTAGE: Range = { holds: (value) => !isNegative(value) && value.lte(HUNDRED), form: 'from 0 to 100' };
