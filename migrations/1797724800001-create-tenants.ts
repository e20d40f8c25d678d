import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, RECORD } from './create-table.js';

export class CreateTenants1797724800001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'tenants', {
      primaryKey: ['id'],
      columns: {
        id: 'text',
        slug: 'text',
        name: 'text',
        currency: 'text',
        timeZone: 'text',
        requireOpportunityId: 'boolean',
        requireDeclaredFields: 'boolean',
        scheduledBilling: 'boolean',
        version: 'integer',
        createdAt: 'instant',
        catalogVersion: 'integer',
        sortName: 'text',
        searchText: 'text',
      },
      indices: [{ name: 'tenants_slug', columnNames: ['slug'], isUnique: true }],
    });

    await createTable(runner, 'api_keys', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        name: 'text',
        roles: 'json',
        hint: 'text?',
        partnerAccountId: 'text?',
        operator: 'boolean',
        expiresAt: 'instant?',
        revokedAt: 'instant?',
        secretHash: 'text',
      },
      indices: [{ name: 'api_keys_secret', columnNames: ['secretHash'], isUnique: true }],
      foreignKeys: [
        {
          name: 'api_keys_tenant',
          columnNames: ['tenantId'],
          referencedTableName: 'tenants',
          referencedColumnNames: ['id'],
        },
      ],
    });

    await createTable(runner, 'idempotent_requests', {
      primaryKey: ['tenantId', 'owner', 'key'],
      columns: {
        tenantId: 'text',
        owner: 'text',
        key: 'text',
        fingerprint: 'text',
        result: 'json',
        warnings: 'json',
        createdAt: 'instant',
      },
    });

    await createTable(runner, 'counters', {
      primaryKey: ['tenantId', 'series'],
      columns: { tenantId: 'text', series: 'text', value: 'integer' },
    });

    await createTable(runner, 'item_references', {
      withoutRowid: true,
      primaryKey: ['tenantId', 'targetKind', 'targetKey', 'sourceKind', 'sourceKey'],
      columns: {
        tenantId: 'text',
        targetKind: 'text',
        targetKey: 'text',
        sourceKind: 'text',
        sourceKey: 'text',
        sourceName: 'text',
      },
      indices: [{ name: 'item_references_source', columnNames: ['tenantId', 'sourceKind', 'sourceKey', 'sourceName'] }],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['item_references', 'counters', 'idempotent_requests', 'api_keys', 'tenants'])
      await runner.dropTable(table);
  }
}
