import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { openShop } from '../quotes/shop.js';
import { applyAmendment, changeQuantity, fact, issueCreditNote, runBilling, startAmendment } from './billing-steps.js';
import { checkScreen, PASSWORD, useConsole } from './console.js';
import {
  acceptAsBuyer,
  act,
  approveQuote,
  buildBundleQuote,
  choose,
  drawerOf,
  liveTotal,
  press,
  sendQuote,
} from './quote-steps.js';

const { server, signIn, visitor } = useConsole();
const LONG = 300_000;
const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const saved = (id: string, selection: string) => server.operator.query('quote', { id }, selection);
const shownId = (page: Page) => /quotes\/([^/?]+)/.exec(page.url())![1]!;

test(
  'a bundle quote is built, approved by another user, accepted, amended, billed and credited',
  async () => {
    const rep = await signIn('SALES_REP');
    const id = await buildBundleQuote(rep, 'Harbour Freight', (step) => checkScreen(rep, `wizard-${step}`));
    expect(await drawerOf(rep).getByRole('button', { name: 'Approve' }).count()).toBe(0);

    await openTab(rep, 'Lines');
    await checkScreen(rep, 'quote-lines');
    await rep.getByRole('button', { name: 'explain the price of Enterprise edition' }).click();
    const waterfall = await rep.getByRole('table', { name: 'Price waterfall' }).innerText();
    expect(waterfall).toMatch(/\$58,800\.00.*-\$5,880\.00.*-\$15,876\.00.*Total price.*\$37,044\.00/s);
    await checkScreen(rep, 'quote-waterfall');
    await rep.keyboard.press('Escape');
    await openTab(rep, 'Document');
    await drawerOf(rep).getByText('PO-7').waitFor();
    await checkScreen(rep, 'quote-document');
    const [download] = await Promise.all([rep.waitForEvent('download'), press(rep, 'Download PDF')]);
    expect(download.suggestedFilename()).toMatch(/Q-2026-\d+.*\.pdf/);

    const approver = await signIn('APPROVER');
    await approver.getByText('2 quotes wait').waitFor();
    await checkScreen(approver, 'quotes');
    await approveQuote(approver, 'Harbour Freight');
    await openTab(approver, 'Approvals');
    await drawerOf(approver).getByText('A first order.').waitFor();
    await checkScreen(approver, 'quote-approvals');
    await approver.keyboard.press('Escape');
    await drawerOf(approver).waitFor({ state: 'hidden' });

    const link = await sendQuote(rep, id);
    await checkScreen(rep, 'quote-sent');
    await acceptAsBuyer(await visitor(), link);
    await rep.reload();
    await rep.getByRole('link', { name: 'View contract' }).waitFor();
    expect(await saved(id, 'status contract { totalPrice purchaseOrder account { name } }')).toEqual({
      status: 'CONVERTED',
      contract: { totalPrice: '47124.00', purchaseOrder: 'PO-7', account: { name: 'Harbour Freight' } },
    });

    // From the first day, 90 seats: (90 × 49 less 10%, 90 × 8 and 400) less 30% is 3,562.30 a month.
    const { contract } = await saved(id, 'contract { id startDate }');
    const admin = await signIn('ADMIN');
    await startAmendment(admin, contract.id, contract.startDate);
    await changeQuantity(admin, 'Enterprise edition', '90');
    await applyAmendment(admin, () => admin.getByText('This skips an approval').waitFor());
    await fact(admin, 'Total', '$42,747.60');

    const finance = await signIn('BILLING');
    await (await runBilling(finance, contract.id, contract.startDate)).click();
    // The seats are billed by the year and their options by the month: 33,339.60 + 784.
    await fact(finance, 'Balance', '$34,123.60');
    await issueCreditNote(finance, '123.60', 'A late start');
    await fact(finance, 'Balance', '$34,000.00');
  },
  LONG,
);

test(
  'an edit keeps what was asked, explains a lapsed override, and makes a revision',
  async () => {
    const lines = [{ sku: 'DATA-PLATFORM', addOns: [{ sku: 'DB-STANDARD', quantity: 6 }] }];
    const { id } = await server.operator.quote({
      name: 'Databases',
      startDate: '2026-04-01',
      lines: [...lines, { sku: 'ANALYTICS', quantity: 10, priceOverride: 700 }],
    });
    await server.operator.mutate('quoteSubmit', { id });
    const page = await signIn('SALES_REP', `/quotes/${id}/edit?step=configure`);
    const analytics = page.getByRole('region', { name: 'Analytics' });
    const total = (amount: string) => analytics.getByRole('button', { name: `${amount}: explain` }).waitFor();
    await total('$700.00');
    await analytics.getByLabel('Quantity').fill('-1');
    await analytics.locator('[aria-invalid=true]').fill('20');
    await total('$1,440.00');
    await page.getByRole('list', { name: 'Messages' }).getByText(/700/).waitFor();
    await press(page, 'Undo');
    await expect.poll(() => analytics.getByLabel('Quantity').inputValue()).not.toBe('20');
    await press(page, 'Redo');

    // 20 users for three months, then 30 for nine, at 6.
    await press(analytics, 'Ramp, dates and tags');
    await press(analytics, 'Add a ramp step');
    await analytics.getByLabel('Step 1 quantity').fill('30');
    await total('$1,980.00');
    // 700 GB are two started hundreds above 500: (400 + 2 × 15) × 12.
    const custom = page.getByRole('group', { name: 'Custom database' });
    await custom.getByRole('checkbox').check();
    await press(custom, 'Adjust');
    await custom.getByLabel('Disk').fill('700');
    await custom.getByText('$5,160.00').waitFor();
    await choose(page, 'Add an offering', 'Launch');
    await page.getByLabel('Quantity of Starter edition').fill('20');
    await page.getByRole('region', { name: 'Launch package' }).getByText('$2,400.00').waitFor();
    await checkScreen(page, 'wizard-edit');

    await press(page, 'Next');
    const row = page.getByRole('group', { name: 'Analytics' });
    await row.getByLabel('Total price').fill('1900');
    await row.getByText('$1,900.00').waitFor();
    await checkScreen(page, 'wizard-edit-price');
    await page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link', { name: 'Quotes' }).click();
    await press(page.getByRole('dialog', { name: 'Leave without saving?' }), 'Cancel');
    await press(page, 'Save as draft');
    await openTab(page, 'Activity');
    await page
      .getByRole('table', { name: 'Comparison' })
      .getByRole('row', { name: /^Analytics.*Updated.*700\.00.*1,900\.00/ })
      .waitFor();
    await checkScreen(page, 'quote-activity');
    expect(await saved(id, 'status revision')).toEqual({ status: 'DRAFT', revision: 2 });
  },
  LONG,
);

test(
  'the inbox finds a quote, which becomes a template and then a new draft',
  async () => {
    const page = await signIn('SALES_REP', '/quotes');
    await press(page, 'Draft');
    await press(page, 'Sent');
    await page.getByRole('searchbox').fill('fernhill');
    await page.getByText('1–1 of 1').waitFor();
    await page.getByRole('row', { name: 'Fernhill' }).getByRole('link').click();
    await act(page, 'Save as template', 'Save template', { 'Template name': 'Launch' });

    await page.goto('/console/quotes/new');
    await press(page, 'Next');
    await page.getByText('Choose a customer.').waitFor();
    await choose(page, 'Customer', 'Tidewater');
    await page.getByLabel('Quote name').fill('Second try');
    await choose(page, 'Template', 'Launch');
    await checkScreen(page, 'wizard-template');
    await press(page, 'Use template');
    // 10 × 10 × 12, and 8 hours at 120.
    await liveTotal(page, '$2,160.00');
    await press(page, 'Save as draft');
    await drawerOf(page).waitFor();
    const id = shownId(page);
    expect(await saved(id, 'name totalPrice')).toEqual({ name: 'Second try', totalPrice: '2160.00' });
    await act(page, 'Delete', 'Delete draft');
    expect(await saved(id, 'name')).toBeNull();
  },
  LONG,
);

test(
  'an amendment shows before and after, and is edited on its contract',
  async () => {
    const api = server.operator;
    const won = await api.quote({ startDate: '2026-01-01', lines: [{ sku: 'ANALYTICS', quantity: 10 }] });
    for (const step of ['quoteSubmit', 'quoteSend']) await api.mutate(step, { id: won.id });
    const { contract } = (
      await api.mutate('quoteAccept', { id: won.id }, 'quote { contract { id subscriptions { id } } }')
    ).quote;
    const changes = [
      { updateQuantity: { subscriptionId: contract.subscriptions[0].id, quantity: 15 } },
      { add: { sku: 'ONBOARDING' } },
    ];
    const { quote } = await api.mutate(
      'amendmentCreate',
      { input: { contractId: contract.id, effectiveDate: '2026-07-01', changes } },
      'quote { id }',
    );

    const page = await signIn('SALES_REP', `/quotes/${quote.id}?tab=lines`);
    // Five more users for six months, at 6.
    expect(
      await drawerOf(page)
        .getByRole('row', { name: /^Analytics/ })
        .innerText(),
    ).toMatch(/Updated.*10 → 15.*\$720\.00.*\$900\.00.*\+\$180\.00/s);
    expect(await page.getByRole('link', { name: 'Edit', exact: true }).getAttribute('href')).toBe(
      `/console/contracts/${contract.id}/amend?quote=${quote.id}`,
    );
    await checkScreen(page, 'quote-amendment');
  },
  LONG,
);

test(
  'a partner quotes from the published catalog',
  async () => {
    const partner = await server.operator.account({ name: 'Reseller', priceBookCode: 'RESELLER' });
    const page = await visitor();
    const input = {
      email: 'sales@reseller.example',
      name: 'Reseller sales',
      roles: ['PARTNER'],
      partnerAccountId: partner,
    };
    const { link } = await server.operator.mutate('userInvite', { input }, 'link');
    await page.request.post('/auth/set-password', { data: { token: new URL(link).hash.slice(1), password: PASSWORD } });
    await page.goto('/console');
    await page.getByText('No quotes yet').waitFor();
    await page.getByRole('link', { name: 'New quote' }).click();
    await page.getByText('New prospect').click();
    for (const label of ['Company', "Buyer's name", 'Quote name']) await page.getByLabel(label).fill('Retail');
    await page.getByLabel("Buyer's email").fill('buy@example.com');
    await press(page, 'Next');
    await choose(page, 'Add a product', 'Team edition');
    await page.getByRole('checkbox', { name: 'Single sign-on' }).check();
    // (23 + 4) × 12
    await liveTotal(page, '$324.00');
    await press(page, 'Save as draft');
    await drawerOf(page).getByText('$324.00').first().waitFor();
  },
  LONG,
);

test(
  "a role of the workspace's own rejects from its queue, and the rep reads why",
  async () => {
    const owner = await openShop(server);
    await owner.mutate('approvalRuleCreate', {
      input: { name: 'Large', type: 'TOTAL_ACV', threshold: 100, role: 'LEGAL' },
    });
    const { id } = await owner.quote({ lines: [{ sku: 'SUITE' }] });
    await owner.mutate('quoteSubmit', { id });
    const legal = await signIn('LEGAL', '/', { owner });
    await legal.getByText('$1,440.00').first().waitFor();
    await checkScreen(legal, 'approvals');
    await press(legal, 'Reject');
    await press(legal, 'Reject quote');
    await legal.locator('[aria-invalid=true]').fill('The liability is unlimited.');
    await press(legal, 'Reject quote');
    await legal.getByText('Nothing waits for you').waitFor();

    const rep = await signIn('SALES_REP', `/quotes/${id}`, { owner });
    await drawerOf(rep).getByText('The liability is unlimited.').waitFor();
    await act(rep, 'Clone', 'Clone quote', { 'Name of the copy': 'With a cap' });
    await rep.getByRole('dialog', { name: /With a cap.*Draft/ }).waitFor();
  },
  LONG,
);
