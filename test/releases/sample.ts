// The data that a release stores. data.test.ts works on with the second tenant's, so add to that and change none of it.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { hashSecret } from '../../src/access/api-key.js';
import { amend, draft, seats, sub } from '../amendments/support.js';
import { Receiver } from '../events/receiver.js';
import { ALLOW_LOOPBACK } from '../events/support.js';
import { addPlugin, BEFORE, forEachItem, NEW_QUOTE } from '../plugins/support.js';
import { bill, pay, sell } from '../support/billing.js';
import { line, monthly, UNITS } from '../support/catalog.js';
import { Client } from '../support/client.js';
import { StripeStandIn } from '../support/paying-server.js';
import { TestServer } from '../support/server.js';
import { Meter, metered } from '../usage/support.js';
import { Browser, invite, signedIn } from '../users/support.js';

export const RECORDED_AT = '2026-03-10T12:00:00.000Z';

/** These stand in the stored rows for the secrets that the server made. */
export const TEST_ONLY = {
  keys: { default: 'test-only-operator-key', second: 'test-only-key-of-the-second-tenant' },
  linkToken: '0'.repeat(64),
  webhookSecret: `whsec_${btoa('test-only-webhook-secret')}`,
};

const YEAR = { startDate: '2026-01-01', term: 12, billingPeriod: 'MONTHLY' };

/** A server with a row in every table, and a function that swaps the secrets in its rows for those of `TEST_ONLY`. */
export async function startSample() {
  const [server, stripe, receiver] = [new TestServer(), new StripeStandIn(), new Receiver()];
  await once(stripe.http.listen(0, '127.0.0.1'), 'listening');
  await receiver.start();
  const STRIPE_API_URL = `http://127.0.0.1:${(stripe.http.address() as AddressInfo).port}`;
  server.now = RECORDED_AT;
  await server.start({ demo: true, settings: { ...ALLOW_LOOPBACK, STRIPE_SECRET_KEY: 'sk_test_x', STRIPE_API_URL } });
  onTestFinished(async () => {
    await server.stop();
    await receiver.stop();
    stripe.http.closeAllConnections();
    stripe.http.close();
  });

  const { operator } = server;
  await addQuotes(operator);
  await addBilling(operator);
  await addPeople(operator);
  const input = { slug: 'second', name: 'Second', currency: 'EUR', timeZone: 'Europe/Berlin' };
  const second = new Client(server.url, (await operator.mutate('tenantCreate', { input }, 'secret')).secret, 'second');
  const linkToken = await addSecondBusiness(second);

  // One delivery is made, and one is left waiting.
  await receiver.subscribe(second, ['ACCOUNT_CREATED']);
  await second.account({ name: 'Announced Ltd' });
  await server.runJobs();
  await second.account({ name: 'Unannounced Ltd' });

  const disguise = (rows: string) =>
    rows
      .replace(hashSecret(operator.key), hashSecret(TEST_ONLY.keys.default))
      .replace(hashSecret(second.key), hashSecret(TEST_ONLY.keys.second))
      .replace(hashSecret(linkToken), hashSecret(TEST_ONLY.linkToken))
      .replace(/whsec_[\w+/=]+/g, TEST_ONLY.webhookSecret);
  return { server, owners: [operator, second], disguise };
}

/** A revised quote with a decided approval, and a template of it. */
async function addQuotes(owner: Client) {
  const accountId = await owner.account({ name: `Société d'Exemple; "Ω"`, customFields: { segment: 'SMB' } });
  const { id, lines } = await owner.quote(
    { ...YEAR, accountId, discountPercent: 30, lines: [line('TEAM', 10, { addOns: [{ sku: 'SSO' }] })] },
    'lines { id }',
  );
  await owner.mutate('quoteSubmit', { id });
  await (await owner.as('APPROVER')).mutate('quoteApprove', { id, comment: 'A first order.\nNot again.' });
  await owner.mutate('quoteLineUpdate', { id, lineId: lines[0].id, input: { quantity: 60 } });
  await owner.mutate('quoteTemplateCreate', { input: { name: 'Team', quoteId: id }, idempotencyKey: 'template' });
}

/** Invoices that are collected, rebilled and cancelled, a renewal, an amendment in draft, and a checkout. */
async function addBilling(owner: Client) {
  const contract = await sell(owner, { ...YEAR, lines: [line('STARTER', 10)] });
  const { accountId, billGroupId } = contract;
  const [collected, rebilled, cancelled] = (await bill(owner, '2026-03-01', accountId)).invoices;
  const method = { gatewayCustomerId: 'cus_test', gatewayPaymentMethodId: 'pm_test' };
  await owner.mutate('billGroupUpdate', { id: billGroupId, input: method });
  await owner.mutate('invoiceCollect', { invoiceId: collected.id });
  await owner.mutate('invoiceCancel', { id: cancelled.id, reason: 'Sent too early' });
  const corrections = [{ lineId: rebilled.lines[0].id, totalPrice: '99.99' }];
  await owner.mutate('invoiceRebill', { input: { invoiceId: rebilled.id, corrections, reason: 'A wrong price' } });
  await owner.mutate('creditIssue', {
    input: { accountId, type: 'PREPAID', amount: '12345678901234.56', expiresOn: '2026-12-31', reason: 'The most' },
  });
  await amend(owner, contract, [{ renew: { ...sub(contract), term: 12 } }], '2027-01-01');
  await draft(owner, contract, [seats(contract, 12)], '2026-06-01');

  const offerings = [{ offeringCode: 'LAUNCH', rateCode: 'USD-MONTHLY' }];
  await owner.mutate('checkoutCreate', { input: { accountId, term: 1, autoRenew: true, offerings } });
}

/** A partner with a quote, a user who is signed in, one who is invited, and a failed sign-in. */
async function addPeople(owner: Client) {
  const partnerAccountId = await owner.account({ name: 'Example Reseller', priceBookCode: 'RESELLER' });
  const partner = await owner.as('PARTNER', { partnerAccountId });
  await partner.quote({ ...YEAR, lines: [line('TEAM', 10)] });
  await signedIn(owner, 'ADMIN');
  await invite(owner, 'VIEWER');
  await new Browser(owner).signIn('viewer@example.com');
}

/** Three quotes, an amendment and three invoices. It gives the token of the sent quote's link. */
async function addSecondBusiness(owner: Client) {
  await owner.catalog({
    units: [...UNITS, { name: 'GB', quantityDimension: 'GB' }],
    taxRates: [{ taxCode: 'STANDARD', country: 'DE', percent: 19 }],
    products: [monthly('SEAT', 10, { taxCode: 'STANDARD' }), metered('DATA', 2, { taxCode: 'STANDARD' })],
  });
  await owner.publish('SEAT');
  const rule = 'if (item.quantity >= 20) $$updatedLineItems.push({ id: item.id, netSalesPrice: 9 });';
  await addPlugin(owner, 'Volume rate', BEFORE, forEachItem(rule), NEW_QUOTE);

  const accountId = await owner.account({ country: 'DE', email: 'buyer@example.com' });
  const contract = await sell(owner, { ...YEAR, accountId, lines: [line('SEAT', 5), line('DATA')] });
  await amend(owner, contract, [seats(contract, 8)], '2026-02-01');
  const data = new Meter(owner, contract);
  await data.use({ '2026-01-10': 10, '2026-02-10': 20, '2026-03-05': 7 });
  await pay(owner, (await bill(owner, '2026-03-01')).invoices[0]);

  await owner.quote({ ...YEAR, accountId, name: 'Draft', lines: [line('SEAT', 3)] });
  const { id } = await owner.quote({ ...YEAR, accountId, name: 'Sent', lines: [line('SEAT', 2)] });
  await owner.mutate('quoteSubmit', { id });
  const { acceptanceUrl } = await owner.mutate('quoteSend', { id }, 'acceptanceUrl');

  await owner.products(monthly('SEAT', 12), metered('DATA', 3));
  await owner.mutate('usageReprice', { subscriptionId: data.id });
  return acceptanceUrl.split('/').at(-1) as string;
}
