import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, RECORD } from './create-table.js';

export class CreatePlugins1797724800020 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'plugins', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        name: 'text',
        description: 'text?',
        type: 'text',
        trigger: 'text',
        code: 'text',
        sequence: 'integer',
        active: 'boolean',
      },
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('plugins');
  }
}
