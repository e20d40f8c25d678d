import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, makeAppendOnly, tenantForeignKey } from './create-table.js';

export class CreateBilling1797724800006 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'account_balances', {
      primaryKey: ['tenantId', 'accountId', 'currency'],
      columns: { tenantId: 'text', accountId: 'text', currency: 'text', balance: 'decimal', unusedCredit: 'decimal' },
    });

    await createTable(runner, 'invoices', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        number: 'text',
        status: 'text',
        accountId: 'text',
        billGroupId: 'text',
        currency: 'text',
        invoiceDate: 'date',
        dueDate: 'date',
        paymentTerms: 'text',
        purchaseOrder: 'text?',
        lines: 'json',
        totalPrice: 'decimal',
        taxAmount: 'decimal',
        totalAmount: 'decimal',
        paidAmount: 'decimal',
        creditedAmount: 'decimal',
        balance: 'decimal',
        replacesId: 'text?',
        replacedById: 'text?',
        createdAt: 'instant',
        uncoveredUsage: 'decimal',
        pendingCollectionId: 'text?',
        parties: 'json',
        searchText: 'text',
      },
      indices: [
        { name: 'invoices_number', columnNames: ['tenantId', 'number'], isUnique: true },
        { name: 'invoices_account', columnNames: ['tenantId', 'accountId', 'status'] },
        { name: 'invoices_date', columnNames: ['tenantId', 'invoiceDate', 'id'] },
        { name: 'invoices_bill_group', columnNames: ['tenantId', 'billGroupId'] },
      ],
      foreignKeys: [tenantForeignKey('invoices_billed_in', 'billGroupId', ['bill_groups', 'id'])],
    });

    await createTable(runner, 'billed_charges', {
      primaryKey: ['tenantId', 'id'],
      columns: { tenantId: 'text', id: 'text', contractId: 'text', documentId: 'text', charges: 'json' },
      indices: [
        { name: 'billed_charges_contract', columnNames: ['tenantId', 'contractId'] },
        { name: 'billed_charges_document', columnNames: ['tenantId', 'documentId'] },
      ],
      foreignKeys: [tenantForeignKey('billed_charges_owner', 'contractId', ['contracts', 'id'])],
    });
    await makeAppendOnly(runner, 'billed_charges');

    await createTable(runner, 'credits', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        number: 'text',
        type: 'text',
        origin: 'text',
        status: 'text',
        accountId: 'text',
        invoiceId: 'text?',
        grantKey: 'text?',
        currency: 'text',
        amount: 'decimal',
        taxAmount: 'decimal',
        balance: 'decimal',
        reason: 'text',
        lines: 'json',
        creditDate: 'date',
        expiresOn: 'date?',
        createdAt: 'instant',
        actorName: 'text?',
        parties: 'json',
        searchText: 'text',
      },
      indices: [
        { name: 'credits_number', columnNames: ['tenantId', 'number'], isUnique: true },
        { name: 'credits_account', columnNames: ['tenantId', 'accountId', 'status'] },
        { name: 'credits_invoice', columnNames: ['tenantId', 'invoiceId'] },
        { name: 'credits_grant', columnNames: ['tenantId', 'grantKey'] },
        { name: 'credits_expiry', columnNames: ['tenantId', 'status', 'expiresOn'] },
      ],
      foreignKeys: [tenantForeignKey('credits_holder', 'accountId', ['accounts', 'id'])],
    });

    await createTable(runner, 'credit_entries', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        amount: 'decimal',
        currency: 'text',
        createdAt: 'instant',
        actorKind: 'text',
        actorId: 'text?',
        actorName: 'text?',
        kind: 'text',
        creditId: 'text',
        invoiceId: 'text?',
        reversesId: 'text?',
        reason: 'text',
      },
      indices: [
        { name: 'credit_entries_credit', columnNames: ['tenantId', 'creditId'] },
        { name: 'credit_entries_invoice', columnNames: ['tenantId', 'invoiceId'] },
        { name: 'credit_entries_reversal', columnNames: ['tenantId', 'reversesId'], isUnique: true },
      ],
      foreignKeys: [tenantForeignKey('credit_entries_source', 'creditId', ['credits', 'id'])],
    });
    await makeAppendOnly(runner, 'credit_entries');

    await createTable(runner, 'payments', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        amount: 'decimal',
        currency: 'text',
        createdAt: 'instant',
        actorKind: 'text',
        actorId: 'text?',
        actorName: 'text?',
        invoiceId: 'text',
        paidOn: 'date',
        method: 'text?',
        reference: 'text?',
      },
      indices: [{ name: 'payments_invoice', columnNames: ['tenantId', 'invoiceId'] }],
      foreignKeys: [tenantForeignKey('payments_for', 'invoiceId', ['invoices', 'id'])],
    });
    await makeAppendOnly(runner, 'payments');

    await createTable(runner, 'collections', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        amount: 'decimal',
        currency: 'text',
        createdAt: 'instant',
        actorKind: 'text',
        actorId: 'text?',
        actorName: 'text?',
        invoiceId: 'text',
        status: 'text',
        reference: 'text?',
        message: 'text?',
        customerId: 'text',
        paymentMethodId: 'text',
      },
      indices: [{ name: 'collections_invoice', columnNames: ['tenantId', 'invoiceId'] }],
      foreignKeys: [tenantForeignKey('collections_for', 'invoiceId', ['invoices', 'id'])],
    });

    await createTable(runner, 'usage_events', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        subscriptionId: 'text',
        quantity: 'decimal',
        occurredAt: 'instant',
        properties: 'json',
        recordedAt: 'instant',
      },
    });
    await makeAppendOnly(runner, 'usage_events');

    await createTable(runner, 'usage_totals', {
      primaryKey: ['tenantId', 'id'],
      columns: {
        tenantId: 'text',
        id: 'text',
        subscriptionId: 'text',
        day: 'date',
        aggregation: 'text',
        meter: 'text',
        quantity: 'decimal',
      },
      indices: [{ name: 'usage_totals_subscription', columnNames: ['tenantId', 'subscriptionId'] }],
    });

    await createTable(runner, 'usage_repricings', {
      primaryKey: ['tenantId', 'id'],
      columns: { tenantId: 'text', id: 'text', subscriptionId: 'text', startDate: 'date', basis: 'json' },
      indices: [{ name: 'usage_repricings_subscription', columnNames: ['tenantId', 'subscriptionId'] }],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of [
      'usage_repricings',
      'usage_totals',
      'usage_events',
      'collections',
      'payments',
      'credit_entries',
      'credits',
      'billed_charges',
      'invoices',
      'account_balances',
    ])
      await runner.dropTable(table);
  }
}
