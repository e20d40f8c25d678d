import { randomUUID } from 'node:crypto';
import { bill, sell } from '../support/billing.js';
import { line } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import type { TestServer } from '../support/server.js';

/** A usage product in gigabytes, which are rounded up to tenths. */
export function metered(sku: string, price: number | string | object, more = {}) {
  const fields = typeof price === 'object' ? price : { listPrice: price };
  return { sku, name: sku, priceModel: 'USAGE', prices: [{ uom: 'GB', ...fields }], ...more };
}

/** 3 each up to 100, 2 each up to 200, and `last` beyond. */
export function staircase(last: number, method = 'TIERED') {
  return { method, tiers: [{ upTo: 100, unitPrice: 3 }, { upTo: 200, unitPrice: 2 }, { unitPrice: last }] };
}

export async function tenantWith(server: TestServer, catalog: object, settings = {}) {
  const owner = await server.newTenant(settings);
  await owner.catalog({ units: [{ name: 'GB', quantityDimension: 'GB', decimalScale: 1 }], ...catalog });
  return owner;
}

/** One subscription of a contract, with short ways to use it and to read its report. */
export class Meter {
  readonly id: string;

  constructor(
    readonly owner: Client,
    readonly contract: { id: string; accountId: string; subscriptions: { id: string; sku: string }[] },
    sku = 'DATA',
  ) {
    this.id = contract.subscriptions.find((each) => each.sku === sku)?.id ?? '';
  }

  event(day: string, quantity: number | string, more = {}) {
    return { id: randomUUID(), subscriptionId: this.id, quantity, occurredAt: `${day}T12:00:00Z`, ...more };
  }

  record(...events: object[]) {
    return this.owner.mutate('usageRecord', { events });
  }

  /** An event for each day. */
  use(quantities: Record<string, number | string>) {
    return this.record(...Object.entries(quantities).map(([day, quantity]) => this.event(day, quantity)));
  }

  /** Each period's start, then what is included, the overage, their total and the running total. */
  async report(monthly?: boolean): Promise<string[][]> {
    const fields = 'startDate includedQuantity overageQuantity quantity cumulativeQuantity';
    return (await this.owner.query('usageReport', { subscriptionId: this.id, monthly }, fields)).map(Object.values);
  }

  async quantities() {
    return (await this.report()).map((row) => row[3]);
  }

  /** The lines of a run's invoices, each as its invoice's date, its kind, its period's start and its price. */
  async bill(targetDate: string): Promise<string[]> {
    const { invoices, failures } = await bill(this.owner, targetDate, this.contract.accountId);
    if (failures.length > 0) throw new Error(JSON.stringify(failures));
    return invoices.flatMap(({ invoiceDate, lines }: { invoiceDate: string; lines: Record<string, string>[] }) =>
      lines.map(({ kind, startDate, totalPrice }) => `${invoiceDate} ${kind} ${startDate} ${totalPrice}`),
    );
  }

  /** The account's invoices, oldest first. */
  async invoices(selection = 'id') {
    const filter = { accountId: this.contract.accountId };
    return (await this.owner.query('invoices', { filter }, `nodes { ${selection} }`)).nodes;
  }
}

/** A year of `DATA` for a new account. */
export async function subscribe(owner: Client, terms = {}, header = {}) {
  return new Meter(owner, await sell(owner, { lines: [line('DATA', 1, terms)], ...header }));
}
