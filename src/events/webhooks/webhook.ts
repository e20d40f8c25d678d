import { ID, InputType, Int, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import { inputOf } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { PROSE, WEB_URL } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { DateTime } from '../../graphql/scalars.js';
import { EventTypeEnum, type EventType } from '../event-types.js';

@Entity('webhooks')
@ObjectType({ description: 'An address that is told of events, in the Standard Webhooks format.' })
export class Webhook extends EditableRecord {
  @Stored('text') @Required(() => String, 'Where to POST. Redirects are not followed.', WEB_URL) url!: string;
  @StoredOrNull('text') @Optional(() => String, 'What it is for.', PROSE) description!: string | null;
  @Stored('json')
  @Required(() => [EventTypeEnum], 'The events that it gets. Empty means all.', { maxItems: 250 })
  events!: EventType[];
  @Stored('boolean')
  @Required(() => Boolean, 'Whether it gets any. True by default, and false after it answers 410.')
  active!: boolean;
  /** Signing needs the secret itself, so it cannot be stored as a hash. */
  @Stored('text') secret!: string;
}

@InputType({ description: 'A webhook.' })
export class WebhookInput extends inputOf(Webhook, { required: ['url'], omit: ['secret'] }) {}

@InputType({ description: 'Changes to a webhook. A field left out stays, and null resets it.' })
export class WebhookUpdateInput extends inputOf(Webhook, { omit: ['secret'] }) {
  @Optional(() => Boolean, 'Replaces the secret, and returns the new one.') renewSecret?: boolean | null;
}

export const DeliveryStatusEnum = enumType('DeliveryStatus', 'How the delivery of a webhook stands.', {
  PENDING: 'It will be tried, or tried again.',
  DELIVERED: 'The address answered with a 2xx status.',
  FAILED: 'It was given up on. It can be redelivered.',
});
export type DeliveryStatus = keyof typeof DeliveryStatusEnum;

@ObjectType({ description: 'One try at delivering a webhook.' })
export class DeliveryAttempt {
  @Required(() => DateTime, 'When it was made.') at!: string;
  @Optional(() => Int, 'The HTTP status of the answer; null without one.') statusCode!: number | null;
  @Optional(() => String, 'Why it failed.') error!: string | null;
}

@Entity('webhook_deliveries')
@Index('webhook_deliveries_webhook', ['tenantId', 'webhookId'])
@ForeignKey(() => Webhook, ['tenantId', 'webhookId'], ['tenantId', 'id'], {
  name: 'webhook_deliveries_owner',
  onDelete: 'CASCADE',
})
@ObjectType({ description: 'One event on its way to one webhook.' })
export class WebhookDelivery extends TenantRow {
  @Stored('text', { primary: true })
  @Required(() => ID, 'Sent as `webhook-id`, the same in every attempt.')
  id!: string;
  @Stored('text') @Required(() => ID, 'Its webhook.') webhookId!: string;
  @Stored('text') @Required(() => EventTypeEnum, 'What happened.') type!: EventType;
  @Stored('text') @Required(() => String, 'The JSON that is sent.') body!: string;
  @Stored('text') @Required(() => DeliveryStatusEnum, 'How it stands.') status!: DeliveryStatus;
  @Stored('json') @Required(() => [DeliveryAttempt], 'The tries so far, oldest first.') attempts!: DeliveryAttempt[];
  @StoredOrNull('instant') @Optional(() => DateTime, 'When it is next due.') nextAttemptAt!: string | null;
  @Stored('instant') @Required(() => DateTime, 'When the event happened.') createdAt!: string;
  @Stored('text') searchText!: string;
}
