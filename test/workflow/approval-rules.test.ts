import { beforeEach, expect, test } from 'vitest';
import { discountTag, line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { count, draft, openDesk, PROSPECT, read, rule, step } from './support.js';

const server = useServer();
let owner: Client;
beforeEach(async () => void (owner = await openDesk(server)));

/** The roles that a quote needs. Its preview, its draft and its submission must agree on them. */
async function rolesFor(input: object) {
  const whole = { prospect: PROSPECT, lines: [line('SEAT')], ...input };
  const { requiredApprovals } = await owner.preview(whole, 'requiredApprovals { role }');
  const id = await draft(owner, whole);
  expect(await read(owner, id, 'requiredApprovals { role }')).toEqual({ requiredApprovals });
  await step(owner, 'quoteSubmit', id);
  expect(await read(owner, id, 'status approvals { role }')).toEqual({
    status: requiredApprovals.length > 0 ? 'IN_REVIEW' : 'APPROVED',
    approvals: requiredApprovals,
  });
  return requiredApprovals.map(({ role }) => role).join();
}

test('a percentage must be exceeded, however the discount is given', async () => {
  await rule(owner, 'DISCOUNT_PCT', 15);
  // 15% of 1,200 is 180, which leaves 1,020.
  const forms = (percent: number, amount: number, price: number) => [
    { discountPercent: percent },
    { discountAmount: amount },
    { lines: [line('SEAT', 1, { discountAmount: amount })] },
    { lines: [line('SEAT', 1, { priceOverride: price })] },
  ];
  for (const input of forms(15, 180, 1020)) expect(await rolesFor(input), JSON.stringify(input)).toBe('');
  for (const input of forms(15.01, 180.01, 1019.99))
    expect(await rolesFor(input), JSON.stringify(input)).toBe('APPROVER');
});

test('a deep discount cannot hide in a large quote, a bundle or a usage line, and a tag is no discount', async () => {
  await owner.catalog({
    priceTags: [discountTag('HALF', 50)],
    products: [monthly('SUITE', 900, { options: [{ sku: 'SEAT' }] }), { ...oneTime('CALLS', 1), priceModel: 'USAGE' }],
  });
  await rule(owner, 'DISCOUNT_PCT', 15);
  const deep = line('SEAT', 1, { discountPercent: 50 });
  expect(await rolesFor({ lines: [line('SEAT', 1000), deep] })).toBe('APPROVER');
  expect(await rolesFor({ lines: [line('SUITE', 100, { addOns: [deep] })] })).toBe('APPROVER');
  expect(await rolesFor({ lines: [line('SEAT'), { sku: 'CALLS', discountPercent: 50 }] })).toBe('APPROVER');
  expect(await rolesFor({ priceTags: [{ code: 'HALF' }] })).toBe('');
});

test("an amount is held against the sum of the lines' discounts", async () => {
  await rule(owner, 'DISCOUNT_AMOUNT', 500);
  const two = (second: number) => [250, second].map((discountAmount) => line('SEAT', 1, { discountAmount }));
  expect([await rolesFor({ lines: two(250) }), await rolesFor({ lines: two(250.01) })]).toEqual(['', 'APPROVER']);
});

test('the ACV is that of one year, without one-time lines', async () => {
  await owner.products(oneTime('SETUP', 5000));
  await rule(owner, 'TOTAL_ACV', 12_000);
  expect(await rolesFor({ term: 36, lines: [line('SEAT', 10), line('SETUP')] })).toBe('');
  expect(await rolesFor({ lines: [line('SEAT', 11)] })).toBe('APPROVER');
});

test('a quote in another currency matches an amount, but not a percentage', async () => {
  await owner.products(monthly('SEAT', [100, { currency: 'EUR', listPrice: 90 }]));
  await rule(owner, 'TOTAL_ACV', 1_000_000, 'FINANCE');
  await rule(owner, 'DISCOUNT_AMOUNT', 1_000_000, 'TREASURY', { currency: 'EUR' });
  await rule(owner, 'DISCOUNT_PCT', 15);
  expect([await rolesFor({ currency: 'EUR' }), await rolesFor({})]).toEqual(['FINANCE', 'TREASURY']);
});

test('a custom rule reads the quote, its custom fields and the customer', async () => {
  await rule(owner, 'CUSTOM', null, 'FINANCE', { condition: "quote.paymentTerms == 'NET_90' && quote.term > 12" });
  await rule(owner, 'CUSTOM', null, 'LEGAL', {
    condition: "customer.industry == 'HEALTH' || quote.sector == 'PUBLIC'",
  });
  const accountId = await owner.account({ customFields: { industry: 'HEALTH' } });
  expect(await rolesFor({ paymentTerms: 'NET_90' })).toBe('');
  expect(await rolesFor({ paymentTerms: 'NET_90', term: 13 })).toBe('FINANCE');
  expect(await rolesFor({ accountId, prospect: null })).toBe('LEGAL');
  expect(await rolesFor({ customFields: { sector: 'PUBLIC' } })).toBe('LEGAL');
});

test('a condition that cannot be worked out matches, and says so', async () => {
  await rule(owner, 'CUSTOM', null, 'FINANCE', { condition: 'quote.acv / quote.discountAmount < 5' });
  expect(await read(owner, await draft(owner), 'requiredApprovals { reasons { message } }')).toEqual({
    requiredApprovals: [{ reasons: [{ message: expect.stringContaining('could not be worked out') }] }],
  });
});

test('steps run from the lowest threshold, one for each role, without disabled rules', async () => {
  await rule(owner, 'CUSTOM', null, 'LEGAL', { condition: 'quote.acv > 0' });
  await rule(owner, 'DISCOUNT_PCT', 40, 'ADMIN');
  await rule(owner, 'DISCOUNT_AMOUNT', 100, 'APPROVER');
  await rule(owner, 'DISCOUNT_PCT', 9, 'APPROVER');
  await rule(owner, 'DISCOUNT_PCT', 1, 'OWNER', { status: 'DISABLED' });
  expect(await rolesFor({ discountPercent: 50 })).toBe('APPROVER,ADMIN,LEGAL');
  const id = await draft(owner, { discountPercent: 50 });
  expect((await read(owner, id, 'requiredApprovals { reasons { message } }')).requiredApprovals[0].reasons).toEqual([
    { message: 'SEAT has a discount of 50%, which is above 9%.' },
    { message: 'The discount is 600.00, which is above 100 USD.' },
  ]);
});

test("rules are edited, listed and deleted, and another tenant's do not apply", async () => {
  await rule(await server.newTenant(), 'TOTAL_ACV', 0);
  const id = await rule(owner, 'DISCOUNT_PCT', 15);
  await owner.mutate('approvalRuleUpdate', { id, input: { threshold: 30 } });
  expect([await rolesFor({ discountPercent: 30 }), await rolesFor({ discountPercent: 31 })]).toEqual(['', 'APPROVER']);
  expect(await count(owner, 'approvalRules')).toBe(1);
  expect(await count(owner, 'approvalRules', { filter: { type: ['CUSTOM'] } })).toBe(0);
  expect(await owner.refusals('approvalRuleUpdate', { id, input: { role: 'VIEWER' } })).toEqual([
    'INVALID_INPUT input.role',
  ]);
  await owner.mutate('approvalRuleDelete', { id });
  expect(await rolesFor({ discountPercent: 31 })).toBe('');
});

test.each([
  [{ type: 'DISCOUNT_PCT' }, ['MISSING_PARAMETER input.threshold']],
  [{ type: 'DISCOUNT_PCT', threshold: 101 }, ['INVALID_INPUT input.threshold']],
  [{ threshold: -1, role: 'VIEWER' }, ['INVALID_INPUT input.role', 'INVALID_INPUT input.threshold']],
  [{ threshold: 1, role: 'PARTNER' }, ['INVALID_INPUT input.role']],
  [{ threshold: 1, role: 'METERING' }, ['INVALID_INPUT input.role']],
  [{ threshold: 1, role: 'CHECKOUT' }, ['INVALID_INPUT input.role']],
  [{ threshold: 1, currency: 'ZZZ' }, ['INVALID_INPUT input.currency']],
  [{ threshold: 1, condition: 'quote.acv > 1' }, ['INVALID_INPUT input.condition']],
  [{ type: 'CUSTOM' }, ['MISSING_PARAMETER input.condition']],
  [{ type: 'CUSTOM', condition: 'quote.acv >' }, [expect.stringMatching(/ input\.condition$/)]],
])('the rule %j is refused', async (given, refusals) => {
  const input = { name: 'Guard', type: 'TOTAL_ACV', role: 'APPROVER', ...given };
  expect(await owner.refusals('approvalRuleCreate', { input })).toEqual(refusals);
});
