import { windowsOverlap } from '../calendar/windows.js';
import type { Price } from '../model/catalog.js';
import type { Attribute } from '../model/values.js';

/** Whether no line could choose between two prices of one product. */
export function pricesAreAmbiguous(a: Price, b: Price): boolean {
  return (
    (a.priceBookCode ?? null) === (b.priceBookCode ?? null) &&
    a.unit.name === b.unit.name &&
    a.currency === b.currency &&
    windowsOverlap(a, b) &&
    hasAttributes(a, b.attributes ?? []) &&
    hasAttributes(b, a.attributes ?? [])
  );
}

export function hasAttributes(price: Price, wanted: readonly Attribute[]): boolean {
  return wanted.every(({ name, value }) => price.attributes?.some((own) => own.name === name && own.value === value));
}
