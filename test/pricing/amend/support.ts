import { expect } from 'vitest';
import { amendContract, contractOf, dueLines, presentAmendment } from '../../../src/pricing/index.js';
import { everyLine, minor, shop, TODAY } from '../support.js';

/** A subscription is named for its line: by its ID, else its SKU. A child that came unasked is `BUNDLE/CHILD`. */
const idOf = (priced) => priced.id;
const named = (lines) => lines?.map((each) => ({ id: each.sku, ...each, addOns: named(each.addOns) }));
const withIds = (change) => ({ ...change, lines: named(change.lines), addOns: named(change.addOns) });

/** A contract, for 2025 in USD unless told otherwise, that keeps its latest version and what has been billed. */
export class Deal {
  billed = [];
  billedThrough = null;
  usage = new Map();

  constructor(
    public catalog,
    lines,
    header = {},
  ) {
    const { products, priceTags, ...more } = catalog;
    const quote = shop(products, priceTags, more).quote(named(lines), header);
    this.contract = contractOf(quote, { startDate: '2025-01-01', ...header }, catalog, idOf);
  }

  attempt(effectiveDate, ...changes) {
    const stored = JSON.parse(JSON.stringify(this.contract));
    const surroundings = { catalog: this.catalog, today: TODAY, idOf };
    return amendContract(stored, { effectiveDate, changes: changes.map(withIds) }, surroundings);
  }

  refusals(effectiveDate, ...changes) {
    return this.attempt(effectiveDate, ...changes).errors.map(({ code, field }) => `${code} ${field.join('.')}`);
  }

  amend(effectiveDate, ...changes) {
    const { amended, errors, warnings } = this.attempt(effectiveDate, ...changes);
    expect(errors).toEqual([]);
    return { ...this.adopt(amended), warnings: warnings.map(({ code }) => code) };
  }

  adopt(amended) {
    const quote = presentAmendment(amended);
    const lines = everyLine(quote.lines);
    for (const each of lines) {
      expect(sum(each.waterfall, 'amount'), `the waterfall of ${each.id}`).toBe(minor(each.totalPrice));
      expect(sum(each.segments, 'totalPrice'), `the segments of ${each.id}`).toBe(minor(each.totalPrice));
    }
    expect(sum(lines, 'totalPrice')).toBe(minor(quote.totalPrice));
    this.contract = amended.after;
    return { ...quote, line: (id) => lines.find((each) => each.id === id) };
  }

  /** Each segment as `start quantity total`. */
  segments(id) {
    const { segments } = this.contract.subscriptions.find((each) => each.id === id);
    return segments.map(({ startDate, quantity, totalPrice }) => `${startDate} ${quantity} ${totalPrice}`);
  }

  /** What a run bills, each line as `date subscription amount`. */
  bill(targetDate) {
    const due = dueLines({ ...this.contract, usage: this.usage }, this, targetDate, () => null);
    this.billed.push(...due);
    if (targetDate > (this.billedThrough ?? '')) this.billedThrough = targetDate;
    return due.map(({ billingDate, subscriptionId, amount }) => `${billingDate} ${subscriptionId} ${amount}`);
  }

  use(id, day, quantity) {
    const days = [...(this.usage.get(id)?.days ?? []), { day, meter: '', aggregation: 'SUM', quantity }];
    this.usage.set(id, { days });
  }
}

export const sum = (items, field) => items.reduce((total, item) => total + minor(item[field]), 0n);

const change =
  (type) =>
  (subscriptionId, more = {}) => ({ type, subscriptionId, ...more });
export const add = (...lines) => ({ type: 'ADD', lines });
export const resize = (id, quantity, more = {}) => change('UPDATE_QUANTITY')(id, { quantity, ...more });
export const grow = (id, delta) => change('UPDATE_QUANTITY')(id, { delta });
export const adjust = change('ADJUST_PRICE');
export const swap = (id, ...lines) => change('SWAP')(id, { lines });
export const reconfigure = change('RECONFIGURE');
export const cancel = change('CANCEL');
export const remove = change('REMOVE');
export const endOn = (endDate) => ({ type: 'UPDATE_TERM', endDate });
export const coterm = change('COTERM');
export const renew = change('RENEW');
export const convertTrial = change('CONVERT_TRIAL');
