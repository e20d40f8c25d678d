import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

export const press = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true }).first().click();

export const drawerOf = (page: Page) => page.getByRole('dialog', { name: /^Q-\d/ });

export async function choose(page: Page, label: string, search: string, option = search) {
  await page.getByRole('combobox', { name: label }).fill(search);
  await page.getByRole('option', { name: option }).click();
}

/** Waits until the wizard's live total shows an amount. */
export const liveTotal = (page: Page, amount: string) =>
  expect
    .poll(() => page.getByRole('complementary', { name: 'Live total' }).innerText(), { timeout: 30_000 })
    .toContain(amount);

/** Opens one of the drawer's actions, fills its fields and confirms it. */
export async function act(page: Page, label: string, confirm: string, fields: Record<string, string> = {}) {
  const drawer = drawerOf(page);
  await drawer.getByRole('tablist').waitFor();
  if (await drawer.getByRole('button', { name: label, exact: true }).count()) await press(drawer, label);
  else {
    await press(drawer, 'More');
    await page.getByRole('menuitem', { name: label }).click();
  }
  const dialog = page.getByRole('dialog', { name: `${label}:` });
  for (const [name, value] of Object.entries(fields)) await dialog.getByLabel(name).fill(value);
  await press(dialog, confirm);
  await dialog.waitFor({ state: 'hidden' });
}

/**
 * From the demo's inbox, quotes a year of Enterprise for 100 users to a prospect, 30% off, and submits it.
 * The seats are 100 × 49 × 12 less 10%, the suite 100 × 8 × 12 and support 400 × 12: 67,320, or 47,124 after the discount.
 */
export async function buildBundleQuote(page: Page, company: string, onStep = async (_name: string) => {}) {
  const next = async (name: string) => {
    await onStep(name);
    await press(page, 'Next');
  };
  await page.getByRole('link', { name: 'New quote' }).click();
  await page.getByText('New prospect').click();
  await page.getByLabel('Company').fill(company);
  await page.getByLabel("Buyer's name").fill('Purchasing');
  await page.getByLabel("Buyer's email").fill('purchasing@example.com');
  await page.getByLabel('Quote name').fill('Enterprise rollout');
  await next('customer');

  await choose(page, 'Add a product', 'Enterprise edition');
  await page.getByLabel('Quantity', { exact: true }).fill('100');
  await page.getByRole('checkbox', { name: 'Premium support' }).check();
  await liveTotal(page, '$67,320.00');
  await next('configure');

  await page.getByLabel('Quote discount').fill('30');
  await liveTotal(page, '$47,124.00');
  await next('price');

  await page.getByLabel('Purchase order').fill('PO-7');
  await next('terms');

  await page.getByRole('table', { name: 'Lines' }).waitFor();
  await onStep('review');
  await press(page, 'Submit for approval');
  await drawerOf(page).getByText('In review', { exact: true }).waitFor();
  return new URL(page.url()).pathname.split('/').at(-1)!;
}

/** From an approver's inbox. */
export async function approveQuote(page: Page, company: string) {
  await press(page.getByRole('region', { name: 'Pending your approval' }), 'Review');
  await page.getByRole('row', { name: company }).getByRole('link').click();
  await act(page, 'Approve', 'Approve quote', { Comment: 'A first order.' });
  await drawerOf(page).getByText('Approved', { exact: true }).first().waitFor();
}

/** Sends an approved quote, and gives the buyer's link. */
export async function sendQuote(page: Page, id: string) {
  await page.goto(`/console/quotes/${id}`);
  await act(page, 'Send to buyer', 'Send quote');
  return page.getByLabel('Acceptance link').inputValue();
}

export async function acceptAsBuyer(page: Page, link: string) {
  await page.goto(new URL(link).pathname);
  await page.getByLabel('Your full name').fill('Purchasing');
  await page.getByRole('checkbox').check();
  await press(page, 'Accept quote');
  await page.getByRole('heading', { name: 'The quote is accepted' }).waitFor();
}
