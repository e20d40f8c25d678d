import { Decimal } from 'decimal.js';
import { Misread, quoted } from '../findings.js';
import type { Cell } from '../sheets/sheet.js';
import { currenciesOf } from '../values/currency-signs.js';
import { dayOfSerial } from '../values/read-day.js';

/** What a cell's format says about the number in it. */
export interface NumberFormat {
  isDate?: boolean;
  /** The digits that `00000` pads a code to. */
  width?: number;
  sign?: string;
}

/** All that a spreadsheet shows or lets anyone type. Digits beyond these are the noise of its binary floats. */
export const SPREADSHEET_DIGITS = 15;
const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

export function readFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) return { isDate: BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last) };
  if (/^00+$/.test(code)) return { width: code.length };
  const literals = /\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|"([^"]*)"|[_*].|\\(.)|(\p{Sc})/gu;
  const sign = [...code.matchAll(literals)]
    .map(([, ...texts]) => texts.join('').trim())
    .find((text) => currenciesOf(text).length > 0);
  return { sign, isDate: /[dy]|mmm/i.test(code.replace(literals, '')) };
}

/** Reads the digits that a workbook stores, without making a float of them. */
export function numberCell(stored: string, { isDate, width, sign }: NumberFormat, from1904: boolean): Cell {
  if (!/^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/i.test(stored)) return new Misread(`${quoted(stored)} is not a number.`);
  const isPlain = /^\d+$/.test(stored) || /^\d{1,7}\.\d{0,7}[1-9]$/.test(stored);
  const digits = isPlain ? stored : new Decimal(stored).toSignificantDigits(SPREADSHEET_DIGITS).toFixed();
  if (isDate) {
    const serial = Number(digits) + (from1904 ? DAYS_FROM_1900_TO_1904 : 0);
    const isDay = Number.isInteger(serial) && serial >= 1 && serial <= LAST_SERIAL;
    return (
      (isDay ? dayOfSerial(serial) : undefined) ??
      new Misread('This cell is formatted as a date, but holds a time of day or no date. Give the date alone.')
    );
  }
  const isRounded = !isPlain && /^\d{16}/.test(digits);
  return { digits, sign, shown: isRounded ? new Decimal(digits).toExponential() : digits.padStart(width ?? 0, '0') };
}
