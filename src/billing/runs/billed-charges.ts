import { Entity, ForeignKey, Index } from 'typeorm';
import { Contract } from '../../contracts/contract.js';
import { Stored } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import type { BilledCharge } from '../../pricing/index.js';

/** What one invoice or credit note billed of one contract. A run bills what the schedule has beyond these rows, which never change. */
@Entity('billed_charges')
@Index('billed_charges_contract', ['tenantId', 'contractId'])
@Index('billed_charges_document', ['tenantId', 'documentId'])
@ForeignKey(() => Contract, ['tenantId', 'contractId'], ['tenantId', 'id'], { name: 'billed_charges_owner' })
export class BilledCharges extends TenantRow {
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') contractId!: string;
  @Stored('text') documentId!: string;
  @Stored('json') charges!: BilledCharge[];
}
