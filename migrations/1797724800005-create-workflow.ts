import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, makeAppendOnly, RECORD, tenantForeignKey } from './create-table.js';

export class CreateWorkflow1797724800005 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'billing_entities', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        code: 'text',
        legalName: 'text',
        address: 'text?',
        email: 'text?',
        taxId: 'text?',
        bankDetails: 'text?',
        terms: 'text?',
        logo: 'text?',
        color: 'text?',
        default: 'boolean',
      },
      indices: [{ name: 'billing_entities_code', columnNames: ['tenantId', 'code'], isUnique: true }],
    });

    await createTable(runner, 'quote_revisions', {
      primaryKey: ['tenantId', 'quoteId', 'revision'],
      columns: {
        tenantId: 'text',
        quoteId: 'text',
        revision: 'integer',
        status: 'text',
        replacedAt: 'instant',
        currency: 'text',
        totalPrice: 'decimal',
        lines: 'json',
        header: 'json',
        summary: 'json',
        progress: 'json',
      },
      foreignKeys: [tenantForeignKey('quote_revisions_owner', 'quoteId', ['quotes', 'id'], 'CASCADE')],
    });

    await createTable(runner, 'quote_templates', {
      primaryKey: ['tenantId', 'id'],
      columns: { ...RECORD, name: 'text', description: 'text?', skus: 'json', draft: 'json' },
    });

    await createTable(runner, 'approval_rules', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        name: 'text',
        type: 'text',
        threshold: 'decimal?',
        currency: 'text',
        condition: 'text?',
        role: 'text',
        status: 'text',
      },
    });

    await createTable(runner, 'approval_steps', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        quoteId: 'text',
        revision: 'integer',
        role: 'text',
        reasons: 'json',
        status: 'text',
        requestedById: 'text?',
        requestedAt: 'instant',
        decidedById: 'text?',
        decidedByName: 'text?',
        decidedAt: 'instant?',
        comment: 'text?',
      },
      indices: [{ name: 'approval_steps_quote', columnNames: ['tenantId', 'quoteId'] }],
      foreignKeys: [tenantForeignKey('approval_steps_owner', 'quoteId', ['quotes', 'id'], 'CASCADE')],
    });

    await createTable(runner, 'acceptance_links', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        tokenHash: 'text',
        quoteId: 'text',
        revision: 'integer',
        expiresAt: 'instant?',
        createdAt: 'instant',
      },
      indices: [
        { name: 'acceptance_links_token', columnNames: ['tokenHash'], isUnique: true },
        { name: 'acceptance_links_quote', columnNames: ['tenantId', 'quoteId'] },
      ],
      foreignKeys: [tenantForeignKey('acceptance_links_owner', 'quoteId', ['quotes', 'id'], 'CASCADE')],
    });

    await createTable(runner, 'bill_groups', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        name: 'text',
        accountId: 'text',
        currency: 'text',
        paymentTerms: 'text',
        purchaseOrder: 'text?',
        billingEntityCode: 'text?',
        gatewayCustomerId: 'text?',
        gatewayPaymentMethodId: 'text?',
      },
      indices: [{ name: 'bill_groups_account', columnNames: ['tenantId', 'accountId'] }],
      foreignKeys: [tenantForeignKey('bill_groups_payer', 'accountId', ['accounts', 'id'])],
    });

    await createTable(runner, 'contracts', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        ...RECORD,
        number: 'text',
        name: 'text',
        status: 'text',
        renewsOn: 'date?',
        accountId: 'text',
        quoteId: 'text',
        partnerId: 'text?',
        billingEntityCode: 'text?',
        paymentTerms: 'text',
        purchaseOrder: 'text?',
        currency: 'text',
        startDate: 'date',
        endDate: 'date?',
        totalPrice: 'decimal',
        metrics: 'json',
        billGroupId: 'text',
        billedThrough: 'date?',
      },
      indices: [
        { name: 'contracts_number', columnNames: ['tenantId', 'number'], isUnique: true },
        { name: 'contracts_quote', columnNames: ['tenantId', 'quoteId'], isUnique: true },
        { name: 'contracts_bill_group', columnNames: ['tenantId', 'billGroupId'] },
        { name: 'contracts_renewal', columnNames: ['renewsOn'] },
        { name: 'contracts_account', columnNames: ['tenantId', 'accountId'] },
      ],
      foreignKeys: [
        tenantForeignKey('contracts_billed_in', 'billGroupId', ['bill_groups', 'id']),
        tenantForeignKey('contracts_customer', 'accountId', ['accounts', 'id']),
      ],
    });

    await createTable(runner, 'contract_versions', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        contractId: 'text',
        version: 'integer',
        quoteId: 'text',
        createdAt: 'instant',
        effectiveDate: 'date',
        endDate: 'date?',
        totalPrice: 'decimal',
        metrics: 'json',
        header: 'json',
        subscriptions: 'json',
        catalog: 'json',
      },
      indices: [
        { name: 'contract_versions_contract', columnNames: ['tenantId', 'contractId', 'version'], isUnique: true },
      ],
      foreignKeys: [tenantForeignKey('contract_versions_owner', 'contractId', ['contracts', 'id'])],
    });
    await makeAppendOnly(runner, 'contract_versions');

    await createTable(runner, 'subscriptions', {
      primaryKey: ['tenantId', 'id'],
      columns: { tenantId: 'text', id: 'text', contractId: 'text' },
      foreignKeys: [tenantForeignKey('subscriptions_owner', 'contractId', ['contracts', 'id'])],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of [
      'subscriptions',
      'contract_versions',
      'contracts',
      'bill_groups',
      'acceptance_links',
      'approval_steps',
      'approval_rules',
      'quote_templates',
      'quote_revisions',
      'billing_entities',
    ])
      await runner.dropTable(table);
  }
}
