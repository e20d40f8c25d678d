import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, RECORD, tenantForeignKey } from './create-table.js';

export class CreateUsers1797724800030 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'users', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        email: 'text',
        name: 'text',
        roles: 'json',
        partnerAccountId: 'text?',
        status: 'text',
        lastSignInAt: 'instant?',
        passwordHash: 'text?',
      },
      indices: [{ name: 'users_email', columnNames: ['tenantId', 'email'], isUnique: true }],
      foreignKeys: [
        {
          name: 'users_tenant',
          columnNames: ['tenantId'],
          referencedTableName: 'tenants',
          referencedColumnNames: ['id'],
        },
      ],
    });

    await createTable(runner, 'user_sessions', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        secretHash: 'text',
        userId: 'text',
        createdAt: 'instant',
        expiresAt: 'instant',
      },
      indices: [
        { name: 'user_sessions_secret', columnNames: ['secretHash'], isUnique: true },
        { name: 'user_sessions_user', columnNames: ['tenantId', 'userId'] },
      ],
      foreignKeys: [tenantForeignKey('user_sessions_owner', 'userId', ['users', 'id'])],
    });

    await createTable(runner, 'user_links', {
      primaryKey: ['tenantId', 'id'],
      columns: { tenantId: 'text', id: 'text', tokenHash: 'text', userId: 'text?', expiresAt: 'instant' },
      indices: [{ name: 'user_links_token', columnNames: ['tokenHash'], isUnique: true }],
    });

    await createTable(runner, 'password_attempts', {
      primaryKey: ['subject'],
      columns: { subject: 'text', count: 'integer', expiresAt: 'instant' },
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['password_attempts', 'user_links', 'user_sessions', 'users']) await runner.dropTable(table);
  }
}
