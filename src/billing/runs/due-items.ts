import { groupBy, indexBy } from '../../db/collections.js';
import {
  dueLines,
  type BillableContract,
  type BilledCharge,
  type BillingState,
  type IsoDate,
  type LineTax,
  type Subscription,
} from '../../pricing/index.js';
import type { InvoiceLine } from '../invoices/invoice-line.js';

/** All that it takes to bill a contract, or to preview a quote as if it were one. */
export interface BillingCase extends BillableContract {
  contractId: string | null;
  subscriptions: readonly Subscription[];
  state: BillingState;
  taxOf: (subscription: Subscription) => LineTax | null;
}

/** Something due, as the invoice shows it and as later runs remember it. */
export interface DueItem {
  billingDate: IsoDate;
  line: InvoiceLine;
  charge: BilledCharge;
}

export function dueItems(billing: BillingCase, targetDate: IsoDate): DueItem[] {
  const { contractId } = billing;
  const subscriptions = indexBy(billing.subscriptions, ({ id }) => id);
  const subscriptionOf = (id: string): Subscription => {
    const subscription = subscriptions.get(id);
    if (!subscription) throw new Error(`The subscription ${id} is missing from its contract.`);
    return subscription;
  };

  return dueLines(billing, billing.state, targetDate, (id) => billing.taxOf(subscriptionOf(id))).map(
    ({ billingDate, explanation, totalAmount, isCorrection, ...charge }) => {
      const { key: _key, changedOn: _changedOn, amount: totalPrice, subscriptionId, ...shown } = charge;
      const { sku, name } = subscriptionOf(subscriptionId);
      const line = {
        ...shown,
        id: null,
        contractId,
        subscriptionId: contractId && subscriptionId,
        sku,
        name,
        isCorrection,
        totalPrice,
        totalAmount,
        explanation,
      };
      return { billingDate, line, charge };
    },
  );
}

/** The items of each billing date, oldest first. */
export function byDate(items: readonly DueItem[]): [IsoDate, DueItem[]][] {
  return [...groupBy(items, ({ billingDate }) => billingDate)].sort(([a], [b]) => (a < b ? -1 : 1));
}
