import type { ChargeOutcome } from '../../gateways/payment-gateway.js';
import { pick } from '../../graphql/derived-types.js';
import { readMoney } from '../../pricing/index.js';
import { invoiceSubject } from '../invoices/invoice.js';
import type { Ledger } from '../ledger/ledger.js';
import { Collection } from './payment.js';
import { recordPayment } from './record-payment.js';

const NO_ANSWER =
  "The server has stopped asking. Look the payment up in the gateway's records, and use collectionResolve.";

/** The first final answer stands, whether it comes from the request, the job or a person. */
export async function conclude(
  ledger: Ledger,
  id: string,
  outcome: ChargeOutcome,
  method: string | null,
): Promise<Collection> {
  const { store, report, today } = ledger.work;
  const collection = await store.findOne(Collection, { id });
  if (!collection) throw report.refusal('NOT_FOUND', 'There is no collection with this ID.', ['id']);
  if (collection.status !== 'PENDING') return collection;
  const { status, message } = outcome;
  const reference = outcome.reference ?? collection.reference;
  await store.update(Collection, { id }, { status, reference, message });
  Object.assign(collection, { status, reference, message });
  if (status === 'PENDING') return collection;

  const { invoiceId, amount, currency } = collection;
  const invoice = await ledger.invoice(invoiceId, ['id']);
  ledger.changeInvoice(invoice, { pendingCollectionId: null });
  if (status === 'SUCCEEDED')
    recordPayment(ledger, invoice, readMoney(amount, currency), { paidOn: today, method, reference });
  else await announce(ledger, 'PAYMENT_FAILED', collection);
  return collection;
}

/** Takes the gateway's answer. One that contradicts how the collection was concluded meanwhile must not go unheard. */
export async function hearAnswer(
  ledger: Ledger,
  id: string,
  outcome: ChargeOutcome,
  gateway: string,
): Promise<Collection> {
  const collection = await conclude(ledger, id, outcome, gateway);
  const { status, reference } = outcome;
  if (status !== 'PENDING' && status !== collection.status) {
    const message = `${gateway} answered ${status} after the collection was put down as ${collection.status}.`;
    await announce(ledger, 'PAYMENT_UNRESOLVED', { ...collection, reference, message });
  }
  return collection;
}

/** The collection stays pending, because the money may have been taken. */
export async function giveUp(ledger: Ledger, id: string): Promise<void> {
  const collection = await conclude(ledger, id, { status: 'PENDING', reference: null, message: NO_ANSWER }, null);
  if (collection.status === 'PENDING') await announce(ledger, 'PAYMENT_UNRESOLVED', collection);
}

async function announce(
  ledger: Ledger,
  type: 'PAYMENT_FAILED' | 'PAYMENT_UNRESOLVED',
  collection: Collection,
): Promise<void> {
  const invoice = await ledger.invoice(collection.invoiceId, ['id']);
  ledger.record(type, {
    subject: invoiceSubject(invoice),
    details: {
      ...pick(collection, ['amount', 'currency', 'reference', 'message']),
      collectionId: collection.id,
      accountId: invoice.accountId,
    },
  });
}
