import { ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import { Stored } from '../db/columns.js';
import { TenantRow } from '../db/row.js';
import { Required } from '../graphql/fields.js';
import { Decimal } from '../graphql/scalars.js';

/** Billing adds these up anew whenever it changes an account's invoices or credits, so that lists can filter by them. */
@Entity('account_balances')
@ObjectType({ description: 'Where an account stands in one currency.' })
export class AccountBalance extends TenantRow {
  @Stored('text', { primary: true }) accountId!: string;
  @Stored('text', { primary: true }) @Required(() => String, 'An ISO 4217 code.') currency!: string;
  @Stored('decimal') @Required(() => Decimal, 'What is open on its invoices.') balance!: string;
  @Stored('decimal') @Required(() => Decimal, 'What is left of its credits.') unusedCredit!: string;
}
