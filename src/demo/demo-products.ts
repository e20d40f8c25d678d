import type { PriceInput } from '../catalog/prices/price.js';
import type { ProductInput } from '../catalog/products/product-input.js';

function listed(uom: string, usd: string, eur: string, more: Partial<PriceInput> = {}): PriceInput[] {
  return [
    { ...more, uom, currency: 'USD', listPrice: usd },
    { ...more, uom, currency: 'EUR', listPrice: eur },
  ];
}

function subscription(sku: string, name: string, description: string, more: Partial<ProductInput>): ProductInput {
  return {
    sku,
    name,
    description,
    priceModel: 'RECURRING',
    category: 'RECURRING_SERVICES',
    defaultTerm: '12',
    taxCode: 'SOFTWARE',
    ...more,
  };
}

const EDITIONS = [
  subscription('STARTER', 'Starter edition', 'The workspace for small teams.', {
    featureCodes: ['WORKSPACE'],
    defaultUom: 'User/Month',
    defaultTerm: '1',
    freeTrialLength: 14,
    freeTrialUnit: 'DAY',
    prices: [...listed('User/Month', '12', '11'), ...listed('User/Year', '120', '110')],
  }),
  subscription('TEAM', 'Team edition', 'The workspace with analytics, for growing companies.', {
    featureCodes: ['WORKSPACE', 'SECURITY'],
    customFields: { badge: 'Most popular', unitCost: '6.5' },
    priceTagCodes: ['SEAT-VOLUME'],
    prices: [...listed('User/Month', '29', '27'), ...listed('User/Month', '23', '21.5', { priceBookCode: 'RESELLER' })],
    options: [
      { sku: 'ANALYTICS', featureCode: 'WORKSPACE', bundled: true, linkToBundleQuantity: true },
      { sku: 'STORAGE', featureCode: 'WORKSPACE', defaultQuantity: '100' },
      { sku: 'SSO', featureCode: 'SECURITY', recommended: true, linkToBundleQuantity: true, quantityEditable: false },
    ],
  }),
  subscription(
    'ENTERPRISE',
    'Enterprise edition',
    'Everything in Team, with the security suite and a guided rollout.',
    {
      longDescription: '<p>For companies that need <strong>audited access</strong> and help with the rollout.</p>',
      bundleTemplate: 'ADVANCED',
      featureCodes: ['WORKSPACE', 'SECURITY', 'SUCCESS'],
      customFields: { unitCost: '9' },
      priceTagCodes: ['SEAT-VOLUME', 'MULTI-YEAR'],
      autoRenew: true,
      billingPeriod: 'ANNUAL',
      prices: [...listed('User/Month', '49', '45'), ...listed('User/Month', '39', '36', { priceBookCode: 'RESELLER' })],
      options: [
        { sku: 'ANALYTICS', featureCode: 'WORKSPACE', bundled: true, linkToBundleQuantity: true },
        { sku: 'STORAGE', featureCode: 'WORKSPACE', defaultQuantity: '500' },
        { sku: 'API-CALLS', featureCode: 'WORKSPACE' },
        {
          sku: 'SECURITY-SUITE',
          featureCode: 'SECURITY',
          required: true,
          linkToBundleQuantity: true,
          quantityEditable: false,
        },
        { sku: 'SUPPORT', featureCode: 'SUCCESS', recommended: true, linkToBundleQuantity: true },
        {
          sku: 'ONBOARDING',
          featureCode: 'SUCCESS',
          defaultQuantity: '20',
          minQuantity: '10',
          priceTagCodes: ['FIRST-10-HOURS'],
        },
      ],
    },
  ),
];

const ADD_ONS = [
  subscription('SECURITY-SUITE', 'Security suite', 'Single sign-on and the audit log, with hardware keys on request.', {
    prices: listed('User/Month', '8', '7.5'),
    options: [
      { sku: 'SSO', bundled: true, linkToBundleQuantity: true },
      { sku: 'AUDIT-LOG', bundled: true },
      { sku: 'SECURITY-KEY', maxQuantity: '1000' },
    ],
  }),
  subscription('SSO', 'Single sign-on', 'SAML and SCIM.', {
    soldIndependently: false,
    prices: listed('User/Month', '4', '3.7'),
  }),
  subscription('AUDIT-LOG', 'Audit log', 'A year of searchable history.', {
    soldIndependently: false,
    prices: listed('Each/Month', '150', '140'),
  }),
  subscription('ANALYTICS', 'Analytics', 'Dashboards on how the team works.', {
    prices: listed('User/Month', '6', '5.5'),
  }),
  subscription('STORAGE', 'Extra storage', 'Cheaper by the gigabyte as it grows.', {
    prices: [
      {
        uom: 'GB/Month',
        currency: 'USD',
        method: 'TIERED',
        tiers: [{ upTo: '100', unitPrice: '0.25' }, { upTo: '1000', unitPrice: '0.15' }, { unitPrice: '0.08' }],
      },
      {
        uom: 'GB/Month',
        currency: 'EUR',
        method: 'TIERED',
        tiers: [{ upTo: '100', unitPrice: '0.23' }, { upTo: '1000', unitPrice: '0.14' }, { unitPrice: '0.07' }],
      },
    ],
  }),
  subscription('SUPPORT', 'Premium support', 'A one-hour response at any time, priced by team size.', {
    category: 'CUSTOMER_SUPPORT',
    prices: [
      {
        uom: 'User/Month',
        currency: 'USD',
        method: 'BLOCK',
        tiers: [{ upTo: '100', flatPrice: '400' }, { upTo: '500', flatPrice: '1200' }, { flatPrice: '2500' }],
      },
      {
        uom: 'User/Month',
        currency: 'EUR',
        method: 'BLOCK',
        tiers: [{ upTo: '100', flatPrice: '370' }, { upTo: '500', flatPrice: '1100' }, { flatPrice: '2300' }],
      },
    ],
  }),
];

const DATA_PLATFORM = [
  subscription('DATA-PLATFORM', 'Data platform', 'Managed databases, with care priced as a share of them.', {
    bundleTemplate: 'DYNAMIC_OPTIONS',
    prices: listed('Each/Month', '500', '460'),
    options: [{ sku: 'DATA-CARE', required: true, quantityEditable: false }],
    dynamicOptions: [{ name: 'Databases', filter: { where: "like(product.sku, 'DB-%')" } }],
  }),
  subscription('DATA-CARE', 'Database care', 'Tuning, upgrades and restores.', {
    category: 'CUSTOMER_SUPPORT',
    soldIndependently: false,
    prices: listed('Each/Month', '100', '92'),
  }),
  subscription('DB-STANDARD', 'Standard database', 'Four cores and 250 GB.', {
    prices: listed('Each/Month', '200', '185'),
  }),
  subscription('DB-CUSTOM', 'Custom database', 'Eight cores and 500 GB, with more disk by the started 100 GB.', {
    parameters: [{ name: 'disk_gb', type: 'NUMBER', label: 'Disk', unit: 'GB', defaultValue: 500 }],
    prices: listed('Each/Month', '400', '370', {
      method: 'FORMULA',
      formula: 'quantity * (base_price + 15 * ceil(max(disk_gb - 500, 0) / 100))',
    }),
  }),
];

const OTHERS: ProductInput[] = [
  {
    sku: 'API-CALLS',
    name: 'API calls',
    description: 'Charged for each started 10,000.',
    priceModel: 'USAGE',
    billingTiming: 'IN_ARREARS',
    prices: listed('Call', '2', '1.85', { method: 'PACKAGE', packageSize: '10000' }),
  },
  {
    sku: 'ONBOARDING',
    name: 'Onboarding',
    description: 'Migration and training, by the hour.',
    priceModel: 'ONE_TIME',
    recordType: 'SERVICE',
    category: 'PROFESSIONAL_SERVICES',
    prices: listed('Hour', '180', '165'),
  },
  {
    sku: 'SECURITY-KEY',
    name: 'Hardware security key',
    description: 'A USB-C key for signing in.',
    priceModel: 'ONE_TIME',
    category: 'PHYSICAL_GOODS',
    discountable: false,
    prices: listed('Each', '45', '42', { adjustments: [{ upTo: '99' }, { percent: '-10' }] }),
  },
];

export const DEMO_PRODUCTS = [...EDITIONS, ...ADD_ONS, ...DATA_PLATFORM, ...OTHERS];
