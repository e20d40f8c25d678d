import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, makeAppendOnly, RECORD, tenantForeignKey } from './create-table.js';

export class CreateEvents1797724800004 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'audit_entries', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        at: 'instant',
        type: 'text',
        actorKind: 'text',
        actorId: 'text?',
        actorName: 'text?',
        subjectType: 'text',
        subjectId: 'text',
        subjectName: 'text',
        changes: 'json',
        details: 'json',
        searchText: 'text',
      },
      indices: [{ name: 'audit_entries_subject', columnNames: ['tenantId', 'subjectId'] }],
    });
    await makeAppendOnly(runner, 'audit_entries');

    await createTable(runner, 'jobs', {
      primaryKey: ['tenantId', 'id'],
      columns: { tenantId: 'text', id: 'text', kind: 'text', payload: 'json', runAt: 'instant', attempts: 'integer' },
      indices: [{ name: 'jobs_due', columnNames: ['runAt'] }],
    });

    await createTable(runner, 'webhooks', {
      primaryKey: ['tenantId', 'id'],
      columns: { ...RECORD, url: 'text', description: 'text?', events: 'json', active: 'boolean', secret: 'text' },
    });

    await createTable(runner, 'webhook_deliveries', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        webhookId: 'text',
        type: 'text',
        body: 'text',
        status: 'text',
        attempts: 'json',
        nextAttemptAt: 'instant?',
        createdAt: 'instant',
        searchText: 'text',
      },
      indices: [{ name: 'webhook_deliveries_webhook', columnNames: ['tenantId', 'webhookId'] }],
      foreignKeys: [tenantForeignKey('webhook_deliveries_owner', 'webhookId', ['webhooks', 'id'], 'CASCADE')],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['webhook_deliveries', 'webhooks', 'jobs', 'audit_entries']) await runner.dropTable(table);
  }
}
