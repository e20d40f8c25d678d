import { beforeAll, expect, test } from 'vitest';
import { get, send, wordsOf } from '../documents/support.js';
import { sell } from '../support/billing.js';
import { line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { draft, seats, sub } from './support.js';

const server = useServer();
let owner: Client;
beforeAll(async () => {
  owner = await server.newTenant();
  const calls = monthly('CALLS', 2, { priceModel: 'USAGE' });
  await owner.products(monthly('SEAT', 90), monthly('STATS', 50), oneTime('SETUP', 500), calls);
});

async function shown(contract, ...changes) {
  const { id } = await draft(owner, contract, changes, '2025-07-16');
  return wordsOf((await get(await send(owner, id))).html);
}

test('a price stays exact in a broken month, and a cancellation has its last day', async () => {
  const contract = await sell(owner, { lines: [line('SEAT'), line('STATS')] });
  const words = await shown(contract, seats(contract, 3), { cancel: sub(contract, 1) });
  // 270 × (5 + 16 ÷ 31)
  expect(words).toContain('16 Jul 2025 – 31 Dec 2025 3 × 90.00 per user / month 1,489.35');
  expect(words).toContain('STATS Cancelled · Last day 15 Jul 2025');
});

test("a renewal shows the new last day, periods that add up, and usage at each term's rate", async () => {
  const contract = await sell(owner, { lines: [line('SEAT'), { sku: 'CALLS', includedQuantity: 1000 }] });
  const renewals = [0, 1].map((i) => ({ renew: { ...sub(contract, i), upliftPercent: 10 } }));
  const words = await shown(contract, seats(contract, 5000, 1), ...renewals);
  expect(words).toContain('last day changes from 31 Dec 2025 to 31 Dec 2026.');
  expect(words).toContain('As before 1,080.00 1 Jan 2026 – 31 Dec 2026 1 × 99.00 per user / month 1,188.00');
  expect(words).toContain('1 Jan 2025 – 15 Jul 2025 2.00 per user net · 1,000 included');
  expect(words).toContain('1 Jan 2026 – 31 Dec 2026 2.20 per user net · 5,000 included');
  expect(words).toContain('Renewal uplift: 10% on the list rates');
});

test('an evergreen contract keeps one-time charges apart from the change per month', async () => {
  const contract = await sell(owner, { term: null, evergreen: true, lines: [line('SEAT')] });
  const words = await shown(contract, seats(contract, 2), { add: line('SETUP') });
  expect(words).toContain('New one-time charges 500.00 Per month before 90.00 Per month after 180.00');
  expect(words).toContain('Change per month: USD +90.00.');
});

test('turning renewal off is said in words', async () => {
  const contract = await sell(owner, { autoRenew: true, lines: [line('SEAT')] });
  const off = { setAutoRenew: { ...sub(contract), autoRenew: false } };
  expect(await shown(contract, off)).toContain('Does not auto-renew');
});
