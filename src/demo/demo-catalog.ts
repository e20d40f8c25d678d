import type { CatalogInput } from '../catalog/catalog-input.js';
import type { RateInput } from '../catalog/offerings/rate.js';
import { DEMO_PRODUCTS } from './demo-products.js';

function launchRate(code: string, currency: string, [seat, hour, analytics]: [string, string, string]): RateInput {
  const prices = [
    { sku: 'STARTER', price: { uom: 'User/Month', listPrice: seat } },
    { sku: 'ONBOARDING', price: { uom: 'Hour', listPrice: hour } },
    { sku: 'ANALYTICS', price: { uom: 'User/Month', listPrice: analytics } },
  ];
  return { code, currency, billingPeriod: 'MONTHLY', public: true, prices };
}

/** The catalog of a made-up team workspace, in dollars and euros. */
export const DEMO_CATALOG: CatalogInput = {
  customFields: [
    { code: 'product.badge', label: 'Badge', type: 'TEXT', public: true },
    { code: 'product.unitCost', label: 'Cost to serve', type: 'NUMBER' },
    { code: 'account.segment', label: 'Segment', type: 'TEXT', allowedValues: ['SMB', 'Mid-market', 'Enterprise'] },
  ],
  units: [
    { name: 'User/Month', quantityDimension: 'User', termDimension: 'MONTH' },
    { name: 'User/Year', quantityDimension: 'User', termDimension: 'YEAR' },
    { name: 'Each/Month', quantityDimension: 'Each', termDimension: 'MONTH' },
    { name: 'GB/Month', quantityDimension: 'GB', termDimension: 'MONTH' },
    { name: 'Each', quantityDimension: 'Each' },
    { name: 'Call', quantityDimension: 'Call' },
    { name: 'Hour', quantityDimension: 'Hour', decimalScale: 2 },
  ],
  priceBooks: [{ code: 'RESELLER', name: 'Resellers', parentCode: 'DEFAULT' }],
  priceTags: [
    {
      code: 'SEAT-VOLUME',
      name: 'Volume discount',
      kind: 'DISCOUNT',
      mode: 'VOLUME',
      basis: 'QUANTITY',
      sequence: 10,
      tiers: [{ upTo: '49' }, { upTo: '249', discountPercent: '10' }, { discountPercent: '20' }],
    },
    {
      code: 'MULTI-YEAR',
      name: 'Multi-year discount',
      kind: 'DISCOUNT',
      mode: 'TIERED',
      basis: 'TERM',
      sequence: 20,
      tiers: [{ upTo: '12' }, { upTo: '24', discountPercent: '5' }, { discountPercent: '10' }],
    },
    {
      code: 'ROLLOUT-RAMP',
      name: 'Rollout ramp',
      kind: 'DISCOUNT',
      mode: 'RAMP',
      basis: 'TERM',
      sequence: 30,
      public: false,
      tiers: [
        { upTo: '3', discountPercent: '50' },
        { upTo: '6', discountPercent: '25' },
      ],
    },
    {
      code: 'FIRST-10-HOURS',
      name: 'First 10 hours free',
      kind: 'DISCOUNT',
      mode: 'TIERED',
      basis: 'QUANTITY',
      tiers: [{ upTo: '10', discountPercent: '100' }],
    },
  ],
  features: [
    { code: 'WORKSPACE', name: 'Workspace', description: 'Documents, boards and storage for the whole team.' },
    { code: 'SECURITY', name: 'Security', description: 'Control who gets in, and see what they did.' },
    { code: 'SUCCESS', name: 'Support and services', description: 'Help with the rollout and after it.' },
  ],
  products: DEMO_PRODUCTS,
  relationships: [
    {
      code: 'DB-CARE',
      description: 'Care costs a tenth of the databases in its bundle.',
      type: 'PERCENT_OF_TOTAL',
      scope: 'BUNDLE',
      base: { skus: ['DATA-CARE'] },
      target: { where: "like(product.sku, 'DB-%')" },
      percent: '10',
      minPerYear: '1200',
      maxPerYear: '24000',
    },
    {
      code: 'DB-CARE-EUR',
      description: 'The same, with bounds in euros.',
      type: 'PERCENT_OF_TOTAL',
      scope: 'BUNDLE',
      currency: 'EUR',
      base: { skus: ['DATA-CARE'] },
      target: { where: "like(product.sku, 'DB-%')" },
      percent: '10',
      minPerYear: '1100',
      maxPerYear: '22000',
    },
    {
      code: 'ONE-EDITION',
      type: 'EXCLUDES',
      scope: 'QUOTE',
      level: 'WARNING',
      base: { skus: ['STARTER'] },
      target: { skus: ['ENTERPRISE'] },
    },
  ],
  offerings: [
    {
      code: 'LAUNCH',
      name: 'Launch package',
      description: 'Ten Starter seats and a day of onboarding.',
      type: 'SUBSCRIPTION',
      items: [
        { sku: 'STARTER', quantity: '10' },
        { sku: 'ONBOARDING', quantity: '8' },
        { sku: 'ANALYTICS', quantity: '0' },
      ],
      rates: [
        launchRate('USD-MONTHLY', 'USD', ['10', '120', '5']),
        launchRate('EUR-MONTHLY', 'EUR', ['9', '110', '4.5']),
      ],
    },
  ],
  taxRates: [
    { taxCode: 'SOFTWARE', country: 'DE', percent: '19', name: 'VAT' },
    { taxCode: 'SOFTWARE', country: 'GB', percent: '20', name: 'VAT' },
  ],
};
