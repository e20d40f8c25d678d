import type { Context } from '../../access/context.js';
import type { ErrorCode } from '../../graphql/message-codes.js';
import type { QuoteMessage } from '../../pricing/index.js';
import { mayDecide } from '../approvals/deciders.js';
import type { QuoteStatus } from '../quote-status.js';
import type { StoredQuote } from '../stored-quote.js';
import { TRANSITIONS, type QuoteAction } from './transitions.js';

/** What decides which actions a quote is open to. */
export interface Standing {
  status: QuoteStatus;
  validUntil: string;
  createdById?: string | null;
  submittedById?: string | null;
  pendingRole?: string | null;
  messages: readonly QuoteMessage[];
  amendment?: { outdated: boolean } | null;
}

export interface Obstacle {
  code: ErrorCode | 'FORBIDDEN';
  message: string;
}

const DECISIONS: readonly QuoteAction[] = ['APPROVE', 'REJECT'];
const NEED_VALIDITY: readonly QuoteAction[] = ['SUBMIT', 'SEND', 'RESEND', 'COPY_LINK', 'ACCEPT'];
const NEED_NO_ERRORS: readonly QuoteAction[] = ['SEND', 'ACCEPT', 'CONVERT', 'PROCESS'];
const NEED_CURRENT_VERSION: readonly QuoteAction[] = [...NEED_VALIDITY, ...NEED_NO_ERRORS];

export const OUTDATED =
  'The contract has changed since this amendment was made. Bring it up to date with amendmentRebase.';

/** Why this caller cannot take an action now, given that it has the permission; null if it can. */
export function obstacleTo(action: QuoteAction, quote: Standing, { caller, today }: Context): Obstacle | null {
  const { from } = TRANSITIONS[action];
  if (!from.includes(quote.status)) {
    return {
      code: 'INVALID_TRANSITION',
      message: `The quote is ${quote.status}, and ${action} needs it to be ${from.join(' or ')}.`,
    };
  }
  if (action === 'PROCESS' && !quote.amendment)
    return { code: 'INVALID_TRANSITION', message: 'Only an amendment can be processed.' };
  if (action === 'CLONE' && quote.amendment)
    return { code: 'AMENDMENT_BLOCKED', message: 'An amendment belongs to its contract. Use amendmentRebase.' };
  if (quote.amendment?.outdated && NEED_CURRENT_VERSION.includes(action))
    return { code: 'CONTRACT_VERSION_CONFLICT', message: OUTDATED };
  if (DECISIONS.includes(action)) {
    const role = quote.pendingRole ?? '';
    if (!mayDecide(caller, role))
      return { code: 'FORBIDDEN', message: `The quote is waiting for a decision by ${role}.` };
    if (caller.id === quote.createdById || caller.id === quote.submittedById) {
      return { code: 'SELF_APPROVAL', message: 'Someone else must decide on a quote that you created or submitted.' };
    }
  }
  if (NEED_VALIDITY.includes(action) && quote.validUntil < today) {
    return {
      code: 'QUOTE_EXPIRED',
      message: `The quote was valid until ${quote.validUntil}. Give it a later validUntil, or clone it.`,
    };
  }
  const error = NEED_NO_ERRORS.includes(action) && quote.messages.find(({ level }) => level === 'ERROR');
  return error ? { code: 'QUOTE_HAS_ERRORS', message: `Edit the quote first. ${error.message}` } : null;
}

export function standingOf(row: StoredQuote): Standing {
  return { ...row, messages: row.summary.messages, amendment: row.amendment && { outdated: row.outdated } };
}

export function allowedActions(quote: Standing, context: Context): QuoteAction[] {
  return (Object.keys(TRANSITIONS) as QuoteAction[]).filter(
    (action) =>
      context.caller.permissions.has(TRANSITIONS[action].permission) && obstacleTo(action, quote, context) === null,
  );
}
