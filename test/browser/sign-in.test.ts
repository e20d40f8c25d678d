import { expect, test } from 'vitest';
import { checkScreen, PASSWORD, useConsole } from './console.js';

const { server, visitor, invite, signIn } = useConsole();
/** The first screen may still be loading when its session ends. */
const SIGNING_OUT = { expectedErrors: /401/ };

test('an invited user sets a password, signs out, and signs in at a deep link', async () => {
  const { email, link } = await invite('SALES_REP');
  const page = await visitor(SIGNING_OUT);
  const password = page.getByLabel('Password', { exact: true });
  await page.goto(link);
  await password.fill('short');
  await password.press('Enter');
  await page.getByText('Choose a password of').waitFor();
  await checkScreen(page, 'welcome');
  await password.fill(PASSWORD);
  await password.press('Enter');
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();

  await page.goto('/console/accounts/new');
  await page.getByLabel('Email').fill(email);
  await password.fill('not the password');
  await password.press('Enter');
  expect(await page.getByRole('alert').textContent()).toContain('is wrong');
  await checkScreen(page, 'sign-in');
  await password.fill(PASSWORD);
  await password.press('Enter');
  await page.getByRole('heading', { name: 'New account' }).waitFor();
});

test('input survives the end of a session', async () => {
  const page = await signIn('SALES_REP', '/accounts/new', { owner: await server.newTenant(), expectedErrors: /401/ });
  await page.getByLabel('Name').fill('Kept Ltd');
  await checkScreen(page, 'account-new');
  await page.context().clearCookies();
  await page.getByRole('button', { name: 'Create account' }).click();
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Create account' }).click();
  await page.getByRole('heading', { name: 'Kept Ltd' }).waitFor();
});

test('a role gets neither the link nor the page that it may not use', async () => {
  const page = await signIn('CATALOG_MANAGER', '/accounts');
  await page.getByRole('heading', { name: 'No access' }).waitFor();
  expect(await page.getByRole('link', { name: 'Accounts' }).count()).toBe(0);
  await page.goto('/console/nowhere');
  await page.getByRole('heading', { name: 'Page not found' }).waitFor();
});

test("the first start's link sets up the owner, and a second tab follows the sign-in and the sign-out", async () => {
  const page = await visitor(SIGNING_OUT);
  const other = await page.context().newPage();
  await other.goto('/console/accounts');
  await other.getByRole('heading', { name: 'Sign in' }).waitFor();
  await page.goto(server.running.ownerLink!);
  await page.getByLabel('Email').fill('owner@example.com');
  await checkScreen(page, 'welcome-owner');
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await page.keyboard.press('Enter');
  await other.getByRole('table', { name: 'Accounts' }).waitFor();
  await page.getByRole('button', { name: 'Sign out' }).click();
  for (const tab of [page, other]) await tab.getByRole('heading', { name: 'Sign in' }).waitFor();

  await page.goto(server.running.ownerLink!);
  await page.getByText('This link has been used').waitFor();
  await checkScreen(page, 'welcome-dead');
});
