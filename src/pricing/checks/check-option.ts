import type { BundleOption } from '../model/catalog.js';
import { compareDecimals } from '../numbers/exact.js';
import { POSITIVE } from '../numbers/ranges.js';
import { checkDecimal, invalid, type Finding } from './findings.js';

/** What stops a bundle's option from being saved. Paths are relative to the option. */
export function checkOption(option: Omit<BundleOption, 'sku'>): Finding[] {
  const findings = (['minQuantity', 'defaultQuantity', 'maxQuantity'] as const).flatMap((field) =>
    checkDecimal(option[field], [field], POSITIVE),
  );
  if (findings.length > 0) return findings;

  const { minQuantity: min, maxQuantity: max } = option;
  const usual = option.defaultQuantity ?? '1';
  if (min != null && max != null && compareDecimals(min, max) > 0) {
    return [invalid(['maxQuantity'], `maxQuantity must be at least minQuantity, ${min}.`)];
  }
  if (min != null && compareDecimals(usual, min) < 0) {
    return [invalid(['defaultQuantity'], `defaultQuantity is ${usual}. Make it at least minQuantity, ${min}.`)];
  }
  if (max != null && compareDecimals(usual, max) > 0) {
    return [invalid(['defaultQuantity'], `defaultQuantity is ${usual}. Make it at most maxQuantity, ${max}.`)];
  }
  return [];
}
