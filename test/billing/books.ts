import { bill, CREDIT, INVOICE, readCredit, readInvoice, sell } from '../support/billing.js';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import type { TestServer } from '../support/server.js';

type Known = { id: string };

export const ENTRIES = 'id kind amount reason actorName reversesId invoice { number }';
export const metered = (sku: string, price: object | number, more = {}) => ({
  ...monthly(sku, typeof price === 'object' ? { uom: 'Each', ...price } : { uom: 'Each', listPrice: price }, more),
  priceModel: 'USAGE',
});

/** Each invoice as `date total`. */
export const dated = (invoices: { invoiceDate: string; totalAmount: string }[]) =>
  invoices.map(({ invoiceDate, totalAmount }) => `${invoiceDate} ${totalAmount}`);

/** One customer's dealings with a tenant of its own. `P` costs 1 a month, `TAXED` adds 19%, and `CALLS` cost 1 each. */
export class Books {
  private events = 0;

  private constructor(
    readonly api: Client,
    readonly accountId: string,
  ) {}

  static async open(server: TestServer, tenant = {}) {
    const api = await server.newTenant(tenant);
    await api.catalog({
      products: [
        monthly('P', [1, { listPrice: 1, currency: 'EUR' }]),
        monthly('TAXED', 1, { taxCode: 'STD' }),
        metered('CALLS', 1),
      ],
      taxRates: [{ taxCode: 'STD', percent: 19 }],
    });
    return new Books(api, await api.account({ email: 'buyer@example.com' }));
  }

  /** Another customer of the same tenant. */
  async another(account = {}) {
    return new Books(this.api, await this.api.account({ name: 'Other Ltd', email: 'other@example.com', ...account }));
  }

  sell(lines: object[], header = {}) {
    return sell(this.api, { accountId: this.accountId, lines, ...header });
  }

  async bill(targetDate: string) {
    return (await bill(this.api, targetDate, this.accountId)).invoices;
  }

  /** Sells so much a month from January 2025, and bills it. */
  async billMonthly(amount: number, targetDate = '2025-01-01', sku = 'P') {
    await this.sell([line(sku, amount)]);
    return this.bill(targetDate);
  }

  /** Sells `CALLS`, and gives a way to use them. */
  async meter(header = {}, sku = 'CALLS') {
    const subscriptionId = (await this.sell([line(sku)], header)).subscriptions[0].id;
    return (quantity: number, day: string) =>
      this.api.mutate('usageRecord', {
        events: [
          { id: `${subscriptionId} ${this.events++}`, subscriptionId, quantity, occurredAt: `${day}T12:00:00Z` },
        ],
      });
  }

  tryIssue(type: string, amount: number | string, invoice?: Known, more = {}) {
    const input = { accountId: this.accountId, type, amount, reason: 'Outage', invoiceId: invoice?.id, ...more };
    return this.api.attempt('creditIssue', { input }, `credit { ${CREDIT} taxAmount entries { ${ENTRIES} } }`);
  }

  async issue(...args: Parameters<Books['tryIssue']>) {
    const { credit, errors } = await this.tryIssue(...args);
    if (errors.length > 0) throw new Error(JSON.stringify(errors));
    return credit;
  }

  apply(credit: Known, invoice: Known, more = {}) {
    const args = { creditId: credit.id, invoiceId: invoice.id, ...more };
    return this.api.attempt('creditApply', args, `credit { ${CREDIT} entries { ${ENTRIES} } }`);
  }

  reverse(entry: Known) {
    return this.api.attempt('creditReverse', { entryId: entry.id, reason: 'Wrong invoice' }, `credit { ${CREDIT} }`);
  }

  cancel(invoice: Known) {
    return this.api.attempt('invoiceCancel', { id: invoice.id, reason: 'Sent too early' }, `invoice { ${INVOICE} }`);
  }

  /** Gives the first lines these prices. */
  rebill(invoice: Known & { lines: Known[] }, ...prices: (number | string)[]) {
    const corrections = prices.map((totalPrice, i) => ({ lineId: invoice.lines[i]!.id, totalPrice }));
    const input = { invoiceId: invoice.id, reason: 'Wrong price', corrections };
    const selection = `credit { ${CREDIT} taxAmount lines { totalAmount } } invoice { ${INVOICE} replacesId }`;
    return this.api.attempt('invoiceRebill', { input }, selection);
  }

  /** `STATUS balance`, as it is now. */
  async standing(invoice: Known) {
    const { status, balance } = await readInvoice(this.api, invoice, 'status balance');
    return `${status} ${balance}`;
  }

  /** The same for a credit. */
  async left(credit: Known) {
    const { status, balance } = await readCredit(this.api, credit, 'status balance');
    return `${status} ${balance}`;
  }

  async balances() {
    const selection = 'balances { currency balance unusedCredit }';
    return (await this.api.query('account', { id: this.accountId }, selection)).balances;
  }
}
