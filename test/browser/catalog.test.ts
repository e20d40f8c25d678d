import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { Client } from '../support/client.js';
import { checkScreen, useConsole } from './console.js';

const { server, signIn } = useConsole();

function steps(page: Page) {
  const box = (name: string, within: Page | Locator = page) =>
    within.getByRole('textbox', { name, exact: true }).or(within.getByRole('combobox', { name, exact: true }));
  return {
    box,
    press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    follow: (name: string) => page.getByRole('link', { name, exact: true }).first().click(),
    heading: (name: string) => page.getByRole('heading', { name, exact: true }).waitFor(),
    choose: async (name: string, option: string, within?: Locator) => {
      await box(name, within).click();
      await page.getByRole('option', { name: option, exact: true }).click();
    },
    upload: (text: string) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name: 'prices.csv', mimeType: 'text/csv', buffer: Buffer.from(text) }),
    rows: (table: string) => page.getByRole('table', { name: table, exact: true }).locator('tbody tr').allInnerTexts(),
  };
}

async function exported({ origin, key }: Client) {
  return (await fetch(`${origin}/catalog/export`, { headers: { authorization: `Bearer ${key}` } })).json();
}

test('a manager imports a catalog, publishes it, and imports a change', async () => {
  const owner = await server.newTenant();
  const page = await signIn('CATALOG_MANAGER', '/catalog/import', { owner });
  const { press, follow, heading, choose, upload, rows } = steps(page);
  const storefront = async () =>
    (await owner.storefront.query('product', { sku: 'DESK' }, 'prices(currency: "USD") { tiers { unitPrice } }'))
      ?.prices[0].tiers[1].unitPrice;
  await heading('Import');
  await checkScreen(page, 'import');

  await upload('sku,name,price,valid from\nA,Alpha,five,\nB,Beta,5,03/04/2026\n');
  await heading('2 errors');
  expect(await rows('Errors')).toEqual([
    expect.stringMatching(/^2\tprice\t"five" is not a number/),
    expect.stringMatching(/^3\tvalid from\t.*Say which with the setting “Date order”\.$/),
  ]);
  await checkScreen(page, 'import-errors');
  await choose('Date order', 'Day first: 31/12/2026');
  await heading('1 error');

  const sheet = readFileSync('examples/catalog.csv', 'utf8');
  await upload(sheet);
  await page.getByRole('checkbox', { name: 'Create missing units' }).check();
  await page.getByRole('button', { name: /Product DESK Help desk/ }).click();
  await page.getByText('Up to: 50, unit price: 24.5').waitFor();
  await press('Show all settings');
  await checkScreen(page, 'import-new');
  expect((await owner.query('products', {}, 'totalCount')).totalCount).toBe(0);
  await page.getByRole('button', { name: /^Apply \d+ changes/ }).click();
  await follow('Review and publish');
  await page.getByText('1–4 of 4').waitFor();
  await checkScreen(page, 'publishing');
  expect(await storefront()).toBeUndefined();
  await press('Publish all');
  await press('Publish 4 products');
  await page.getByText('Everything is published').waitFor();
  expect(await storefront()).toBe('24.5');

  await follow('Import');
  await upload(sheet.replace('24.50', '23.00'));
  await page.getByRole('row', { name: 'Price Agent/Month USD › Tier 2 › Unit price 24.5 23' }).waitFor();
  await checkScreen(page, 'import-difference');
  await press('Apply 1 change');
  await follow('Review and publish');
  await page.getByRole('row', { name: /Help desk DESK Outdated/ }).waitFor();
  expect(await storefront()).toBe('24.5');
  await press('Publish Help desk');
  await press('Publish product');
  await page.getByText('Everything is published').waitFor();
  expect(await storefront()).toBe('23');
  await page.getByText('On the storefront', { exact: true }).click();
  await press('Unpublish Help desk');
  await press('Unpublish product');
  await page.getByText('1–3 of 3').waitFor();
  expect(await storefront()).toBeUndefined();

  await follow('Products');
  await press('Export');
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'CSV', exact: true }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Café headset');
}, 240_000);

test('a manager builds a bundle with tiers, an offering and its rate', async () => {
  const owner = await server.newTenant();
  await owner.products({ sku: 'SSO', name: 'Sign-on', priceModel: 'RECURRING' });
  const page = await signIn('CATALOG_MANAGER', '/catalog/products/units/new', { owner });
  const { box, press, follow, heading, choose } = steps(page);
  await box('Name').fill('Seat/Month');
  await box('Counts').fill('Seat');
  await choose('Period', 'Month');
  await press('Create unit');
  await heading('Units');

  await follow('Products');
  await follow('New product');
  await box('Name').fill('Team <b>plan</b>');
  await box('SKU').fill('SSO');
  await choose('Type', 'Bundle');
  await press('Create product');
  await page.locator('[data-path=sku][aria-invalid=true]').fill('TEAM');
  await press('Create product');
  await follow('Add option');
  await choose('Product', 'Sign-on (SSO)');
  await page.getByRole('checkbox', { name: 'Included' }).check();
  await press('Create option');

  await follow('Add price');
  await choose('Unit', 'Seat/Month');
  await box('List price').fill('50');
  await choose('Method', 'Volume');
  await box('Up to quantity, tier 1').fill('10');
  await press('Add tier');
  await box('Up to quantity, tier 2').fill('5');
  await box('Unit price, tier 2').fill('40');
  await press('Create price');
  await page.locator('[data-path="tiers.1.upTo"][aria-invalid=true]').fill('');
  await page.getByText('11 × Seat/Month: $440.00').waitFor({ state: 'attached' });
  await checkScreen(page, 'price-new');
  await press('Create price');
  await follow('Seat/Month in USD');
  await choose('Method', 'Tiered');
  await page.getByText('11 × Seat/Month: $540.00').waitFor({ state: 'attached' });
  await press('Save changes');
  await heading('Team <b>plan</b>');
  // (10 × 50 + 15 × 40) × 12, with sign-on included.
  expect(
    await owner.preview({ lines: [{ sku: 'TEAM', quantity: 25 }] }, 'totalPrice lines { children { sku } }'),
  ).toEqual({ totalPrice: '13200.00', lines: [{ children: [{ sku: 'SSO' }] }] });

  await follow('Pricing');
  await follow('Price books');
  await follow('New price book');
  await box('Name').fill('Partners');
  await box('Code').fill('PARTNER');
  await choose('Falls back on', 'Default');
  await box('Falls back on').fill('none');
  await page.getByText('Nothing matches').waitFor();
  expect(await box('Falls back on').inputValue()).toBe('none');
  await press('Create price book');
  await follow('Tags');
  await follow('New tag');
  await box('Name').fill('Launch');
  await box('Code').fill('LAUNCH');
  await box('Percent off, tier 1').fill('10');
  await press('Create tag');
  await follow('Relationships');
  await follow('New relationship');
  await box('Code').fill('NEEDS-TEAM');
  await box('And any that meet this condition').last().fill('product.sku == "TEAM"');
  await press('Create relationship');
  await page.locator('[data-path=base][aria-invalid=true]').click();
  await page.getByRole('option', { name: 'Sign-on (SSO)' }).click();
  await page.keyboard.press('Escape');
  await press('Create relationship');
  await heading('Relationships');
  expect(await exported(owner)).toMatchObject({
    priceBooks: expect.arrayContaining([{ code: 'PARTNER', name: 'Partners', parentCode: 'DEFAULT' }]),
    priceTags: [{ code: 'LAUNCH', tiers: [{ discountPercent: '10' }] }],
    relationships: [{ type: 'REQUIRES', base: { skus: ['SSO'] }, target: { where: 'product.sku == "TEAM"' } }],
  });
  await follow('NEEDS-TEAM');
  await press('Delete');
  await press('Delete relationship');
  await page.getByText('No relationships yet').waitFor();

  await follow('Offerings');
  await follow('New offering');
  await box('Name').fill('Kick-off');
  await box('Code').fill('KICK');
  await choose('Product, product 1', 'Sign-on (SSO)');
  await press('Create offering');
  await follow('Add rate');
  await box('Code').fill('USD/1');
  await choose('Unit', 'Seat/Month');
  await box('List price').fill('3');
  await press('Create rate');
  await follow('Edit');
  await box('List price').fill('4');
  await press('Save as new version');
  await heading('Version 2');
  expect(await page.getByRole('region', { name: 'Version 1' }).innerText()).toContain('$3.00');
  await checkScreen(page, 'rate');
  expect((await owner.preview({ offerings: [{ offeringCode: 'KICK', rateCode: 'USD/1' }] })).totalPrice).toBe('48.00');
  await follow('Kick-off');
  await press('Copy');
  await box('Code').fill('KICK-2');
  await press('Create draft');
  await page.getByText('KICK-2').waitFor();
  await press('Delete');
  await press('Delete offering');
  await page.getByText('1–1 of 1').waitFor();

  await follow('Products');
  await follow('Sign-on');
  await press('Delete');
  await press('Delete product');
  await page
    .getByRole('dialog')
    .getByText(/is used by/)
    .first()
    .waitFor();
  await press('Cancel');
  await press('Deactivate');
  await press('Deactivate product');
  await page.getByRole('button', { name: 'Activate', exact: true }).waitFor();
  expect((await owner.query('product', { sku: 'SSO' }, 'status')).status).toBe('INACTIVE');
}, 240_000);

test('saving any form untouched changes nothing', async () => {
  const owner = server.operator;
  const dates = { effectiveFrom: '2026-01-01', effectiveThrough: '2030-12-31' };
  const price = {
    uom: 'User/Month',
    method: 'VOLUME',
    listPrice: 9,
    tiers: [
      { upTo: 10, unitPrice: 8, flatPrice: 5 },
      { unitPrice: 7, multiplier: '0.9' },
    ],
    adjustments: [{ upTo: 20 }, { percent: -5 }],
    attributes: [{ name: 'channel', value: 'Partner' }],
    priceTagCodes: ['MULTI-YEAR'],
    ...dates,
  };
  await owner.catalog({
    products: [
      {
        sku: 'FULL',
        name: 'All in',
        priceModel: 'USAGE',
        longDescription: '<p>Tom &amp; Co</p>',
        ...dates,
        customFields: { badge: 'New', unitCost: 4, regions: ['EU', 'US'], beta: true },
        meters: [{ name: 'eu', where: 'region == "eu"' }],
        parameters: [{ name: 'size', type: 'NUMBER', defaultValue: 2, allowedValues: [1, 2] }],
        dynamicOptions: [{ name: 'Databases', filter: { where: "like(product.sku, 'DB-%')" }, maxProducts: 2 }],
        options: [{ sku: 'SSO', name: 'Login', maxQuantity: 5, priceTagCodes: ['SEAT-VOLUME'] }, { sku: 'STORAGE' }],
        prices: [price],
      },
    ],
    offerings: [
      {
        code: 'FULL',
        name: 'All in',
        items: [{ sku: 'STARTER', quantity: 1 }],
        rates: [
          {
            code: 'OWN',
            currency: 'USD',
            channel: 'Direct',
            accountId: await owner.account(),
            prices: [{ sku: 'STARTER', price }],
          },
        ],
      },
    ],
  });
  const before = await exported(owner);
  const page = await signIn('CATALOG_MANAGER', '/catalog');
  const { press, follow, heading } = steps(page);
  async function visit(screen: string, link?: string) {
    if (link) await follow(link);
    await page.locator('main table').first().waitFor();
    await checkScreen(page, screen);
  }
  async function save(screen: string, link: string, button = 'Save changes') {
    await follow(link);
    const submit = page.getByRole('button', { name: button });
    await submit.waitFor();
    await checkScreen(page, screen);
    await press(button);
    await submit.waitFor({ state: 'detached' });
  }
  async function list(tab: string, item: string) {
    await follow(tab);
    await heading(tab);
    const screen = tab.toLowerCase().replace(' ', '-');
    await visit(screen);
    await save(`${screen}-form`, item);
  }

  await visit('products');
  await follow('All in');
  await heading('Options');
  await visit('product');
  await press('Move Extra storage up');
  await press('Move Login up');
  await page.getByRole('button', { name: 'Move Extra storage up' }).waitFor();
  await save('product-form', 'Edit');
  await save('price-form', 'User/Month in USD');
  await save('option-form', 'Login');
  await follow('Products');
  await list('Features', 'Security');
  await list('Units', 'Hour');
  await follow('Pricing');
  await heading('Prices');
  await visit('prices');
  await list('Price books', 'Resellers');
  await list('Tags', (await owner.query('priceTag', { code: 'ROLLOUT-RAMP' }, 'name')).name);
  await list('Relationships', 'DB-CARE');
  await follow('Offerings');
  await heading('Offerings');
  await visit('offerings');
  await follow('All in');
  await heading('Rates');
  await visit('offering');
  await save('offering-form', 'Edit');
  await follow('OWN');
  await heading('Version 1');
  await save('rate-form', 'Edit', 'Save as new version');
  await page.goto('/console/catalog/publishing/offerings');
  await visit('publishing-offerings');
  expect(await exported(owner)).toEqual(before);
}, 300_000);

test('a rep reads the catalog and cannot change it', async () => {
  const page = await signIn('SALES_REP', '/catalog/pricing?method=TIERED', { locale: 'de-DE' });
  await page.locator('main table a').first().click();
  await page.getByRole('list', { name: 'Points of the plot' }).waitFor({ state: 'attached' });
  await checkScreen(page, 'price-locked');
  expect(await steps(page).box('Unit price, tier 1').isDisabled()).toBe(true);
  expect(await page.getByRole('button', { name: /Save|Delete/ }).count()).toBe(0);
  expect(await page.getByRole('link', { name: 'Import' }).count()).toBe(0);
});
