import { expect, test } from 'vitest';
import { checkScreen, useConsole } from './console.js';

const { server, signIn } = useConsole();

test('a rep creates, edits and deletes an account', async () => {
  const owner = await server.newTenant();
  await owner.account({ name: 'Harbour Group' });
  const page = await signIn('SALES_REP', '/accounts/new', { owner });
  const press = (name: string) => page.getByRole('button', { name }).click();
  await page.getByLabel('Name').fill('Harbour Freight');
  await page.getByLabel('Country').fill('Germany');
  await page.getByPlaceholder('Type to search').fill('group');
  await page.getByRole('option', { name: 'Harbour Group' }).click();
  await press('Create account');
  await page.locator('[data-path=country][aria-invalid=true]').fill('DE');
  await press('Create account');
  await page.getByRole('link', { name: 'Harbour Group' }).waitFor();
  await checkScreen(page, 'account');

  await page.getByRole('link', { name: 'Edit' }).click();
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
