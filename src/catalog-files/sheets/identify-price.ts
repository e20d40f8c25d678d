import { DEFAULT_BOOK } from '../../catalog/price-books/price-book.js';
import type { Price } from '../../catalog/prices/price.js';
import type { Attribute } from '../../pricing/index.js';
import { Misread, quoted } from '../findings.js';
import { currenciesOf } from '../values/currency-signs.js';
import { matchName } from '../values/loose-name.js';
import type { Row } from './read-row.js';
import type { SheetReading } from './row-groups.js';
import { looseKey, PLAIN_UNIT } from './sheet-units.js';

export type Offer = Pick<Price, 'priceBookCode' | 'uom' | 'currency' | 'attributes'>;

/** What a product has to go by where a row names no unit. */
export interface UnitClues {
  prices: readonly Price[];
  defaultUom: string | null;
  isRecurring: boolean;
}

/** The book, unit, currency and attributes of a row: from its cells, then from the flags, then from the catalog. */
export function offerOf(row: Row, clues: UnitClues, reading: SheetReading): Offer {
  const { header, findings, options, bookCodes } = reading;
  const book = (row.values.priceBookCode as string | null | undefined) ?? options.priceBook ?? DEFAULT_BOOK;
  const priceBookCode = matchName(book, bookCodes, looseKey) ?? book;
  const currency = currencyOf(row, reading);
  const unit = unitOf(row, { priceBookCode, currency }, clues, reading);
  if (unit instanceof Misread) findings.error(unit, header.place(row, 'uom'));
  const uom = unit instanceof Misread ? ((row.values.uom as string | null | undefined) ?? '?') : unit;
  return { priceBookCode, uom, currency, attributes: (row.values.attributes ?? []) as Attribute[] };
}

function currencyOf(row: Row, { header, findings, options, work }: SheetReading): string {
  const usual = work.tenant.currency;
  const signs = [...(row.signs ?? [])];
  const cell = row.values.currency as string | null | undefined;
  let currency = options.currency?.toUpperCase();
  if (cell && currenciesOf(cell).length === 0) return cell;
  if (cell && currenciesOf(cell).length === 1) [currency] = currenciesOf(cell);
  else if (cell) signs.unshift({ sign: cell, column: 'currency', isHint: false });

  for (const { sign, column, isHint } of signs) {
    const possible = currenciesOf(sign);
    currency ??= possible.includes(usual) ? usual : possible.length === 1 ? possible[0] : undefined;
    if (currency === undefined) {
      const message = `${quoted(sign)} stands for several currencies. Add a currency column, or use --currency.`;
      findings.error({ code: 'AMBIGUOUS_VALUE', message }, header.place(row, column));
      break;
    }
    if (isHint || possible.includes(currency)) continue;
    const message = `This amount is in ${sign}, but the row is in ${currency}.`;
    findings.error({ code: 'INVALID_INPUT', message }, header.place(row, column));
  }
  return currency ?? usual;
}

function unitOf(
  row: Row,
  { priceBookCode, currency }: Pick<Offer, 'priceBookCode' | 'currency'>,
  { prices, defaultUom, isRecurring }: UnitClues,
  { units, options, findings, header }: SheetReading,
): string | Misread {
  const place = header.place(row, 'uom');
  if (typeof row.values.uom === 'string') return units.named(row.values.uom, place);
  if (options.unit !== undefined) return units.named(options.unit, place, true);

  const alike = prices.filter((price) => price.priceBookCode === priceBookCode && price.currency === currency);
  const names = [...new Set((alike.length > 0 ? alike : prices).map(({ uom }) => uom))];
  if (names.length > 1) {
    const message = `This product has prices per ${names.join(' and per ')}. Say which in a uom column, or with --unit.`;
    return new Misread(message, 'AMBIGUOUS_VALUE');
  }
  const known = names[0] ?? defaultUom;
  if (known !== null) return known;
  if (isRecurring) {
    const message = 'A recurring price needs a unit with a period. Give it in a uom column, or like --unit User/Month.';
    return new Misread(message, 'MISSING_PARAMETER');
  }
  const message = `New prices that name no unit are per ${PLAIN_UNIT}. For another, add a uom column or use --unit.`;
  findings.warn('DEFAULT_VALUE_APPLIED', message, place);
  return units.named(PLAIN_UNIT, place, true);
}
