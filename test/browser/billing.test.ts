import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bill, close, sell } from '../support/billing.js';
import { Client } from '../support/client.js';
import { StripeStandIn } from '../support/paying-server.js';
import {
  addChange,
  applyAmendment,
  changeQuantity,
  choose,
  confirm,
  fact,
  field,
  issueCreditNote,
  pickFromMenu,
  press,
  recordPayment,
  runBilling,
  startAmendment,
} from './billing-steps.js';
import { checkScreen, PASSWORD, useConsole } from './console.js';

const stripe = new StripeStandIn();
const settings = { STRIPE_SECRET_KEY: 'sk_test_standin', STRIPE_API_URL: '' };
beforeAll(async () => {
  await once(stripe.http.listen(0, '127.0.0.1'), 'listening');
  settings.STRIPE_API_URL = `http://127.0.0.1:${(stripe.http.address() as AddressInfo).port}`;
});
afterAll(() => {
  stripe.http.closeAllConnections();
  stripe.http.close();
});
const { server, signIn, visitor } = useConsole(settings);

/** By default ten seats at 12 a month, for a year from March and without tax. */
async function contractFor(name: string, input: object = { lines: [{ sku: 'STARTER', quantity: 10 }] }) {
  const accountId = await server.operator.account({ name, email: 'buyer@example.com' });
  return sell(server.operator, {
    name: 'Workspace',
    accountId,
    startDate: '2026-03-01',
    term: 12,
    billingPeriod: 'MONTHLY',
    ...input,
  });
}

const row = (page: Page, name: string | RegExp) => page.getByRole('row', { name }).waitFor();

test('a contract is amended, billed, paid, credited and rebilled', async () => {
  const { id } = await contractFor('Fernhill Studios');
  const page = await signIn(['SALES_REP', 'BILLING'], '/contracts');
  await startAmendment(page, id, '2026-04-01');
  await addChange(page, 'Change a quantity', async () => {
    await field(page, 'New quantity').fill('-3');
    await press(page, 'Add change');
    await page.locator('[data-path=amount][aria-invalid=true]').fill('15');
    // Five more seats at 12, for eleven months.
    await fact(page, 'Change in total', '+$660.00');
    await checkScreen(page, 'amend-quantity');
  });
  await row(page, 'Total $1,440.00 $2,100.00 +$660.00');
  await page.getByRole('tab', { name: 'Apr 1, 2026 $180.00' }).click();
  await applyAmendment(page);
  await fact(page, 'Total', '$2,100.00');
  await page.getByRole('link', { name: 'Version 1' }).click();
  await fact(page, 'Total', '$1,440.00');
  await checkScreen(page, 'contract-old-version');

  const invoices = await runBilling(page, id, '2026-04-01');
  expect(await invoices.count()).toBe(2);
  await checkScreen(page, 'billing-run');
  await invoices.last().click();
  await press(page, 'Record payment');
  await field(page, 'Amount').fill('180.01');
  await field(page, 'Amount').press('Enter');
  await page.getByText('Only 180.00 USD is open').waitFor();
  await checkScreen(page, 'payment');
  for (const [text, complaint] of [
    ['02/31/2026', 'Enter a day as MM/DD/YYYY.'],
    ['03/11/2026', 'or an earlier day'],
  ]) {
    await field(page, 'Received on').fill(text);
    await field(page, 'Amount').focus();
    await page.getByText(complaint).waitFor();
  }
  await confirm(page, 'Cancel');
  await recordPayment(page, '100');
  await fact(page, 'Balance', '$80.00');
  await issueCreditNote(page, '30', '<b>Late</b> start');
  await fact(page, 'Balance', '$50.00');
  await press(page, 'Reverse');
  await field(page, 'Reason').fill('Too early');
  await confirm(page, 'Reverse entry');
  await fact(page, 'Balance', '$80.00');
  await page.getByRole('link', { name: /^CR-/ }).first().click();
  await fact(page, 'Reason', '<b>Late</b> start');
  await press(page, 'Apply to an invoice');
  await page.getByRole('combobox', { name: 'Invoice' }).click();
  await page.getByRole('option', { name: '$80.00 open' }).click();
  await confirm(page, 'Apply credit');
  await fact(page, 'Left', '$0.00');
  await checkScreen(page, 'credit');

  await page.getByRole('link', { name: /^INV-/ }).last().click();
  await pickFromMenu(page, 'More', 'Credit and rebill');
  await page.getByLabel('Right price of Starter edition').fill('-1');
  await page.getByLabel('Reason').fill('Agreed price');
  await press(page, 'Credit and rebill');
  await page.locator('[data-path="prices.0"][aria-invalid=true]').waitFor();
  await checkScreen(page, 'rebill');
  await page.getByLabel('Right price of Starter edition').fill('140');
  await press(page, 'Credit and rebill');
  // The 100 that was paid counts toward the 140.
  await fact(page, 'Balance', '$40.00');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'PDF')]);
  expect(download.suggestedFilename()).toMatch(/^Invoice-INV-\d+\.pdf$/);

  await page.getByRole('link', { name: 'Open the contract' }).click();
  await page.getByText('1–3 of 3').waitFor();
  await press(page, 'Edit');
  await field(page, 'Customer ID').fill('cus_1');
  await field(page, 'Payment method ID').fill('pm_1');
  await confirm(page, 'Save changes');
  await page.getByRole('row', { name: '$140.00' }).getByRole('link').click();
  await pickFromMenu(page, 'More', 'Collect payment');
  await confirm(page, 'Collect');
  await fact(page, 'Balance', '$0.00');
  expect(stripe.taken).toEqual(['4000 cus_1 pm_1']);

  await page.goBack();
  await page.getByRole('row', { name: 'Unpaid' }).getByRole('link').click();
  stripe.meanwhile = () => Promise.resolve(429);
  await pickFromMenu(page, 'More', 'Collect payment');
  await confirm(page, 'Collect');
  await row(page, 'Pending');
  expect(await page.getByRole('button', { name: 'Record payment' }).count()).toBe(0);
  await press(page, 'Resolve by hand');
  await field(page, 'No money was taken').check();
  await checkScreen(page, 'collection');
  await confirm(page, 'Resolve');
  await pickFromMenu(page, 'More', 'Cancel invoice');
  await field(page, 'Reason').fill('Wrong address');
  await confirm(page, 'Withdraw invoice');
  await page.getByText('Canceled', { exact: true }).waitFor();
});

test('a saved amendment is edited, reverted, rebased and applied, after one that is billed in one step', async () => {
  const { id, accountId } = await contractFor('Quayside Press');
  await bill(server.operator, '2026-03-01', accountId);
  const page = await signIn(['SALES_REP', 'BILLING'], '/contracts');
  await startAmendment(page, id, '2026-09-01');
  await addChange(page, 'Cancel a line');
  await press(page, 'Save as a quote');
  await confirm(page, 'Save amendment');
  await page.getByRole('link', { name: 'Open the quote' }).waitFor();
  await row(page, 'Total $1,440.00 $720.00 -$720.00');
  await pickFromMenu(page, 'Revert a line', 'Starter edition');
  await page.getByText('No changes yet').waitFor();
  await changeQuantity(page, 'Starter edition', '20');
  await row(page, 'Total $1,440.00 $2,160.00 +$720.00');

  await startAmendment(page, id, '2026-03-01');
  await changeQuantity(page, 'Starter edition', '12');
  await applyAmendment(page, async () => {
    await page.getByRole('switch', { name: 'Invoice it now' }).check();
    await page.getByRole('dialog').getByText('$24.00').waitFor();
    await choose(page, 'Payment', 'Record a payment');
    await field(page, 'Amount').fill('20');
    await press(page, 'Apply amendment');
    await page.locator('[data-path=amount][aria-invalid=true]').waitFor();
    await checkScreen(page, 'amend-apply');
    await field(page, 'Amount').fill('24');
  });
  await row(page, /Paid .* \$24\.00 \$0\.00/);
  await page.getByRole('row', { name: 'Outdated' }).getByRole('link').click();
  await page.getByRole('button', { name: 'Rebase' }).waitFor();
  await checkScreen(page, 'amend-outdated');
  await press(page, 'Rebase');
  // Twelve seats for six months, and then twenty.
  await row(page, 'Total $1,728.00 $2,304.00 +$576.00');
  await applyAmendment(page);
  await fact(page, 'Total', '$2,304.00');
});

test('the builder makes every other kind of change', async () => {
  const { id } = await contractFor('Larkspur Labs', {
    lines: [
      { sku: 'TEAM', quantity: 5 },
      { sku: 'STARTER', quantity: 2, freeTrial: true },
      { sku: 'STORAGE', quantity: 100, term: 6 },
    ],
  });
  const page = await signIn('SALES_REP', '/contracts');
  const line = (name: string | RegExp) => choose(page, 'Line', name);
  await startAmendment(page, id);
  await addChange(page, 'End a free trial');
  await addChange(page, 'Adjust a price', () => field(page, 'Discount').fill('30'));
  await addChange(page, 'Change options', async () => {
    await field(page, /^Single sign-on/).check();
    await checkScreen(page, 'amend-options');
  });
  await addChange(page, 'Co-term a line', () => line(/storage/i));
  await addChange(page, 'Add a product', async () => {
    await choose(page, 'Product', '(ONBOARDING)');
    await field(page, 'Quantity').fill('-2');
    await press(page, 'Add change');
    await page.locator('[data-path=line] [aria-invalid=true]').fill('2');
  });
  await addChange(page, 'Swap a product', async () => {
    await line('Starter edition');
    await choose(page, 'New product', '(TEAM)');
    await field(page, /^Single sign-on/)
      .first()
      .waitFor();
    await checkScreen(page, 'amend-swap');
  });
  await addChange(page, "Move the contract's end", async () => {
    await field(page, 'Last day').fill('2027-05-31');
    await field(page, 'Last day').blur();
  });
  await addChange(page, 'Renew', () => field(page, 'Months').fill('6'));
  await addChange(page, 'Set automatic renewal');
  await addChange(page, 'Remove a line', () => line(/storage/i));
  const rate = async () => {
    await page.getByRole('combobox', { name: 'Rate' }).click();
    await page.getByRole('option').click();
  };
  await addChange(page, 'Add an offering', async () => {
    await page.getByRole('combobox', { name: 'Offering' }).click();
    await page.getByRole('option', { name: 'Launch package' }).click();
    await rate();
    await checkScreen(page, 'amend-offering');
  });
  await row(page, 'Ends Feb 28, 2027 Nov 30, 2027');
  await page.getByText('Add Launch package at the rate USD-MONTHLY').waitFor();
  await page.locator('button:focus', { hasText: 'Add a change' }).waitFor();
  await page.getByText('Needs approval by').first().waitFor();
  await checkScreen(page, 'amend');
  await page.getByRole('link', { name: 'Invoices' }).click();
  await page.getByText('This amendment is not saved.').waitFor();
  await confirm(page, 'Cancel');
  await press(page, 'Save as a quote');
  await confirm(page, 'Save amendment');
  await page.getByRole('link', { name: 'Open the quote' }).waitFor();
  const { nodes } = await server.operator.query(
    'quotes',
    { filter: { amendedContractId: id } },
    'nodes { amendment { changes { type } } }',
  );
  expect(nodes[0].amendment.changes.map(({ type }: { type: string }) => type).join(' ')).toBe(
    'CONVERT_TRIAL ADJUST_PRICE RECONFIGURE COTERM ADD SWAP UPDATE_TERM RENEW SET_AUTO_RENEW REMOVE ADD',
  );

  const launch = await contractFor('Tern Analytics', {
    lines: [],
    offerings: [{ offeringCode: 'LAUNCH', rateCode: 'USD-MONTHLY' }],
  });
  await startAmendment(page, launch.id, '2026-09-01');
  await addChange(page, 'Change a rate', async () => {
    await rate();
    await field(page, 'Starter edition').fill('12');
  });
  // Two more seats at 10, for six months.
  await row(page, /^Total .* \+\$120\.00/);
  await pickFromMenu(page, 'Revert a line', 'Starter edition');
  await page.getByText('No changes yet').waitFor();
});

test("the demo's contract, invoices, credits and usage past its allowance", async () => {
  const page = await signIn('BILLING', '/contracts');
  await row(page, 'Harborline');
  await checkScreen(page, 'contracts');
  await page.getByRole('row', { name: 'Harborline' }).getByRole('link').click();
  await row(page, 'Partially paid');
  expect(await page.getByRole('link', { name: 'Amend', exact: true }).count()).toBe(0);
  await checkScreen(page, 'contract');
  await page.getByRole('row', { name: 'Partially paid' }).getByRole('link').click();
  await press(page, 'Explain API calls');
  await page.getByText('used are included').waitFor();
  await checkScreen(page, 'invoice');

  await page.getByRole('link', { name: 'Usage' }).click();
  // October to December used 439,000, 559,000 and 679,000 of the 2,000,000, which leaves 323,000 for January.
  await row(page, '323,000 476,000 799,000 2,476,000');
  await fact(page, 'First overage', 'January 2026');
  await page.getByText('Allowance: 2,000,000').waitFor();
  await checkScreen(page, 'usage');
  await press(page, 'Reprice');
  await confirm(page, 'Reprice usage');

  await page.getByRole('link', { name: 'Invoices' }).click();
  await row(page, /Harborline.*Partially paid/);
  await checkScreen(page, 'invoices');
  await choose(page, 'Status', 'Overdue');
  await page.getByText('1–1 of 1').waitFor();

  await page.getByRole('link', { name: 'Credits' }).click();
  await row(page, 'Paid ahead');
  await checkScreen(page, 'credits');
  await press(page, 'Issue credit');
  await field(page, 'Account').first().click();
  await page.getByRole('option', { name: 'Harborline' }).click();
  await field(page, 'Kind').first().click();
  await page.getByRole('option', { name: 'Prepaid' }).click();
  await field(page, 'Amount').fill('75');
  await field(page, 'Reason').fill('A trial of more calls');
  await checkScreen(page, 'credit-issue');
  await confirm(page, 'Issue credit');
  await fact(page, 'Left', '$75.00');
  await press(page, 'Set expiry');
  await field(page, 'Reason').fill('Not needed');
  await confirm(page, 'End credit now');
  await fact(page, 'Left', '$0.00');
});

test('a partner amends an evergreen contract in its own locale, and sees no billing', async () => {
  const { operator } = server;
  const grant = {
    name: 'Reseller',
    roles: ['PARTNER'],
    partnerAccountId: await operator.account({ name: 'Reseller' }),
  };
  const partner = new Client(server.url, (await operator.mutate('apiKeyCreate', { input: grant }, 'secret')).secret);
  const accountId = await partner.account({ name: 'Nordwerk GmbH', email: 'buyer@example.com' });
  const lines = [
    { sku: 'STARTER', quantity: 100, evergreen: true },
    { sku: 'ONBOARDING', quantity: 4 },
  ];
  const { id } = await close(operator, (await partner.quote({ accountId, startDate: '2026-01-15', lines })).id);
  const { link } = await operator.mutate('userInvite', { input: { ...grant, email: 'partner@example.com' } }, 'link');
  const page = await visitor({ locale: 'de-DE' });
  await page.request.post('/auth/set-password', { data: { token: new URL(link).hash.slice(1), password: PASSWORD } });

  await startAmendment(page, id, '15.04.2026');
  await changeQuantity(page, 'Starter edition', '1.000');
  await row(page, /^MRR 1\.200,00.\$ 12\.000,00.\$/);
  expect(await page.getByText(/Next invoices|Apply now/).count()).toBe(0);
  await press(page, 'Save as a quote');
  await confirm(page, 'Save amendment');
  await page.getByRole('link', { name: 'Open the quote' }).waitFor();
  await page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link').last().click();
  await page.getByRole('heading', { name: 'Open amendments' }).waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
  await checkScreen(page, 'contract-evergreen');
});
