// What a user does to a contract and its invoices.
import type { Page } from 'playwright-core';

export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
export const field = (page: Page, label: string | RegExp) => page.getByRole('dialog').getByLabel(label);

export async function choose(page: Page, label: string, option: string | RegExp) {
  await page.getByRole('combobox', { name: label, exact: true }).click();
  await page.getByRole('option', { name: option }).click();
}

export async function pickFromMenu(page: Page, menu: string, item: string) {
  await press(page, menu);
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

/** Confirms the open dialog, and waits for it to close. */
export async function confirm(page: Page, name: string) {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
}

/** Waits until a label of the page has this value. */
export function fact(page: Page, label: string, value: string) {
  return page.locator(`dt:text-is("${label}") + dd`).getByText(value, { exact: true }).waitFor();
}

export async function startAmendment(page: Page, contractId: string, effectiveDate?: string) {
  await page.goto(`/console/contracts/${contractId}`);
  await page.getByRole('link', { name: 'Amend', exact: true }).click();
  await page.getByText('No changes yet').waitFor();
  if (!effectiveDate) return;
  await press(page, 'Edit date and name');
  await field(page, 'Effective from').fill(effectiveDate);
  await field(page, 'Name').focus();
  await confirm(page, 'Update');
}

/** In the builder. `fill` sets the dialog's fields. */
export async function addChange(page: Page, kind: string, fill?: () => Promise<unknown>) {
  await pickFromMenu(page, 'Add a change', kind);
  await fill?.();
  await confirm(page, 'Add change');
}

export function changeQuantity(page: Page, product: string, quantity: string) {
  return addChange(page, 'Change a quantity', async () => {
    await choose(page, 'Line', product);
    await field(page, 'New quantity').fill(quantity);
  });
}

/** From the builder to the contract's page. */
export async function applyAmendment(page: Page, fill?: () => Promise<unknown>) {
  await press(page, 'Apply now');
  await fill?.();
  await confirm(page, 'Apply amendment');
  await page.getByRole('heading', { name: 'Versions' }).waitFor();
}

/** Bills a contract's customer, and gives the links to the new invoices. */
export async function runBilling(page: Page, contractId: string, through: string) {
  await page.goto(`/console/contracts/${contractId}`);
  await page.getByRole('link', { name: 'Bill', exact: true }).click();
  await page.getByLabel('Bill through').fill(through);
  await page.getByLabel('Bill through').blur();
  await press(page, 'Run billing');
  await page.getByRole('heading', { name: 'Invoices issued' }).waitFor();
  return page.getByRole('link', { name: /^INV-/ });
}

/** On an invoice's page. */
export async function recordPayment(page: Page, amount: string) {
  await press(page, 'Record payment');
  await field(page, 'Amount').fill(amount);
  await field(page, 'Method').fill('Bank transfer');
  await confirm(page, 'Record payment');
}

/** On an invoice's page. */
export async function issueCreditNote(page: Page, amount: string, reason: string) {
  await pickFromMenu(page, 'More', 'Issue credit');
  await field(page, 'Amount').fill(amount);
  await field(page, 'Reason').fill(reason);
  await confirm(page, 'Issue credit');
}
