import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test } from 'vitest';
import { Receiver } from '../events/receiver.js';
import { line, monthly } from '../support/catalog.js';
import { Client } from '../support/client.js';
import { checkScreen, PASSWORD, useConsole } from './console.js';

const { server, signIn, visitor } = useConsole({ WEBHOOK_ALLOW_PRIVATE: 'true' });

function handsOn(page: Page) {
  const field = (label: string) =>
    page.getByLabel(new RegExp(`^${label}( \\*)?$`)).and(page.locator('input, textarea'));
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  return {
    field,
    press,
    follow: (name: string) => page.getByRole('main').getByRole('link', { name }).first().click(),
    see: (text: string | RegExp) => page.getByText(text).first().waitFor(),
    async choose(label: string, name: string | RegExp) {
      await field(label).click();
      await page.getByRole('option', { name }).first().click();
    },
    /** Clears the notices first, so that they hide nothing. */
    async check(name: string) {
      await page.evaluate(
        "document.querySelectorAll('.mantine-Notification-closeButton').forEach((each) => each.click())",
      );
      await checkScreen(page, `settings-${name}`);
    },
  };
}

test('an admin invites and manages a user, who changes their password', async () => {
  const owner = await server.newTenant();
  const page = await signIn('ADMIN', '/settings', { owner });
  const { field, press, follow, see, check } = handsOn(page);
  await see('Audit trail');
  await check('home');
  await follow('Users');
  await follow('Invite user');
  await field('Email').fill('desk@example.com');
  await field('Name').fill('Deal desk lead');
  await press('Invite');
  await see('Give at least one role.');
  expect(await field('Owner').count()).toBe(0);
  await field('Sales rep').check();
  await field('Roles of your own').fill('deal desk');
  await page.keyboard.press('Enter');
  await check('user-new');
  await press('Invite');
  const link = await field('One-time link').inputValue();
  await check('user-link');
  await press('Done');
  await see('Sales rep, Deal desk');
  await check('users');

  const guest = await visitor({ expectedErrors: /401/ });
  const user = handsOn(guest);
  await guest.goto(link);
  expect(await user.field('Workspace').inputValue()).toBe(owner.slug);
  await user.check('welcome');
  await user.field('Password').fill(PASSWORD);
  await user.press('Save and sign in');
  await guest.getByRole('link', { name: 'Settings' }).click();
  await user.follow('Your password');
  await user.field('Current password').fill('not the password');
  for (const label of ['New password', 'Repeat it']) await user.field(label).fill('another long password');
  await user.press('Change password');
  await user.see('This is not your current password.');
  await user.check('password');
  await user.field('Current password').fill(PASSWORD);
  await user.press('Change password');
  await user.see('Password changed');
  await user.follow('Workspace');
  expect(await user.field('Name').isDisabled()).toBe(true);
  await user.check('read-only');

  await follow('Deal desk lead');
  await page.getByRole('button', { name: 'Revoke sessions' }).waitFor();
  await check('user');
  await follow('Edit');
  await field('Approver').check();
  await press('Save changes');
  await press('Revoke sessions');
  await press('Sign out everywhere');
  await see('Signed out everywhere');
  await guest.reload();
  await guest.getByRole('heading', { name: 'Sign in' }).waitFor();
  await press('Reset password');
  await press('Make link');
  expect(await field('One-time link').inputValue()).toContain('/console/welcome#');
  await press('Done');
  await press('Disable');
  await press('Disable user');
  await see('User disabled');
  expect((await owner.query('users', { search: 'desk@' }, 'nodes { status roles }')).nodes).toEqual([
    { status: 'DISABLED', roles: ['SALES_REP', 'APPROVER', 'DEAL_DESK'] },
  ]);

  await page.goto('/console/settings/audit');
  await see('User disabled');
  await check('audit');
  await follow('User updated');
  await page.getByRole('table', { name: 'Changes' }).getByText('Sales rep, Approver, Deal desk').waitFor();
  await check('audit-entry');
  await page.getByRole('link', { name: 'See the whole history' }).click();
  await see('Of one record');
  await handsOn(page).choose('Event', 'User password set');
  await see('1–2 of 2');
});

test('an owner sets up keys, rules, tax, a billing entity and the workspace', async () => {
  const owner = await server.newTenant();
  const page = await signIn('OWNER', '/settings/keys/new', { owner });
  const { field, press, follow, see, choose, check } = handsOn(page);
  await field('Name').fill('Meter feed');
  await field('Metering').check();
  await field('Last day').fill('2099-12-31');
  await field('Name').click();
  await check('key-new');
  await press('Create key');
  const key = new Client(server.url, await field('Secret').inputValue(), owner.slug);
  expect(await key.query('viewer', {}, 'roles')).toEqual({ roles: ['METERING'] });
  await press('Done');
  await see('Dec 31, 2099, 11:59 PM');
  expect(await page.content()).not.toContain(key.key);
  await check('keys');
  await page.getByRole('row', { name: 'Meter feed' }).getByRole('button', { name: 'Revoke' }).click();
  await press('Revoke key');
  await see('Key revoked');
  expect((await key.send('{ viewer { id } }')).data).toBeUndefined();

  await page.goto('/console/settings/approval-rules');
  await see('No approval rules yet');
  await check('rules-empty');
  await follow('New rule');
  await field('Name').fill('Deep discount');
  await field('Approver').fill('Viewer');
  await field('Applies above').fill('20');
  await press('Create rule');
  await see('The role VIEWER cannot approve.');
  await check('rule');
  await field('Approver').fill('Deal desk');
  await press('Create rule');
  await see('Discount is above 20%');
  await check('rules');
  await follow('Deep discount');
  await choose('Looks at', 'A condition of your own');
  await field('Condition').fill('quote.term > 36 && customer.country != "US"');
  await press('Save changes');
  await see('Rule saved');
  expect((await owner.query('approvalRules', {}, 'nodes { type role }')).nodes).toEqual([
    { type: 'CUSTOM', role: 'DEAL_DESK' },
  ]);

  await page.goto('/console/settings/tax-rates/new');
  await field('Tax code').fill('SOFTWARE');
  await choose('Country', 'Germany');
  await field('Rate').fill('16');
  await press('Create tax rate');
  await follow('SOFTWARE');
  await field('Rate').fill('19');
  await check('tax-rate');
  await press('Save changes');
  await page.getByRole('row', { name: /Germany.*19%/ }).waitFor();
  await check('tax-rates');
  await follow('SOFTWARE');
  await press('Delete');
  await press('Delete tax rate');
  await see('No tax rates yet');

  await page.goto('/console/settings/billing-entities/new');
  await field('Legal name').fill('Harbour Software GmbH');
  await field('Code').fill('DE');
  const picture = new PNG({ width: 120, height: 40 });
  picture.data.fill(Buffer.from([47, 85, 200, 255]));
  const logo = PNG.sync.write(picture);
  const upload = (buffer: Buffer) =>
    page.locator('input[type=file]').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await upload(Buffer.alloc(300 * 1024));
  await see('Choose a picture of at most');
  await upload(logo);
  await page.getByAltText('The logo').waitFor();
  await check('entity');
  await press('Create billing entity');
  await page.getByRole('row', { name: /Harbour Software.*Default/ }).waitFor();
  await check('entities');
  expect((await owner.query('billingEntities', {}, 'nodes { logo }')).nodes).toEqual([
    { logo: `data:image/png;base64,${logo.toString('base64')}` },
  ]);

  await page.goto('/console/settings/workspace');
  await field('Name').fill('Harbour Group');
  await choose('Time zone', 'Europe/Berlin');
  await field('Require an opportunity').check();
  await check('workspace');
  await press('Save changes');
  await page.getByRole('navigation', { name: 'Main' }).getByText('Harbour Group').waitFor();
  expect(await owner.query('viewer', {}, 'tenant { timeZone requireOpportunityId }')).toEqual({
    tenant: { timeZone: 'Europe/Berlin', requireOpportunityId: true },
  });
});

test('an admin tries a plugin on a quote and on an amendment, and saves it', async () => {
  const owner = await server.newTenant();
  await owner.products(monthly('SEAT', 10));
  await owner.publish('SEAT');
  const { id } = await owner.quote({ startDate: '2026-01-01', lines: [line('SEAT', 5)] });
  for (const step of ['quoteSubmit', 'quoteSend', 'quoteAccept']) await owner.mutate(step, { id });
  const page = await signIn('ADMIN', '/settings/plugins/new', { owner });
  const { field, press, see, choose, check } = handsOn(page);
  const priced = (figures: RegExp) => page.getByRole('row', { name: figures }).waitFor();
  await field('Name').fill('Volume rate');
  await field('Code').fill('for (');
  await press('Create plugin');
  await see('Compiling the code');
  await field('Code').fill("console.debug('got here');\nthrow new Error('No rate');");
  await choose('Product', /SEAT/);
  await field('Quantity').fill('20');
  await press('Run');
  await page.getByRole('alert').getByText('No rate').waitFor();
  expect(await page.getByRole('group', { name: 'Logs' }).textContent()).toBe('got here');
  await field('Code').fill(
    "for (const { id, quantity } of $$headerObject.lineItems) {\n  console.debug('seats', quantity);\n  $$updatedLineItems.push({ id, netSalesPrice: 8 });\n}",
  );
  await press('Run');
  // 20 × 12 months, at 8 in place of 10.
  await priced(/-\$480\.00 \$1,920\.00/);
  expect(await page.getByRole('group', { name: 'Logs' }).textContent()).toBe('seats 20');
  await check('plugin');

  await choose('Runs on', 'Amendments');
  await choose('Contract', /Deal/);
  await choose('Subscription', /SEAT/);
  await field('Effective').fill('2026-07-01');
  await field('Order').fill('5');
  await press('Run');
  // 5 seats: the first year at 10, and its renewal at 8.
  await priced(/-\$120\.00 \$1,080\.00/);
  await check('plugin-amendment');
  await press('Create plugin');
  await page.getByRole('row', { name: /Volume rate Amendments and renewals.* 5/ }).waitFor();
  await check('plugins');
});

test('an admin adds a webhook, and sends a refused delivery again', async () => {
  const receiver = new Receiver();
  await receiver.start();
  onTestFinished(async () => void (await receiver.stop()));
  const owner = await server.newTenant();
  const page = await signIn('ADMIN', '/settings/webhooks/new', { owner });
  const { field, press, follow, see, choose, check } = handsOn(page);
  await field('URL').fill(`${receiver.url}/hook`);
  await choose('Events', 'Account created');
  await field('Description').fill('CRM sync');
  await check('webhook-new');
  await press('Create webhook');
  const firstSecret = await field('Secret').inputValue();
  await press('Done');
  await see('No deliveries yet');
  await press('New secret');
  await press('Replace secret');
  const secret = await field('Secret').inputValue();
  expect(secret).not.toBe(firstSecret);
  await press('Done');

  receiver.answers.push(503);
  await owner.account();
  await server.runJobs();
  await press('Refresh');
  await see('HTTP 503');
  await check('webhook');
  await follow('Account created');
  await press('Send again');
  await see('Queued to be sent again');
  await server.runJobs();
  await page.getByRole('dialog').getByText('HTTP 204').waitFor();
  await check('delivery');
  const [first, second] = receiver.take();
  expect(second.body).toBe(first.body);
  const sentAt = new Date(Number(second.headers['webhook-timestamp']) * 1000);
  expect(second.headers['webhook-signature']).toBe(
    new Webhook(secret).sign(second.headers['webhook-id'], sentAt, second.body),
  );
  await page.goto('/console/settings/webhooks');
  await see('CRM sync');
  await check('webhooks');
});
