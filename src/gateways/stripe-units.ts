import { currencyDigits, type Money } from '../pricing/index.js';

// https://docs.stripe.com/currencies
const ZERO_DECIMAL = new Set('BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' '));
const THREE_DECIMAL = new Set('BHD JOD KWD OMR TND'.split(' '));

/**
 * An amount in Stripe's units, which are not always those of ISO 4217: it counts ISK and UGX in hundredths, and MGA in
 * whole ariary. Null where Stripe has no way to say the amount.
 */
export function toStripeUnits(amount: Money, currency: string): bigint | null {
  const digits = ZERO_DECIMAL.has(currency) ? 0n : THREE_DECIMAL.has(currency) ? 3n : 2n;
  const [scaled, minorUnits] = [amount * 10n ** digits, 10n ** BigInt(currencyDigits(currency))];
  if (scaled % minorUnits !== 0n) return null;
  const units = scaled / minorUnits;
  return THREE_DECIMAL.has(currency) && units % 10n !== 0n ? null : units;
}
