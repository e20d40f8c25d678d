import { Decimal } from 'decimal.js';
import { z } from 'zod';
import type { DecimalString } from '../pricing/index.js';

const BOUND = 1e14;

/** The shortest digits that give the number, to at most 8 places. From here on no float touches it. */
function toDecimal(value: number): DecimalString {
  return new Decimal(value).toDecimalPlaces(8, Decimal.ROUND_HALF_UP).toFixed();
}

/** A number that a plugin writes. Null counts as left out. */
function written(least: number, most: number, form: string): z.ZodType<DecimalString | undefined> {
  return z
    .number('must be a finite number')
    .refine((value) => value >= least && value <= most && Math.abs(value) < BOUND, `must be ${form}`)
    .nullish()
    .transform((value) => (value == null ? undefined : toDecimal(value)))
    .optional();
}

export const NOT_NEGATIVE = written(0, BOUND, '0 or more, with at most 14 digits before the point');
export const SIGNED = written(-BOUND, BOUND, 'a number with at most 14 digits before the point');
export const PERCENTAGE = written(0, 100, 'from 0 to 100');
