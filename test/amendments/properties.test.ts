import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyStory } from '../pricing/amend/random-deals.js';
import { bill, minorUnits, sell, sumOf } from '../support/billing.js';
import { discountTag, line, monthly, oneTime, UNITS, yearly } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { amend, inputOf, readContract } from './support.js';

const server = useServer();

const byTerm = (code, mode, upTo, first, then) =>
  discountTag(code, 0, { mode, basis: 'TERM', tiers: [{ upTo, discountPercent: first }, { discountPercent: then }] });
const options = [{ sku: 'FLAT', required: true, linkToBundleQuantity: true }, { sku: 'STEPS' }];
const CATALOG = {
  units: [...UNITS, { name: 'Day', quantityDimension: 'Each', termDimension: 'DAY' }],
  products: [
    monthly('FLAT', 9.99),
    monthly('STEPS', { method: 'TIERED', tiers: [{ upTo: 10, unitPrice: 3.333 }, { unitPrice: 1.01 }] }),
    yearly('YEARLY', 100),
    monthly('DAILY', { uom: 'Day', listPrice: 0.37 }),
    monthly('SUITE', 49.95, { options }),
    monthly('CARE', 1),
    oneTime('SETUP', 123.45),
    monthly('TRY', 17.77, { freeTrialLength: 45, freeTrialUnit: 'DAY' }),
  ],
  priceTags: [
    byTerm('RAMP', 'RAMP', 2, 50, 11),
    byTerm('LONG', 'VOLUME', 12, 0, 7),
    byTerm('EARLY', 'TIERED', 3, 33, 0),
  ],
  relationships: [
    {
      code: 'CARE',
      type: 'PERCENT_OF_TOTAL',
      scope: 'QUOTE',
      level: 'INFO',
      base: { skus: ['CARE'] },
      target: { skus: ['FLAT'] },
      percent: 17,
    },
  ],
};

function changeInput({ type, target, line: to, ...values }, { subscriptions }) {
  const { id: subscriptionId } = subscriptions[target % subscriptions.length];
  const name = type.toLowerCase().replace(/_(.)/, (_, letter) => letter.toUpperCase());
  if (type === 'ADD') return { add: to };
  if (type === 'UPDATE_TERM') return { updateTerm: values };
  if (type === 'RECONFIGURE') return { reconfigure: { subscriptionId, addOns: [line('STEPS', values.quantity)] } };
  return { [name]: { subscriptionId, to, ...values } };
}

test('invoices less credit notes equal the contract, and so do the deltas', async () => {
  const owner = await server.newTenant();
  await owner.catalog(CATALOG);
  let [processed, creditNotes] = [0, 0];

  for (const { header, lines, amendments } of fc.sample(anyStory, { seed: 9, numRuns: 20 })) {
    const first = await sell(owner, { ...header, lines });
    let [billed, deltas] = [0n, 0n];
    const run = async (targetDate) => {
      const { invoices, credits, failures } = await bill(owner, targetDate, first.accountId);
      expect(failures).toEqual([]);
      billed += sumOf(invoices.map(({ totalAmount }) => totalAmount)) - sumOf(credits.map(({ amount }) => amount));
      creditNotes += credits.length;
    };

    for (const { runOn, effectiveDate, changes } of amendments) {
      if (runOn) await run(runOn);
      const contract = await readContract(owner, first, 'id subscriptions { id }');
      const input = inputOf(
        first,
        changes.map((change) => changeInput(change, contract)),
        effectiveDate,
      );
      const { quote } = await owner.attempt('contractAmend', { input }, 'quote { delta { tcv } }');
      processed += quote ? 1 : 0;
      deltas += minorUnits(quote?.delta.tcv ?? '0');
    }

    if ((await readContract(owner, first, 'endDate')).endDate === null)
      await amend(owner, first, [{ updateTerm: { endDate: '2026-09-17' } }], '2026-08-01');
    await run('2032-01-01');
    const total = minorUnits((await readContract(owner, first)).totalPrice);
    expect(billed).toBe(total);
    if (!header.evergreen) expect(minorUnits(first.totalPrice) + deltas).toBe(total);
  }
  expect(processed).toBeGreaterThan(20);
  expect(creditNotes).toBeGreaterThan(0);
});
