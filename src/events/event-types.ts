import { enumType } from '../graphql/fields.js';

export const EventTypeEnum = enumType(
  'EventType',
  'Something that happened. A webhook writes `QUOTE_SENT` as `quote.sent`.',
  {
    CATALOG_CREATED: 'Catalog items were added.',
    CATALOG_UPDATED: 'Catalog items were changed.',
    CATALOG_DELETED: 'A catalog item was deleted.',
    CATALOG_PUBLISHED: 'Products or offerings were copied to the storefront.',
    CATALOG_UNPUBLISHED: 'Products or offerings were taken off the storefront.',
    KEY_CREATED: 'An API key was made.',
    KEY_REVOKED: 'An API key was revoked.',
    SETTING_CREATED: 'An approval rule, billing entity, template or webhook was added.',
    SETTING_UPDATED: 'The tenant, or an approval rule, billing entity, template or webhook, was changed.',
    SETTING_DELETED: 'An approval rule, billing entity, template or webhook was deleted.',
    ACCOUNT_CREATED: 'An account was added.',
    ACCOUNT_UPDATED: 'An account was changed.',
    ACCOUNT_DELETED: 'An account was deleted.',
    QUOTE_CREATED: 'A quote was saved for the first time.',
    QUOTE_UPDATED: 'A draft was edited or repriced.',
    QUOTE_REVISED: 'An approved or sent quote was edited, which made a new draft revision.',
    QUOTE_DELETED: 'A draft was deleted.',
    QUOTE_SUBMITTED: 'A draft was submitted.',
    QUOTE_STEP_APPROVED: 'One step of an approval was granted.',
    QUOTE_OVERRIDDEN: 'An owner set the remaining approval steps aside.',
    QUOTE_APPROVED: 'A quote needs no more approval.',
    QUOTE_REJECTED: 'An approver turned a quote down.',
    QUOTE_RECALLED: 'A quote was taken back from review.',
    QUOTE_SENT: 'A quote was offered to the buyer, or offered again.',
    QUOTE_LINK_CREATED: 'Someone took another link to a sent quote.',
    QUOTE_CHANGES_REQUESTED: 'The buyer asked for changes.',
    QUOTE_DECLINED: 'The buyer turned a quote down.',
    QUOTE_ACCEPTED: 'The buyer accepted a quote.',
    QUOTE_EXPIRED: 'A quote ran out, or was withdrawn.',
    QUOTE_CONVERTED: 'An accepted quote became a contract.',
    CONTRACT_CREATED: 'A contract began. This is the signal to provision its subscriptions.',
    MAIL_SENT: 'The mail server took a message.',
    MAIL_FAILED: 'A message was given up on.',
  },
);

export type EventType = keyof typeof EventTypeEnum;

export function webhookName(type: EventType): string {
  return type.toLowerCase().replace('_', '.');
}
