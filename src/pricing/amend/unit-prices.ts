import { ExpressionError } from '../expressions/expression.js';
import type { Stretch, Subscription } from '../model/contract.js';
import type { DecimalString } from '../model/values.js';
import { exact } from '../numbers/exact.js';
import { formatQuotient } from '../present/totals.js';
import { priceByBasis } from '../waterfall/price-by-basis.js';
import { oneTimeSlice } from '../waterfall/slice.js';
import { sliceFor } from './price-stretch.js';

/** The price of one unit for one period. Usage has no total to divide, so it gives that of its first unit or package. */
export function unitPricesOf(
  subscription: Subscription,
  stretch: Stretch,
  currency: string,
): Record<'list' | 'net', DecimalString> {
  const { basis, startDate, netUnitPrice } = stretch;
  if (!basis) return { list: '0', net: '0' };
  const slice =
    subscription.charge === 'USAGE'
      ? oneTimeSlice(startDate, exact(basis.price.packageSize ?? '1'))
      : sliceFor(subscription, stretch);
  const units = slice.quantity.mul(slice.periods);
  try {
    const { exactListTotal, exactTotal } = priceByBasis(basis, slice, currency);
    return { list: formatQuotient(exactListTotal, units), net: formatQuotient(exactTotal, units) };
  } catch (error) {
    // A usage formula need not hold for a single unit.
    if (error instanceof ExpressionError) return { list: subscription.listUnitPrice, net: netUnitPrice };
    throw error;
  }
}
