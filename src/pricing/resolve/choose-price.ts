import { isInEffect } from '../calendar/windows.js';
import { hasAttributes } from '../checks/prices-are-ambiguous.js';
import type { Price, Product } from '../model/catalog.js';
import type { Path } from '../model/notices.js';
import type { IsoDate } from '../model/values.js';
import { quoted } from '../report.js';
import { fieldOf, type AskedLine } from '../request/asked.js';
import { productField } from './find-product.js';

/** Which prices a line may use at all. */
export interface Market {
  currency: string;
  date: IsoDate;
  /** First choice first. Null where every price is a candidate. */
  priceBookCodes: readonly string[] | null;
}

export interface Mismatch {
  field: Path;
  message: string;
}

/** The one price that fits a line, from the first book that has a match, or the reason why there is none. */
export function choosePrice(line: AskedLine, product: Product, market: Market): Price | Mismatch {
  const offered = product.prices.filter((price) => isOffered(price, market));
  const matches = inFirstBook(
    offered.filter((price) => fits(price, line)),
    market.priceBookCodes,
  );
  const exactly = prefer(matches, (price) => (price.attributes?.length ?? 0) === line.attributes.length);
  const best = prefer(exactly, (price) => price.unit.name === product.defaultUom);

  const [price, rival] = best;
  if (price === undefined) return explainNone(line, product, offered, market);
  return rival === undefined ? price : explainSeveral(line, product, best);
}

function isOffered(price: Price, { currency, date, priceBookCodes }: Market): boolean {
  const inBooks = priceBookCodes?.some((code) => code === price.priceBookCode) ?? true;
  return inBooks && price.currency === currency && isInEffect(price, date);
}

function fits(price: Price, line: AskedLine): boolean {
  if (line.priceId !== null) return price.id === line.priceId;
  if (line.uom !== null && price.unit.name !== line.uom) return false;
  return line.attributes.length === 0 ? !price.attributes?.length : hasAttributes(price, line.attributes);
}

function inFirstBook(prices: Price[], priceBookCodes: readonly string[] | null): Price[] {
  const first = priceBookCodes?.find((code) => prices.some((price) => price.priceBookCode === code));
  return first === undefined ? prices : prices.filter((price) => price.priceBookCode === first);
}

/** Narrows a choice, unless that would leave nothing. */
function prefer(prices: Price[], isBetter: (price: Price) => boolean): Price[] {
  const better = prices.length > 1 ? prices.filter(isBetter) : prices;
  return better.length > 0 ? better : prices;
}

const unitsOf = (prices: readonly Price[]): string[] => [...new Set(prices.map((price) => price.unit.name))];

function explainNone(line: AskedLine, { sku }: Product, offered: readonly Price[], market: Market): Mismatch {
  const scope = `in ${market.currency} on ${market.date} in ${line.offering ? 'this rate' : "the quote's price books"}`;
  const units = unitsOf(offered);
  if (line.priceId !== null) {
    const message = `${quoted(line.priceId)} is not a price of ${sku} ${scope}. Leave out priceId to have one chosen.`;
    return { field: fieldOf(line, 'priceId'), message };
  }
  if (offered.length === 0) {
    const message = `${sku} has no price ${scope}. Add one, or change the currency, start date or price book.`;
    return { field: productField(line), message };
  }
  if (line.uom !== null && !units.includes(line.uom)) {
    const message = `${sku} has no price per ${quoted(line.uom)} ${scope}. Use ${units.join(' or ')}.`;
    return { field: fieldOf(line, 'uom'), message };
  }
  const message =
    line.attributes.length === 0
      ? `The prices of ${sku} ${scope} all have attributes. Give those of the one you want.`
      : `No price of ${sku} ${scope} has all of these attributes. Check their names and values.`;
  return { field: fieldOf(line, 'attributes'), message };
}

function explainSeveral(line: AskedLine, { sku }: Product, prices: readonly Price[]): Mismatch {
  const units = unitsOf(prices);
  if (units.length > 1) {
    return { field: fieldOf(line, 'uom'), message: `${sku} is priced per ${units.join(' and per ')}. Give the uom.` };
  }
  const message = `Several prices of ${sku} match these attributes. Give more attributes, or a priceId.`;
  return { field: fieldOf(line, 'attributes'), message };
}
