import type { Permission } from '../../access/roles.js';
import { enumType } from '../../graphql/fields.js';
import { QuoteStatusEnum, type QuoteStatus } from '../quote-status.js';

export const QuoteActionEnum = enumType('QuoteAction', 'Something that can be done to a saved quote.', {
  EDIT: 'Change or reprice it.',
  DELETE: '`quoteDelete`',
  CLONE: '`quoteClone`',
  SUBMIT: '`quoteSubmit`',
  RECALL: '`quoteRecall`',
  APPROVE: '`quoteApprove`',
  REJECT: '`quoteReject`',
  OVERRIDE: '`quoteOverride`',
  SEND: '`quoteSend`',
  RESEND: '`quoteResend`',
  COPY_LINK: '`quoteLinkCreate`',
  EXPIRE: '`quoteExpire`',
  ACCEPT: '`quoteAccept`',
  DECLINE: '`quoteDecline`',
  CONVERT: '`quoteConvert`',
  PROCESS: '`amendmentProcess`',
});
export type QuoteAction = keyof typeof QuoteActionEnum;

interface Transition {
  from: readonly QuoteStatus[];
  /** Empty where the status stays, or the quote goes. */
  to: readonly QuoteStatus[];
  permission: Permission;
}

const seller = (from: QuoteStatus[], ...to: QuoteStatus[]): Transition => ({ from, to, permission: 'quotes:write' });

/** The whole workflow. No status changes but through this table. */
export const TRANSITIONS: Record<QuoteAction, Transition> = {
  EDIT: seller(['DRAFT', 'APPROVED', 'SENT'], 'DRAFT'),
  DELETE: seller(['DRAFT']),
  CLONE: seller(Object.values(QuoteStatusEnum)),
  SUBMIT: seller(['DRAFT'], 'IN_REVIEW', 'APPROVED'),
  RECALL: seller(['IN_REVIEW'], 'DRAFT'),
  APPROVE: { from: ['IN_REVIEW'], to: ['IN_REVIEW', 'APPROVED'], permission: 'approvals:decide' },
  REJECT: { from: ['IN_REVIEW'], to: ['REJECTED'], permission: 'approvals:decide' },
  OVERRIDE: { from: ['IN_REVIEW'], to: ['APPROVED'], permission: 'approvals:override' },
  SEND: seller(['APPROVED'], 'SENT'),
  RESEND: seller(['SENT']),
  COPY_LINK: seller(['SENT']),
  EXPIRE: seller(['DRAFT', 'APPROVED', 'SENT'], 'EXPIRED'),
  ACCEPT: { from: ['SENT'], to: ['ACCEPTED'], permission: 'quotes:accept' },
  DECLINE: seller(['SENT'], 'REJECTED'),
  CONVERT: { from: ['ACCEPTED'], to: ['CONVERTED'], permission: 'quotes:accept' },
  PROCESS: { from: ['DRAFT', 'APPROVED'], to: ['ACCEPTED'], permission: 'quotes:accept' },
};

/** An acceptance converts the quote by itself, so it is still the last thing that anyone did. */
export function repeatsLast(action: QuoteAction, last: QuoteAction | null): boolean {
  return action === last || ((action === 'ACCEPT' || action === 'PROCESS') && last === 'CONVERT');
}
