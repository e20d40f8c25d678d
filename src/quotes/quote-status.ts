import { enumType } from '../graphql/fields.js';

export const QuoteStatusEnum = enumType('QuoteStatus', 'How far a quote has come.', {
  DRAFT: 'Being edited.',
  IN_REVIEW: 'Waiting for approval.',
  APPROVED: 'Ready to send.',
  SENT: 'With the buyer.',
  ACCEPTED: 'Accepted by the buyer.',
  CONVERTED: 'Turned into a contract.',
  REJECTED: 'Turned down by an approver or the buyer.',
  EXPIRED: 'No longer on offer.',
});

export type QuoteStatus = keyof typeof QuoteStatusEnum;
