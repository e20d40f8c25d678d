import type { TypedDocumentNode } from 'urql';
import type { ProblemFragment } from '../../../shared/api/problem.generated.js';
import * as mutations from './actions.generated.js';
import type { QuoteDetailsFragment } from './drawer.generated.js';

export interface Outcome {
  errors: ProblemFragment[];
  warnings: ProblemFragment[];
  quote?: { id: string | null } | null;
  acceptanceUrl?: string | null;
  mailQueued?: boolean | null;
}

interface Variables {
  id: string;
  expectedVersion: number | null;
  text: string | null;
  requiredText: string;
  reference: string | null;
  linkExpiresAt: string | null;
}

export interface Command {
  label: string;
  /** The verb that confirms it. */
  confirm: string;
  explanation: string;
  success?: string;
  mutation: TypedDocumentNode<{ result: Outcome }, Variables>;
  text?: { label: string; required?: boolean; oneLine?: boolean };
  makesLink?: boolean;
  danger?: boolean;
}

const REASON = { label: 'Reason', required: true };
const MESSAGE = { label: 'Message to the buyer' };

/** In the order in which they are offered. */
const COMMANDS = {
  SUBMIT: {
    label: 'Submit for approval',
    confirm: 'Submit',
    explanation: 'It cannot be edited while it is in review.',
    success: 'Quote submitted',
    mutation: mutations.QuoteSubmitDocument,
  },
  APPROVE: {
    label: 'Approve',
    confirm: 'Approve quote',
    explanation: 'After the last approval, it can be sent to the buyer.',
    success: 'Approval recorded',
    mutation: mutations.QuoteApproveDocument,
    text: { label: 'Comment' },
  },
  REJECT: {
    label: 'Reject',
    confirm: 'Reject quote',
    explanation: 'A rejection is final. The seller sees your reason.',
    success: 'Quote rejected',
    mutation: mutations.QuoteRejectDocument,
    text: REASON,
    danger: true,
  },
  SEND: {
    label: 'Send to buyer',
    confirm: 'Send quote',
    explanation: 'The buyer gets a link at which to accept or decline.',
    mutation: mutations.QuoteSendDocument,
    text: MESSAGE,
    makesLink: true,
  },
  COPY_LINK: {
    label: 'Get a link',
    confirm: 'Create link',
    explanation: 'This makes a new link and mails nothing. Earlier links keep working.',
    mutation: mutations.QuoteLinkCreateDocument,
    makesLink: true,
  },
  RESEND: {
    label: 'Resend',
    confirm: 'Resend quote',
    explanation: 'The buyer gets a new link. Earlier links keep working.',
    mutation: mutations.QuoteResendDocument,
    text: MESSAGE,
    makesLink: true,
  },
  CONVERT: {
    label: 'Convert to contract',
    confirm: 'Convert',
    explanation: 'The quote is accepted, but its contract has not been made yet.',
    success: 'Quote converted',
    mutation: mutations.QuoteConvertDocument,
  },
  REBASE: {
    label: 'Bring up to date',
    confirm: 'Update amendment',
    explanation: "Its changes are applied to the contract's current version, at today's prices.",
    success: 'Amendment updated',
    mutation: mutations.QuoteRebaseDocument,
  },
  RECALL: {
    label: 'Recall',
    confirm: 'Recall quote',
    explanation: 'It becomes a draft again, and approvals given so far are void.',
    success: 'Quote recalled',
    mutation: mutations.QuoteRecallDocument,
  },
  PROCESS: {
    label: 'Apply to contract',
    confirm: 'Apply amendment',
    explanation:
      "The contract changes now, without the buyer's acceptance. An owner or admin also skips any approval still needed.",
    success: 'Amendment applied',
    mutation: mutations.QuoteProcessDocument,
  },
  OVERRIDE: {
    label: 'Override approvals',
    confirm: 'Override',
    explanation: 'The open steps are set aside. Your reason goes on the audit trail.',
    success: 'Approvals overridden',
    mutation: mutations.QuoteOverrideDocument,
    text: REASON,
  },
  ACCEPT: {
    label: 'Record acceptance',
    confirm: 'Record acceptance',
    explanation: 'For a signature given elsewhere. The quote takes effect at once.',
    success: 'Acceptance recorded',
    mutation: mutations.QuoteAcceptDocument,
    text: { label: 'Signed by', oneLine: true },
  },
  CLONE: {
    label: 'Clone',
    confirm: 'Clone quote',
    explanation: 'The copy is a new draft, at current prices.',
    success: 'Quote cloned',
    mutation: mutations.QuoteCloneDocument,
    text: { label: 'Name of the copy', oneLine: true },
  },
  TEMPLATE: {
    label: 'Save as template',
    confirm: 'Save template',
    explanation: 'A template keeps the terms and lines, without the buyer or price overrides.',
    success: 'Template saved',
    mutation: mutations.QuoteSaveAsTemplateDocument,
    text: { label: 'Template name', required: true, oneLine: true },
  },
  REPRICE: {
    label: 'Update prices',
    confirm: 'Update prices',
    explanation: "Every line takes today's price. An approved or sent quote becomes a new draft revision.",
    success: 'Prices updated',
    mutation: mutations.QuoteRepriceDocument,
  },
  DECLINE: {
    label: 'Record a decline',
    confirm: 'Record decline',
    explanation: 'For a refusal given elsewhere. It is final.',
    success: 'Decline recorded',
    mutation: mutations.QuoteDeclineDocument,
    text: { label: 'Reason' },
    danger: true,
  },
  EXPIRE: {
    label: 'Mark as expired',
    confirm: 'Expire quote',
    explanation: 'It can no longer be accepted. This cannot be undone.',
    success: 'Quote expired',
    mutation: mutations.QuoteExpireDocument,
    danger: true,
  },
  DELETE: {
    label: 'Delete',
    confirm: 'Delete draft',
    explanation: 'This cannot be undone.',
    success: 'Draft deleted',
    mutation: mutations.QuoteDeleteDocument,
    danger: true,
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export function commandOf(name: CommandName): Command {
  return COMMANDS[name];
}

/** What the quote's `actions` allow, and the three commands that are not among them. */
export function commandsFor(
  { actions, amendment, status }: QuoteDetailsFragment,
  can: (permission: string) => boolean,
): CommandName[] {
  const others: Partial<Record<CommandName, boolean>> = {
    REPRICE: !amendment && actions.includes('EDIT'),
    TEMPLATE: !amendment && can('templates:manage'),
    REBASE: Boolean(amendment?.outdated) && status !== 'CONVERTED' && can('quotes:write'),
  };
  return (Object.keys(COMMANDS) as CommandName[]).filter(
    (name) => others[name] ?? actions.some((each) => each === name),
  );
}
