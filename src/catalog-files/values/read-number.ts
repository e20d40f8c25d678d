import { readDecimal } from '../../pricing/index.js';
import { Misread, quoted } from '../findings.js';
import { currenciesOf } from './currency-signs.js';

export type DecimalMark = 'point' | 'comma';

export interface NumberStyle {
  /** From the flag. It holds for every number. */
  stated?: DecimalMark;
  /** From the rest of the file. It settles only what could be read both ways. */
  shown?: DecimalMark;
  /** Where commas part the cells, the point of 1.234 needs no other evidence. */
  trustsPoint?: boolean;
}

export interface Amount {
  value: string;
  /** The currency sign or code beside it. */
  sign?: string;
}

/** Thousands come in threes, or in the twos of lakhs and crores. */
const notation = (mark: string, separators: string): RegExp =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}([${separators}])(?:(?:\\d{3}\\2)*|(?:\\d\\d\\2)+)\\d{3})(?:[${mark}](\\d*))?(e[+-]?\\d+)?$`,
    'i',
  );
const NOTATIONS = { point: notation('.', ", '’"), comma: notation(',', ". '’") };
const PARTS = /^([+-]?) *(\D*?) *([+-]?)([.,]?\d(?:[\d., '’]*\d)?(?:e[+-]?\d+)?[.,]?) *(\D*?) *(-?)$/i;
const MAX_LENGTH = 100;

/** Reads a number as people write it: `1.234,50 €`, `$1,234.50`, `(5)`. */
export function readNumber(text: string, { stated, shown, trustsPoint }: NumberStyle): Amount | Misread {
  const parts = partsOf(text);
  const [point, comma] = parts ? [readAs(parts.digits, 'point'), readAs(parts.digits, 'comma')] : [];
  if (!parts || (point ?? comma) === undefined) return new Misread(`${quoted(text)} is not a number.`);

  const isAmbiguous = point !== undefined && comma !== undefined && point !== comma;
  const mark = stated ?? (isAmbiguous ? (shown ?? (trustsPoint && text.includes('.') ? 'point' : null)) : undefined);
  if (mark === null) {
    const message = `${quoted(text)} is ${point} with a decimal point and ${comma} with a decimal comma, and the rest of the file does not show which. Use --decimal point or --decimal comma.`;
    return new Misread(message, 'AMBIGUOUS_VALUE');
  }
  const digits = mark ? { point, comma }[mark] : (point ?? comma);
  if (digits === undefined) return new Misread(`${quoted(text)} is not a number with a decimal ${mark}.`);
  return toAmount(parts.minus + digits, parts.sign);
}

export function toAmount(digits: string, sign?: string): Amount | Misread {
  const value = readDecimal(digits);
  if (value !== null) return { value, sign };
  return new Misread(`${quoted(digits)} has more than 14 digits before the point or 8 after. Round it.`);
}

/** The marks of those numbers that can be read in only one way. */
export function marksShownBy(texts: Iterable<string>): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const digits = /[.,]/.test(text) ? partsOf(text)?.digits : undefined;
    if (digits === undefined) continue;
    const fitting = (['point', 'comma'] as const).filter((mark) => NOTATIONS[mark].test(digits));
    if (fitting.length === 1) for (const mark of fitting) marks.add(mark);
  }
  return marks;
}

function partsOf(text: string): { digits: string; minus: string; sign?: string } | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const plain = text
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/(?<=\d[.,])-+/, '');
  const [, first = '', before = '', second = '', digits, after = '', last = ''] = PARTS.exec(plain) ?? [];
  const [polarity, sign] = [first + second + last, before || after];
  if (!digits || polarity.length > 1 || (before && after) || (sign && currenciesOf(sign).length === 0))
    return undefined;
  return { digits, minus: polarity === '-' ? '-' : '', sign: sign || undefined };
}

function readAs(digits: string, mark: DecimalMark): string | undefined {
  const match = NOTATIONS[mark].exec(digits);
  if (!match) return undefined;
  const [, whole = '', , fraction, exponent = ''] = match;
  return `${whole.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
}
