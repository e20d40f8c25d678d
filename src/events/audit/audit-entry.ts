import { ID, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import type { ActorKind } from '../../access/caller.js';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import { FieldChange } from '../../graphql/field-change.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { DateTime, Json } from '../../graphql/scalars.js';
import { EventTypeEnum, type EventType } from '../event-types.js';

export const ActorKindEnum = enumType<ActorKind>('ActorKind', 'Who did something.', {
  KEY: 'The holder of an API key.',
  USER: 'A signed-in user.',
  BUYER: 'Someone without a key, such as a buyer on the acceptance page.',
  COMMAND_LINE: 'Whoever ran the `pricewright` command.',
  SYSTEM: 'A job of the server.',
});

/** The database refuses to change or delete these rows. */
@Entity('audit_entries')
@Index('audit_entries_subject', ['tenantId', 'subjectId'])
@ObjectType({ description: 'Who did what, and when. An entry is never changed or deleted.' })
export class AuditEntry extends TenantRow {
  @Stored('text', { primary: true }) @Required(() => ID, 'Rises with time.') id!: string;
  @Stored('instant') @Required(() => DateTime, 'When it happened.') at!: string;
  @Stored('text') @Required(() => EventTypeEnum, 'What happened.') type!: EventType;
  @Stored('text') @Required(() => ActorKindEnum, 'What sort of actor did it.') actorKind!: ActorKind;
  @StoredOrNull('text') @Optional(() => ID, 'The user or key that did it.') actorId!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'The name of that user or key, or the one that a buyer gave.')
  actorName!: string | null;
  @Stored('text') @Required(() => String, 'The type of what it happened to, such as `Quote`.') subjectType!: string;
  @Stored('text') @Required(() => ID, 'The ID of what it happened to.') subjectId!: string;
  @Stored('text') @Required(() => String, 'Its number, SKU, code or name.') subjectName!: string;
  @Stored('json') @Required(() => [FieldChange], 'The fields that changed.') changes!: FieldChange[];
  @Stored('json') @Required(() => Json, 'What else there is to know, such as a reason.') details!: object;
  @Stored('text') searchText!: string;
}
