import type { Billable, Charge, ChargeKind } from '../model/billing.js';
import type { DecimalString, IsoDate } from '../model/values.js';
import { formatMoney, sumMoney, toMoney, type Money } from '../money/money.js';
import { exact } from '../numbers/exact.js';
import type { Row } from './price-anew.js';

interface Facts {
  startDate: IsoDate;
  endDate: IsoDate | null;
  billingDate: IsoDate;
  quantity: DecimalString;
}

/** A charge is known by where its period starts, which no later change to the contract moves. */
export function chargeOf(
  { id }: Billable,
  kind: ChargeKind,
  facts: Facts,
  rows: readonly Row[],
  currency: string,
): Charge {
  const { startDate, endDate, billingDate, quantity } = facts;
  return {
    startDate,
    endDate,
    billingDate,
    quantity,
    key: `${id} ${kind} ${facts.startDate}`,
    subscriptionId: id,
    kind,
    amount: formatMoney(sumMoney(rows.map(({ amount }) => amount)), currency),
    explanation: rows.map((row) => ({ ...row, amount: formatMoney(row.amount, currency) })),
  };
}

/** Reads an amount that is rounded already. */
export function readMoney(amount: DecimalString, currency: string): Money {
  return toMoney(exact(amount), currency);
}
