import type { Context, Flow, Work } from '../../access/context.js';
import { once } from '../../access/idempotency.js';
import { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { enqueue, secondsAfter, type JobHandler } from '../../events/jobs/job.js';
import type { PaymentGateway } from '../../gateways/payment-gateway.js';
import { pick } from '../../graphql/derived-types.js';
import { readMoney } from '../../pricing/index.js';
import { Invoice, invoiceSubject } from '../invoices/invoice.js';
import { ledgerRow } from '../ledger/ledger-row.js';
import { Ledger } from '../ledger/ledger.js';
import { checkSettleable } from '../ledger/settle.js';
import { giveUp, hearAnswer } from './conclude.js';
import { Collection } from './payment.js';
import { payableAmount } from './record-payment.js';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

export interface CollectRequest {
  invoiceId: string;
  amount?: string | null;
  idempotencyKey?: string | null;
}

/** Three steps, so that no transaction is open while the gateway is called: note the request, call, note the answer. */
export async function collect(flow: Flow, { idempotencyKey: key, ...request }: CollectRequest): Promise<Collection> {
  const gateway = gatewayOf(flow);
  if (!gateway)
    throw flow.report.refusal(
      'NO_GATEWAY',
      'No payment gateway is set up for this tenant. Record outside payments with paymentRecord.',
      ['invoiceId'],
    );

  const begun = new Set<string>();
  const start = async (work: Work): Promise<{ id: string }> => {
    const id = await Ledger.update(work, (ledger) => begin(ledger, gateway, request));
    begun.add(id);
    return { id };
  };
  const { id } = await flow.transact((work) =>
    key == null ? start(work) : once(work, key, ['invoiceCollect', request], () => start(work)),
  );
  return pursue(flow, gateway, id, !begun.has(id));
}

/** Asks until the gateway has answered, or hands the collection to a person. A bank debit can take two weeks. */
export const collectionJob: JobHandler<{ collectionId: string }> = {
  retries: [MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 6 * HOUR, 12 * HOUR, ...Array<number>(20).fill(DAY)],
  async run(context, { collectionId }) {
    const gateway = gatewayOf(context);
    const collection = await (gateway
      ? pursue(context, gateway, collectionId, true)
      : context.rows.existing(Collection, 'id', collectionId));
    if (collection.status !== 'PENDING') return 'done';
    if (context.retryAt !== null && !(gateway && isPastAsking(collection, gateway, context.now))) return 'failed';
    await context.transact((work) => Ledger.update(work, (ledger) => giveUp(ledger, collectionId)));
    return 'done';
  },
};

export function gatewayOf({ site, tenant }: Context): PaymentGateway | undefined {
  return site.gateways.get(tenant.slug);
}

export async function begin(
  ledger: Ledger,
  gateway: PaymentGateway,
  { invoiceId, amount }: CollectRequest,
): Promise<string> {
  const { work } = ledger;
  const { report } = work;
  const invoice = await ledger.invoice(invoiceId, ['invoiceId']);
  checkSettleable(report, invoice, ['invoiceId']);
  const field = [amount == null ? 'invoiceId' : 'amount'];
  const money = payableAmount(report, invoice, amount ?? invoice.balance, field);
  const objection = gateway.objectionTo(money, invoice.currency);
  if (objection !== null) throw report.refusal('BUSINESS_LOGIC_ERROR', objection, field);
  const { gatewayCustomerId: customerId, gatewayPaymentMethodId: paymentMethodId } = await work.rows.existing(
    BillGroup,
    'id',
    invoice.billGroupId,
  );
  if (customerId === null || paymentMethodId === null) {
    throw report.refusal(
      'MISSING_PARAMETER',
      "The invoice's bill group needs a gatewayCustomerId and a gatewayPaymentMethodId.",
      ['invoiceId'],
    );
  }

  const collection: Collection = {
    ...ledgerRow(work, money, invoice.currency),
    invoiceId,
    status: 'PENDING',
    reference: null,
    message: null,
    customerId,
    paymentMethodId,
  };
  await work.store.insert(Collection, [collection]);
  await enqueue(work, 'COLLECT', [{ collectionId: collection.id }], 5 * MINUTE);
  ledger.changeInvoice(invoice, { pendingCollectionId: collection.id });
  ledger.record('PAYMENT_REQUESTED', {
    subject: invoiceSubject(invoice),
    details: { ...pick(collection, ['amount', 'currency']), collectionId: collection.id },
  });
  return collection.id;
}

export async function pursue(
  { rows, now, transact }: Pick<Flow, 'rows' | 'now' | 'transact'>,
  gateway: PaymentGateway,
  id: string,
  isRepeat: boolean,
): Promise<Collection> {
  const collection = await rows.existing(Collection, 'id', id);
  const { status, reference, currency, customerId, paymentMethodId } = collection;
  if (status !== 'PENDING' || isPastAsking(collection, gateway, now)) return collection;

  const { number: invoiceNumber } = await rows.existing(Invoice, 'id', collection.invoiceId);
  const request = {
    key: id,
    amount: readMoney(collection.amount, currency),
    currency,
    customerId,
    paymentMethodId,
    invoiceNumber,
  };
  const outcome = await (reference === null ? gateway.charge(request, isRepeat) : gateway.check(reference));
  return transact((work) => Ledger.update(work, (ledger) => hearAnswer(ledger, id, outcome, gateway.name)));
}

/** Once the gateway has forgotten the key, repeating the request might take the money again. */
function isPastAsking({ reference, createdAt }: Collection, gateway: PaymentGateway, now: string): boolean {
  return reference === null && now > secondsAfter(createdAt, gateway.keyLifetimeSeconds);
}
