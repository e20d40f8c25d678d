import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, RECORD, tenantForeignKey } from './create-table.js';

export class CreateQuotes1797724800003 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'accounts', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        name: 'text',
        email: 'text?',
        address: 'text?',
        country: 'text?',
        region: 'text?',
        currency: 'text?',
        parentId: 'text?',
        priceBookCode: 'text?',
        taxExempt: 'boolean',
        taxId: 'text?',
        externalId: 'text?',
        customFields: 'json',
        partnerId: 'text?',
      },
      indices: [
        { name: 'accounts_name', columnNames: ['tenantId', 'sortName', 'id'] },
        { name: 'accounts_parent', columnNames: ['tenantId', 'parentId'] },
      ],
    });

    await createTable(runner, 'quotes', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        number: 'text',
        status: 'text',
        revision: 'integer',
        lastAction: 'text?',
        submittedById: 'text?',
        pendingRole: 'text?',
        contractId: 'text?',
        amendedContractId: 'text?',
        amendment: 'json?',
        outdated: 'boolean',
        validUntil: 'date',
        partnerId: 'text?',
        createdById: 'text?',
        accountId: 'text?',
        opportunityId: 'text?',
        currency: 'text',
        startDate: 'date',
        totalPrice: 'decimal',
        acv: 'decimal',
        header: 'json',
        summary: 'json',
        progress: 'json',
      },
      indices: [
        { name: 'quotes_number', columnNames: ['tenantId', 'number'], isUnique: true },
        { name: 'quotes_created', columnNames: ['tenantId', 'createdAt', 'id'] },
        { name: 'quotes_updated', columnNames: ['tenantId', 'updatedAt', 'id'] },
        { name: 'quotes_queue', columnNames: ['tenantId', 'status', 'updatedAt', 'id'] },
        { name: 'quotes_status', columnNames: ['tenantId', 'status', 'validUntil'] },
        { name: 'quotes_amended', columnNames: ['tenantId', 'amendedContractId'] },
        { name: 'quotes_account', columnNames: ['tenantId', 'accountId', 'createdAt', 'id'] },
      ],
      foreignKeys: [tenantForeignKey('quotes_customer', 'accountId', ['accounts', 'id'])],
    });

    await createTable(runner, 'quote_contents', {
      primaryKey: ['tenantId', 'quoteId'],
      columns: {
        tenantId: 'text',
        quoteId: 'text',
        requestedLines: 'json',
        catalog: 'packed',
        pricedLines: 'packed',
        amended: 'json?',
      },
      foreignKeys: [tenantForeignKey('quote_contents_quote', 'quoteId', ['quotes', 'id'], 'CASCADE')],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['quote_contents', 'quotes', 'accounts']) await runner.dropTable(table);
  }
}
