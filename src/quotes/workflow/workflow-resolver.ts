import { Args, ArgsType, Ctx, ID, Int, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action } from '../../access/operations.js';
import { Optional, Required } from '../../graphql/fields.js';
import { NOT_BLANK, PROSE } from '../../graphql/input-rules.js';
import type { Outcome } from '../../graphql/payload.js';
import { DateTime } from '../../graphql/scalars.js';
import { declineQuote } from '../acceptance/answer-quote.js';
import { QuotePayload, viewOfStored } from '../quote.js';
import type { Target } from './advance.js';
import { approveQuote, overrideQuote, rejectQuote } from './decide-quote.js';
import { expireQuote } from './expire-quote.js';
import { copyLink, resendQuote, sendQuote, type Sent } from './send-quote.js';
import { recallQuote, submitQuote } from './submit-quote.js';
import { TRANSITIONS } from './transitions.js';

@ArgsType()
export class QuoteArgs implements Target {
  @Required(() => ID, 'The ID of the quote.') id!: string;
  @Optional(() => Int, 'Refuses with `VERSION_CONFLICT` unless this is the current version.')
  expectedVersion?: number | null;
}

@ArgsType()
class CommentArgs extends QuoteArgs {
  @Optional(() => String, 'A note for the record.', PROSE) comment?: string | null;
}

@ArgsType()
class ReasonArgs extends QuoteArgs {
  @Required(() => String, 'Why. It is kept with the quote.', { ...PROSE, ...NOT_BLANK }) reason!: string;
}

@ArgsType()
class DeclineArgs extends QuoteArgs {
  @Optional(() => String, "The buyer's reason.", PROSE) reason?: string | null;
}

@ArgsType()
class LinkArgs extends QuoteArgs {
  @Optional(() => DateTime, "Ends the new link before the quote's validity does.") linkExpiresAt?: string | null;
}

@ArgsType()
class SendArgs extends LinkArgs {
  @Optional(() => String, 'A note to the buyer, for the mail.', PROSE) message?: string | null;
}

@ObjectType({ description: 'How sending a quote went.' })
class QuoteSendPayload extends QuotePayload {
  @Optional(() => String, 'A new link to the acceptance page. Only its hash is stored, so it is shown this once.')
  acceptanceUrl?: string;
  @Optional(() => Boolean, 'Whether a mail to the buyer is on its way.') mailQueued?: boolean;
}

const toPayload = ({ row, ...sent }: Sent): Awaited<Outcome<QuoteSendPayload>> => ({
  quote: viewOfStored(row),
  ...sent,
});

@Resolver()
export class WorkflowResolver {
  @Action(
    () => QuotePayload,
    TRANSITIONS.SUBMIT.permission,
    'Sends a draft for approval. With no matching rule, it is approved at once.',
  )
  async quoteSubmit(@Ctx() work: Work, @Args(() => QuoteArgs) args: QuoteArgs): Outcome<QuotePayload> {
    return { quote: viewOfStored(await submitQuote(work, args)) };
  }

  @Action(
    () => QuotePayload,
    TRANSITIONS.RECALL.permission,
    'Takes a quote back from review, as a draft. Its approvals so far are voided.',
  )
  async quoteRecall(@Ctx() work: Work, @Args(() => QuoteArgs) args: QuoteArgs): Outcome<QuotePayload> {
    return { quote: viewOfStored(await recallQuote(work, args)) };
  }

  @Action(
    () => QuotePayload,
    { permission: TRANSITIONS.APPROVE.permission, idempotent: true },
    'Grants the pending approval step.',
  )
  async quoteApprove(@Ctx() work: Work, @Args(() => CommentArgs) args: CommentArgs): Outcome<QuotePayload> {
    return { quote: viewOfStored(await approveQuote(work, args, args.comment ?? null)) };
  }

  @Action(
    () => QuotePayload,
    TRANSITIONS.REJECT.permission,
    'Refuses the pending approval step, which closes the quote.',
  )
  async quoteReject(@Ctx() work: Work, @Args(() => ReasonArgs) args: ReasonArgs): Outcome<QuotePayload> {
    return { quote: viewOfStored(await rejectQuote(work, args, args.reason)) };
  }

  @Action(
    () => QuotePayload,
    TRANSITIONS.OVERRIDE.permission,
    "Approves a quote without its remaining steps. It is for an owner, and may be the owner's own quote.",
  )
  async quoteOverride(@Ctx() work: Work, @Args(() => ReasonArgs) args: ReasonArgs): Outcome<QuotePayload> {
    return { quote: viewOfStored(await overrideQuote(work, args, args.reason)) };
  }

  @Action(
    () => QuoteSendPayload,
    TRANSITIONS.SEND.permission,
    'Offers an approved quote to its buyer, by mail where the server can send it.',
  )
  async quoteSend(@Ctx() work: Work, @Args(() => SendArgs) args: SendArgs): Outcome<QuoteSendPayload> {
    return toPayload(await sendQuote(work, args));
  }

  @Action(
    () => QuoteSendPayload,
    { permission: TRANSITIONS.RESEND.permission, idempotent: true },
    'Mails a sent quote again, with a new link.',
  )
  async quoteResend(@Ctx() work: Work, @Args(() => SendArgs) args: SendArgs): Outcome<QuoteSendPayload> {
    return toPayload(await resendQuote(work, args));
  }

  @Action(
    () => QuoteSendPayload,
    { permission: TRANSITIONS.COPY_LINK.permission, idempotent: true },
    'Makes another link to a sent quote, and mails nothing.',
  )
  async quoteLinkCreate(@Ctx() work: Work, @Args(() => LinkArgs) args: LinkArgs): Outcome<QuoteSendPayload> {
    return toPayload(await copyLink(work, args));
  }

  @Action(() => QuotePayload, TRANSITIONS.EXPIRE.permission, 'Withdraws a quote for good, and ends its links.')
  async quoteExpire(@Ctx() work: Work, @Args(() => QuoteArgs) args: QuoteArgs): Outcome<QuotePayload> {
    return { quote: viewOfStored(await expireQuote(work, args)) };
  }

  @Action(
    () => QuotePayload,
    TRANSITIONS.DECLINE.permission,
    'Records that the buyer turned a sent quote down somewhere else.',
  )
  async quoteDecline(@Ctx() work: Work, @Args(() => DeclineArgs) args: DeclineArgs): Outcome<QuotePayload> {
    return { quote: viewOfStored(await declineQuote(work, args, args.reason ?? null)) };
  }
}
