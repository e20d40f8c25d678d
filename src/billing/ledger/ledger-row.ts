import { ID, ObjectType } from 'type-graphql';
import type { ActorKind } from '../../access/caller.js';
import type { Context } from '../../access/context.js';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { newId, TenantRow } from '../../db/row.js';
import { ActorKindEnum } from '../../events/audit/audit-entry.js';
import { Optional, Required } from '../../graphql/fields.js';
import { DateTime, Decimal } from '../../graphql/scalars.js';
import { formatMoney, type Money } from '../../pricing/index.js';

@ObjectType({ description: 'An amount that someone moved.' })
export abstract class LedgerRow extends TenantRow {
  @Stored('text', { primary: true }) @Required(() => ID, 'Rises with time.') id!: string;
  @Stored('decimal') @Required(() => Decimal, 'How much.') amount!: string;
  @Stored('text') @Required(() => String, 'An ISO 4217 code.') currency!: string;
  @Stored('instant') @Required(() => DateTime, 'When it was written.') createdAt!: string;
  @Stored('text') @Required(() => ActorKindEnum, 'What sort of actor did it.') actorKind!: ActorKind;
  @StoredOrNull('text') @Optional(() => ID, 'The user or key that did it.') actorId!: string | null;
  @StoredOrNull('text') @Optional(() => String, 'The name of that user or key.') actorName!: string | null;
}

export function ledgerRow({ tenant, caller, now }: Context, amount: Money, currency: string): LedgerRow {
  return {
    tenantId: tenant.id,
    id: newId(),
    amount: formatMoney(amount, currency),
    currency,
    createdAt: now,
    actorKind: caller.kind,
    actorId: caller.id,
    actorName: caller.name,
  };
}

export function oldestFirst<Row extends { id: string }>(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => (a.id < b.id ? -1 : 1));
}
