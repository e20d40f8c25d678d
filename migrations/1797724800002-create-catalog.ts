import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, RECORD, tenantForeignKey } from './create-table.js';

export class CreateCatalog1797724800002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'custom_fields', {
      primaryKey: ['tenantId', 'id'],
      columns: { ...RECORD, code: 'text', label: 'text?', type: 'text', allowedValues: 'json', public: 'boolean' },
      indices: [{ name: 'custom_fields_code', columnNames: ['tenantId', 'code'], isUnique: true }],
    });

    await createTable(runner, 'units', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        name: 'text',
        quantityDimension: 'text',
        termDimension: 'text?',
        decimalScale: 'integer',
        roundingMode: 'text',
      },
      indices: [{ name: 'units_name', columnNames: ['tenantId', 'name'], isUnique: true }],
    });

    await createTable(runner, 'price_books', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        code: 'text',
        name: 'text',
        description: 'text?',
        parentCode: 'text?',
        public: 'boolean',
        status: 'text',
      },
      indices: [{ name: 'price_books_code', columnNames: ['tenantId', 'code'], isUnique: true }],
    });

    await createTable(runner, 'price_tags', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        code: 'text',
        name: 'text',
        description: 'text?',
        kind: 'text',
        mode: 'text',
        basis: 'text',
        sequence: 'integer?',
        tiers: 'json',
        tierExpression: 'text?',
        currency: 'text?',
        uomDimension: 'text?',
        public: 'boolean',
        status: 'text',
        effectiveFrom: 'date?',
        effectiveThrough: 'date?',
      },
      indices: [{ name: 'price_tags_code', columnNames: ['tenantId', 'code'], isUnique: true }],
    });

    await createTable(runner, 'features', {
      primaryKey: ['tenantId', 'id'],
      columns: { ...RECORD, code: 'text', name: 'text', description: 'text?' },
      indices: [{ name: 'features_code', columnNames: ['tenantId', 'code'], isUnique: true }],
    });

    await createTable(runner, 'products', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        sku: 'text',
        name: 'text',
        recordType: 'text',
        description: 'text?',
        longDescription: 'text?',
        imageUrl: 'text?',
        category: 'text?',
        referenceSku: 'text?',
        featureCodes: 'json',
        customFields: 'json',
        status: 'text',
        effectiveFrom: 'date?',
        effectiveThrough: 'date?',
        soldIndependently: 'boolean',
        priceModel: 'text',
        discountable: 'boolean',
        priceTagCodes: 'json',
        defaultUom: 'text?',
        defaultQuantity: 'decimal?',
        parameters: 'json',
        meters: 'json',
        defaultTerm: 'decimal?',
        defaultRenewalTerm: 'decimal?',
        autoRenew: 'boolean',
        evergreen: 'boolean',
        billingPeriod: 'text',
        billingTiming: 'text',
        freeTrialLength: 'integer?',
        freeTrialUnit: 'text?',
        taxCode: 'text?',
        taxMode: 'text',
        taxCategory: 'text?',
        bundleTemplate: 'text?',
        showIncludedOptions: 'boolean',
        dynamicOptions: 'json',
        publishStatus: 'text',
        lastPublishedAt: 'instant?',
        lastPublishedById: 'text?',
      },
      indices: [
        { name: 'products_sku', columnNames: ['tenantId', 'sku'], isUnique: true },
        { name: 'products_name', columnNames: ['tenantId', 'sortName', 'id'] },
      ],
    });

    await createTable(runner, 'prices', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        sku: 'text',
        priceBookCode: 'text',
        uom: 'text',
        currency: 'text',
        method: 'text',
        listPrice: 'decimal?',
        tiers: 'json',
        packageSize: 'decimal?',
        formula: 'text?',
        adjustments: 'json',
        attributes: 'json',
        priceTagCodes: 'json',
        active: 'boolean',
        effectiveFrom: 'date?',
        effectiveThrough: 'date?',
        position: 'integer',
      },
      indices: [{ name: 'prices_sku', columnNames: ['tenantId', 'sku'] }],
      foreignKeys: [
        tenantForeignKey('prices_product', 'sku', ['products', 'sku'], 'CASCADE'),
        tenantForeignKey('prices_book', 'priceBookCode', ['price_books', 'code']),
        tenantForeignKey('prices_unit', 'uom', ['units', 'name']),
      ],
    });

    await createTable(runner, 'bundle_options', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        bundleSku: 'text',
        sku: 'text',
        name: 'text?',
        featureCode: 'text?',
        required: 'boolean',
        bundled: 'boolean',
        recommended: 'boolean',
        linkToBundleQuantity: 'boolean',
        defaultQuantity: 'decimal',
        minQuantity: 'decimal?',
        maxQuantity: 'decimal?',
        quantityEditable: 'boolean',
        priceTagCodes: 'json',
        position: 'integer',
      },
      indices: [
        { name: 'bundle_options_bundle', columnNames: ['tenantId', 'bundleSku'] },
        { name: 'bundle_options_sku', columnNames: ['tenantId', 'sku'] },
      ],
      foreignKeys: [
        tenantForeignKey('bundle_options_owner', 'bundleSku', ['products', 'sku'], 'CASCADE'),
        tenantForeignKey('bundle_options_product', 'sku', ['products', 'sku']),
      ],
    });

    await createTable(runner, 'relationships', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        code: 'text',
        description: 'text?',
        type: 'text',
        status: 'text',
        scope: 'text',
        base: 'json',
        target: 'json',
        percent: 'decimal?',
        minPerYear: 'decimal?',
        maxPerYear: 'decimal?',
        currency: 'text',
        level: 'text',
      },
      indices: [{ name: 'relationships_code', columnNames: ['tenantId', 'code'], isUnique: true }],
    });

    await createTable(runner, 'tax_rates', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        code: 'text',
        taxCode: 'text',
        country: 'text?',
        region: 'text?',
        percent: 'decimal',
        name: 'text?',
      },
      indices: [
        { name: 'tax_rates_code', columnNames: ['tenantId', 'code'], isUnique: true },
        { name: 'tax_rates_tax_code', columnNames: ['tenantId', 'taxCode'] },
      ],
    });

    await createTable(runner, 'offerings', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        code: 'text',
        name: 'text',
        description: 'text?',
        type: 'text',
        items: 'json',
        scopeSkus: 'json',
        status: 'text',
        effectiveFrom: 'date?',
        effectiveThrough: 'date?',
        publishStatus: 'text',
        lastPublishedAt: 'instant?',
      },
      indices: [{ name: 'offerings_code', columnNames: ['tenantId', 'code'], isUnique: true }],
    });

    await createTable(runner, 'offering_rates', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        offeringId: 'text',
        version: 'integer',
        current: 'boolean',
        createdAt: 'instant',
        code: 'text',
        name: 'text?',
        currency: 'text',
        billingPeriod: 'text?',
        channel: 'text?',
        accountId: 'text?',
        public: 'boolean',
        status: 'text',
        effectiveFrom: 'date?',
        effectiveThrough: 'date?',
        percent: 'decimal?',
        prices: 'json',
      },
      indices: [
        { name: 'offering_rates_version', columnNames: ['tenantId', 'offeringId', 'code', 'version'], isUnique: true },
      ],
    });

    await createTable(runner, 'published_copies', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        sku: 'text',
        listed: 'boolean',
        publishedAt: 'instant',
        status: 'text',
        effectiveFrom: 'date?',
        effectiveThrough: 'date?',
        recordType: 'text',
        priceModel: 'text',
        category: 'text?',
        soldIndependently: 'boolean',
        sortName: 'text',
        searchText: 'text',
        facets: 'text',
        product: 'json',
        privatePrices: 'json',
        unseen: 'json',
      },
      indices: [
        { name: 'published_copies_sku', columnNames: ['tenantId', 'sku'], isUnique: true },
        { name: 'published_copies_name', columnNames: ['tenantId', 'sortName', 'id'] },
      ],
    });

    await createTable(runner, 'published_offerings', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        code: 'text',
        name: 'text',
        description: 'text?',
        type: 'text',
        status: 'text',
        effectiveFrom: 'date?',
        effectiveThrough: 'date?',
        publishedAt: 'instant',
        sortName: 'text',
        searchText: 'text',
        items: 'json',
        rates: 'json',
        priceTags: 'json',
      },
      indices: [{ name: 'published_offerings_code', columnNames: ['tenantId', 'code'], isUnique: true }],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of [
      'published_offerings',
      'published_copies',
      'offering_rates',
      'offerings',
      'tax_rates',
      'relationships',
      'bundle_options',
      'prices',
      'products',
      'features',
      'price_tags',
      'price_books',
      'units',
      'custom_fields',
    ])
      await runner.dropTable(table);
  }
}
