import { randomBytes } from 'node:crypto';
import { Args, Ctx, ID, InputType, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action, Read } from '../../access/operations.js';
import {
  ANY_OF,
  connectionType,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
} from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import { Payload, type Outcome } from '../../graphql/payload.js';
import { IdArg } from '../../graphql/record.js';
import { EventTypeEnum, type EventType } from '../event-types.js';
import { enqueue } from '../jobs/job.js';
import { saveSetting } from '../save-setting.js';
import { settingResolver } from '../setting-resolver.js';
import { WEBHOOKS } from './webhook-type.js';
import {
  DeliveryStatusEnum,
  Webhook,
  WebhookDelivery,
  WebhookInput,
  WebhookUpdateInput,
  type DeliveryStatus,
} from './webhook.js';

@InputType({ description: 'Which webhooks to list.' })
class WebhookFilter {
  @Optional(() => Boolean, 'Only active ones, or only the others.') active?: boolean;
}

@ObjectType({ description: 'How a change to a webhook went.' })
class WebhookPayload extends Payload {
  @Optional(() => Webhook, 'The webhook; null after an error.') webhook?: Webhook;
  @Optional(() => String, 'A new signing secret. It is shown this once.') secret?: string;
}

export const WebhookResolver = settingResolver(WEBHOOKS, {
  read: 'settings:write',
  write: 'settings:write',
  plural: 'webhooks',
  filter: WebhookFilter,
  input: WebhookInput,
  updateInput: WebhookUpdateInput,
  payload: WebhookPayload,
  async save(work, before, input: WebhookUpdateInput) {
    const renewed = !before || input.renewSecret ? { secret: `whsec_${randomBytes(32).toString('base64')}` } : {};
    const { secret: _secret, ...webhook } = await saveSetting(work, WEBHOOKS, before, { ...input, ...renewed });
    return { webhook, ...renewed };
  },
});

@InputType({ description: 'Which deliveries to list.' })
class WebhookDeliveryFilter {
  @Optional(() => ID, 'Their webhook.') webhookId?: string;
  @Optional(() => [DeliveryStatusEnum], 'Any of these statuses.', ANY_OF) status?: DeliveryStatus[];
  @Optional(() => [EventTypeEnum], 'Any of these events.', ANY_OF) type?: EventType[];
}

@ObjectType({ description: 'How queueing a redelivery went.' })
class WebhookDeliveryPayload extends Payload {
  @Optional(() => WebhookDelivery, 'The delivery; null after an error.') delivery?: WebhookDelivery;
}

const DeliveryPage = connectionType('WebhookDelivery', WebhookDelivery);
const DeliveryArgs = listArgs<WebhookDelivery, WebhookDeliveryFilter>('WebhookDelivery', {
  filter: WebhookDeliveryFilter,
  searches: "the subject's type, ID or name",
  sorts: { TIME: 'id' },
});

@Resolver()
export class DeliveryResolver {
  @Read(() => DeliveryPage, 'settings:write', 'A page of the delivery log.')
  webhookDeliveries(
    @Ctx() { store }: Work,
    @Args(() => DeliveryArgs) args: ListArgs<WebhookDelivery, WebhookDeliveryFilter>,
  ): Promise<Connection<WebhookDelivery>> {
    return paginate(store.list(WebhookDelivery, { equal: { ...args.filter }, search: args.search }), args);
  }

  @Action(
    () => WebhookDeliveryPayload,
    'settings:write',
    'Sends an event again now, with the same ID. One that is waiting for a retry also keeps its schedule.',
  )
  async webhookRedeliver(@Ctx() work: Work, @IdArg('delivery') id: string): Outcome<WebhookDeliveryPayload> {
    const { store, report, now } = work;
    await store.lock(`delivery ${id}`);
    const delivery = await store.findOne(WebhookDelivery, { id });
    if (!delivery) throw report.refusal('NOT_FOUND', 'There is no delivery with this ID.', ['id']);
    if (!(await work.rows.existing(Webhook, 'id', delivery.webhookId)).active)
      throw report.refusal('BUSINESS_LOGIC_ERROR', 'The webhook is not active. Activate it first.', ['id']);
    if (delivery.status === 'PENDING') {
      if ((delivery.nextAttemptAt ?? now) > now) await enqueue(work, 'WEBHOOK', [{ deliveryId: id, extra: true }]);
      return { delivery };
    }

    const due = { status: 'PENDING', nextAttemptAt: now } as const;
    await store.update(WebhookDelivery, { id }, due);
    await enqueue(work, 'WEBHOOK', [{ deliveryId: id }]);
    return { delivery: { ...delivery, ...due } };
  }
}
