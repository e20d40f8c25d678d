import { describe, expect, test } from 'vitest';
import { discountTag, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { importErrors, optionsOf, productOf, useTenant } from './support.js';

let api: Client;
useTenant((owner) => (api = owner));

const SHOWN = {
  sku: 'SUITE',
  name: 'Revenue suite',
  recordType: 'BUNDLE',
  description: 'Everything in one',
  longDescription: '<p>Everything in <b>one</b></p>',
  imageUrl: 'https://example.com/suite.png',
  category: 'RECURRING_SERVICES',
  referenceSku: 'CRM',
  customFields: { badge: 'New' },
  effectiveFrom: '2022-01-01',
  effectiveThrough: '2030-12-31',
  soldIndependently: false,
  priceModel: 'RECURRING',
  defaultUom: 'User/Month',
  defaultQuantity: '5',
  defaultTerm: '12',
  defaultRenewalTerm: '24',
  autoRenew: true,
  evergreen: false,
  billingPeriod: 'QUARTERLY',
  billingTiming: 'IN_ARREARS',
  freeTrialLength: 30,
  freeTrialUnit: 'DAY',
  taxCode: 'txcd_30070021',
  taxMode: 'INCLUSIVE',
  taxCategory: 'S',
  bundleTemplate: 'ADVANCED',
  showIncludedOptions: false,
};

test('a product keeps every field, and takes them to the storefront', async () => {
  const internal = { status: 'ACTIVE', discountable: false, featureCodes: ['SSO', 'APPS'], priceTagCodes: ['TEN'] };
  await api.catalog({
    customFields: [{ code: 'product.badge', type: 'TEXT', public: true }],
    features: ['APPS', 'SSO'].map((code) => ({ code, name: code })),
    priceTags: [discountTag('TEN', 10)],
    products: [monthly('CRM', 10)],
  });
  await api.mutate('productCreate', {
    input: { ...SHOWN, ...internal, options: [{ sku: 'CRM', featureCode: 'APPS' }] },
  });

  const related = `configurable defaultUnit { termDimension } referenceProduct { sku } priceTags { code }
    features { order feature { code } options { sku } }`;
  expect(await productOf(api, 'SUITE', `${Object.keys({ ...SHOWN, ...internal })} ${related}`)).toEqual({
    ...SHOWN,
    ...internal,
    configurable: true,
    defaultUnit: { termDimension: 'MONTH' },
    referenceProduct: { sku: 'CRM' },
    priceTags: [{ code: 'TEN' }],
    features: [
      { order: 0, feature: { code: 'SSO' }, options: [] },
      { order: 1, feature: { code: 'APPS' }, options: [{ sku: 'CRM' }] },
    ],
  });

  await api.publish('SUITE', 'CRM');
  expect(await api.storefront.query('product', { sku: 'SUITE' }, Object.keys(SHOWN).join())).toEqual(SHOWN);
});

test('a new product is active, discountable, sold independently, unpublished and billed monthly in advance', async () => {
  await api.products(monthly('CRM', 10));
  const expected = {
    recordType: 'PRODUCT',
    configurable: false,
    status: 'ACTIVE',
    discountable: true,
    soldIndependently: true,
    publishStatus: 'UNPUBLISHED',
    lastPublishedAt: null,
    billingPeriod: 'MONTHLY',
    billingTiming: 'IN_ADVANCE',
    taxMode: 'EXCLUSIVE',
  };
  expect(await productOf(api, 'CRM', Object.keys(expected).join())).toEqual(expected);
});

test('options make a bundle, and nothing else may have them', async () => {
  await api.products(monthly('CRM', 10), monthly('SUITE', 20, optionsOf('CRM')));
  expect(await productOf(api, 'SUITE', 'recordType')).toEqual({ recordType: 'BUNDLE' });
  expect(await importErrors(api, { products: [{ sku: 'SUITE', recordType: 'SERVICE' }] })).toEqual([
    'BUSINESS_LOGIC_ERROR input.products.0.recordType',
  ]);
});

test('a list left out stays, and null empties it', async () => {
  await api.products(monthly('CRM', 10), monthly('SUITE', 20, optionsOf('CRM')));
  await api.products({ sku: 'SUITE', prices: null });
  expect(await productOf(api, 'SUITE', 'prices { id } options { sku }')).toEqual({ prices: [], ...optionsOf('CRM') });
});

describe('longDescription', () => {
  const saved = async (longDescription: string) => {
    await api.products(monthly('CRM', 10, { longDescription }));
    return (await productOf(api, 'CRM', 'longDescription')).longDescription;
  };

  test.each([
    ['<h2>Plans</h2><ul><li><em>Fast</em></li></ul>', '<h2>Plans</h2><ul><li><em>Fast</em></li></ul>'],
    ['<a href="https://example.com/">Docs</a>', '<a href="https://example.com/">Docs</a>'],
    ['<p>Hi</p><script>alert(1)</script>', '<p>Hi</p>'],
    ['<style>p { color: red }</style><p>Hi</p>', '<p>Hi</p>'],
    ['<p onclick="alert(1)" style="position: fixed">Hi</p>', '<p>Hi</p>'],
    ['<a href="JaVaScRiPt:alert(1)">Go</a>', '<a href>Go</a>'],
    ['<iframe src="https://example.com/"></iframe><svg onload="alert(1)"></svg>Hi', 'Hi'],
  ])('%s is saved as %s', async (given, expected) => {
    expect(await saved(given)).toBe(expected);
  });

  test.each(['<p onclick="go()">1 < 2 &amp; 3</p>', '<a title="&#55296;">Half a character</a>'])(
    '%s is no change when it is given again',
    async (longDescription) => {
      await saved(longDescription);
      await saved(longDescription);
      expect(await productOf(api, 'CRM', 'version')).toEqual({ version: 1 });
    },
  );
});
