import { expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import { checkScreen, useConsole } from './console.js';

const { server, signIn } = useConsole();

test('a rep creates, edits and deletes an account', async () => {
  const owner = await server.newTenant();
  await owner.account({ name: 'Harbour Group' });
  const page = await signIn('SALES_REP', '/accounts/new', { owner });
  const press = (name: string) => page.getByRole('button', { name }).click();
  await page.getByLabel('Name').fill('Harbour Freight');
  await page.getByRole('combobox', { name: 'Country' }).fill('Germ');
  await page.getByRole('option', { name: 'Germany' }).click();
  await page.getByLabel('Currency').fill('Euro');
  await page.getByPlaceholder('Type to search').fill('group');
  await page.getByRole('option', { name: 'Harbour Group' }).click();
  await press('Create account');
  await page.locator('[data-path=currency][aria-invalid=true]').fill('EUR');
  await press('Create account');
  await page.getByRole('link', { name: 'Harbour Group' }).waitFor();
  await checkScreen(page, 'account');

  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await page.getByLabel('Name').fill('Harbour Lines');
  await press('Save changes');
  await page.getByRole('heading', { name: 'Harbour Lines' }).waitFor();
  await press('Delete');
  await page.getByRole('dialog').waitFor();
  await checkScreen(page, 'account-delete');
  await press('Delete account');
  await page.getByText('1–1 of 1').waitFor();
  expect(await owner.query('accounts', {}, 'nodes { name }')).toEqual({ nodes: [{ name: 'Harbour Group' }] });
});

test('the page and the search of a list survive a reload', async () => {
  const owner = await server.newTenant();
  for (let i = 10; i < 40; i++) await owner.account({ name: `Customer ${i}`, country: 'FR' });
  const page = await signIn('VIEWER', '/accounts', { owner });
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByText('26–30 of 30').waitFor();
  await page.reload();
  await page.getByRole('link', { name: 'Customer 35' }).waitFor();
  await checkScreen(page, 'accounts');
  await page.getByRole('searchbox').fill('Customer 12');
  await page.getByText('1–1 of 1').waitFor();
  await page.reload();
  expect(await page.getByRole('searchbox').inputValue()).toBe('Customer 12');
});

test('an account has a tax ID and custom fields, and leads to its quotes, contracts and invoices', async () => {
  const owner = await server.newTenant();
  await owner.products(monthly('SEAT', 10));
  for (const input of [
    { code: 'account.segment', label: 'Segment', type: 'TEXT', allowedValues: ['SMB', 'Enterprise'] },
    { code: 'account.headCount', type: 'NUMBER' },
    { code: 'account.reference', label: 'Gives references', type: 'BOOLEAN' },
  ])
    await owner.mutate('customFieldCreate', { input });
  const accountId = await owner.account({ customFields: { tags: ['Port', 'Rail'], legacy: 'Old' } });
  const { id } = await owner.quote({ accountId, startDate: '2026-03-01', lines: [line('SEAT', 5)] });
  for (const step of ['quoteSubmit', 'quoteSend', 'quoteAccept']) await owner.mutate(step, { id });
  await owner.mutate('billingRun', { input: { targetDate: '2026-03-10' } });

  const page = await signIn('SALES_REP', `/accounts/${accountId}/edit`, { owner });
  await page.getByLabel('Tax ID').fill('DE123456789');
  await page.getByLabel('Head count').pressSequentially('1,200.05');
  for (const [label, name] of [
    ['Segment', 'SMB'],
    ['Gives references', 'No'],
  ]) {
    await page.getByRole('combobox', { name: label }).click();
    await page.getByRole('option', { name, exact: true }).click();
  }
  await page.getByLabel('Legacy').clear();
  await page.getByLabel('Key of another field').fill('salesRegion');
  await page.keyboard.press('Enter');
  await page.getByLabel('Sales region').fill('North');
  await checkScreen(page, 'account-edit');
  await page.getByRole('button', { name: 'Save changes' }).click();
  for (const name of ['contracts', 'invoices']) {
    const link = page.getByRole('link', { name: `All ${name} (1)` });
    expect(await link.getAttribute('href')).toBe(`/console/${name}?account=${accountId}`);
  }
  expect(await page.getByRole('table', { name: 'Quotes' }).getByRole('link').getAttribute('href')).toBe(
    `/console/quotes/${id}`,
  );
  await checkScreen(page, 'account-full');
  await page.getByRole('link', { name: 'All quotes (1)' }).click();
  await page.getByText('1–1 of 1').waitFor();
  await checkScreen(page, 'account-quotes');
  expect(await owner.query('account', { id: accountId }, 'taxId customFields')).toEqual({
    taxId: 'DE123456789',
    customFields: {
      tags: ['Port', 'Rail'],
      segment: 'SMB',
      headCount: 1200.05,
      reference: false,
      salesRegion: 'North',
    },
  });
});
