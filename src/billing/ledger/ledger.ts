import type { Work } from '../../access/context.js';
import { groupBy } from '../../db/collections.js';
import type { EventType } from '../../events/event-types.js';
import { recordEach, type Happening } from '../../events/record-events.js';
import { compareDecimals, type Path } from '../../pricing/index.js';
import { Credit, CreditEntry } from '../credits/credit.js';
import { Invoice } from '../invoices/invoice.js';
import { Payment } from '../payments/payment.js';
import { oldestFirst } from './ledger-row.js';
import { updateBalances } from './update-balances.js';

/**
 * The invoices and credits that one transaction works on. It holds the tenant's billing lock, gives out one object for
 * each row, and writes all changes together at the end.
 */
export class Ledger {
  readonly entries: CreditEntry[] = [];
  readonly payments: Payment[] = [];
  private readonly invoices = new Map<string, Invoice>();
  private readonly credits = new Map<string, Credit>();
  private readonly creditsByAccount = new Map<string, Credit[]>();
  private readonly changed = new Set<Invoice | Credit>();
  private readonly events: { type: EventType; happening: Happening }[] = [];

  private constructor(readonly work: Work) {}

  /** The only way to change an invoice or a credit. */
  static async update<Result>(work: Work, change: (ledger: Ledger) => Promise<Result>): Promise<Result> {
    await work.store.lock('billing');
    const ledger = new Ledger(work);
    const result = await change(ledger);
    work.report.throwIfRefused();
    await ledger.write();
    return result;
  }

  async invoice(id: string, field: Path): Promise<Invoice> {
    const invoice = this.invoices.get(id) ?? (await this.work.store.findOne(Invoice, { id }));
    if (!invoice) throw this.work.report.refusal('NOT_FOUND', 'There is no invoice with this ID.', field);
    this.invoices.set(id, invoice);
    return invoice;
  }

  async credit(id: string, field: Path): Promise<Credit> {
    const credit = this.credits.get(id) ?? (await this.work.store.findOne(Credit, { id }));
    if (!credit) throw this.work.report.refusal('NOT_FOUND', 'There is no credit with this ID.', field);
    return this.hold(credit);
  }

  /** Reads what `availableCredits` needs, for many accounts at once. */
  async readCredits(accountIds: readonly string[]): Promise<void> {
    for (const credit of await this.work.store.findIn(Credit, 'accountId', accountIds, { status: 'AVAILABLE' }))
      this.hold(credit);
  }

  /** Oldest first. */
  availableCredits(accountId: string): Credit[] {
    const available = (this.creditsByAccount.get(accountId) ?? []).filter(
      ({ balance }) => compareDecimals(balance, '0') > 0,
    );
    return oldestFirst(available);
  }

  changeInvoice(invoice: Invoice, changes: Partial<Invoice> = {}): void {
    this.invoices.set(invoice.id, invoice);
    this.changed.add(Object.assign(invoice, changes));
  }

  changeCredit(credit: Credit, changes: Partial<Credit> = {}): void {
    this.changed.add(Object.assign(this.hold(credit), changes));
  }

  record(type: EventType, happening: Happening): void {
    this.events.push({ type, happening });
  }

  private hold(credit: Credit): Credit {
    const held = this.credits.get(credit.id);
    if (held) return held;
    this.credits.set(credit.id, credit);
    this.creditsByAccount.set(credit.accountId, [...(this.creditsByAccount.get(credit.accountId) ?? []), credit]);
    return credit;
  }

  private async write(): Promise<void> {
    const { store } = this.work;
    const isChanged = (row: Invoice | Credit): boolean => this.changed.has(row);
    await store.save(Invoice, [...this.invoices.values()].filter(isChanged));
    await store.save(Credit, [...this.credits.values()].filter(isChanged));
    await store.insert(CreditEntry, this.entries);
    await store.insert(Payment, this.payments);
    await updateBalances(store, [...this.changed]);
    for (const [type, events] of groupBy(this.events, (event) => event.type)) {
      await recordEach(
        this.work,
        type,
        events.map(({ happening }) => happening),
      );
    }
  }
}
