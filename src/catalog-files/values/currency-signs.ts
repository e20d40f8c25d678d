import currencyCodes from 'currency-codes';
import { isCurrency } from '../../pricing/index.js';

/** Signs that English does not use, or uses for more currencies than people mean by them. */
const USUAL = { US$: ['USD'], '£': ['GBP'], S$: ['SGD'], C$: ['CAD'], AU$: ['AUD'], 'Fr.': ['CHF'], 円: ['JPY'] };

let signs: Map<string, string[]> | undefined;

/** The currencies that a sign or an ISO code may stand for: one for `€`, many for `$`, none for other text. */
export function currenciesOf(sign: string): readonly string[] {
  const code = sign.toUpperCase();
  if (isCurrency(code)) return [code];
  signs ??= collectSigns();
  return signs.get(sign) ?? [];
}

function collectSigns(): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const currency of currencyCodes.codes().filter(isCurrency)) {
    for (const sign of new Set([signOf(currency, 'symbol'), signOf(currency, 'narrowSymbol')])) {
      // A lone letter is more likely a typing error, or the K of 5K.
      if (!/^[A-Z]$/.test(sign)) found.set(sign, [...(found.get(sign) ?? []), currency]);
    }
  }
  return new Map([...found, ...Object.entries(USUAL)]);
}

function signOf(currency: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string {
  const parts = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay }).formatToParts(1);
  return parts.find(({ type }) => type === 'currency')?.value ?? currency;
}
