import type { GraphQLResolveInfo } from 'graphql';
import { Args, ArgsType, Ctx, Extensions, Info, Int, Resolver, Root } from 'type-graphql';
import { authorize } from '../../access/caller.js';
import type { Context, Work } from '../../access/context.js';
import { HEAVY } from '../../access/operations.js';
import { Contract } from '../../contracts/contract.js';
import { checkInput } from '../../graphql/check-input.js';
import { Optional, ResolvedOrNull } from '../../graphql/fields.js';
import { between } from '../../graphql/input-rules.js';
import type { Payload } from '../../graphql/payload.js';
import { Refusal, Report } from '../../graphql/report.js';
import { CalendarDate } from '../../graphql/scalars.js';
import type { Amendment } from '../../quotes/amendment.js';
import { Quote } from '../../quotes/quote.js';
import { QuoteContent } from '../../quotes/stored-quote.js';
import { OUTDATED } from '../../quotes/workflow/obstacles.js';
import { InvoicesPayload } from '../invoices/invoice-resolver.js';
import { draftsOf, NO_CHANGES, ofContract, PREVIEW_LIMITS, type Previewed } from '../invoices/preview-invoices.js';
import { ChargePreview } from './charge-preview.js';
import { previewCharges, type AmendedCase } from './preview-charges.js';

@ArgsType()
class InvoiceArgs {
  @Optional(() => CalendarDate, 'The last billing date to show. It wins over `periods`.') targetDate?: string | null;
  @Optional(() => Int, 'How many invoices to show.', between(1, PREVIEW_LIMITS.periods)) periods?: number | null;
}

@ArgsType()
class ChargeArgs {
  @Optional(() => CalendarDate, 'The day that counts as today, such as that of a later change.')
  targetDate?: string | null;
}

@Resolver(() => Quote)
export class AmendmentPreviewFields {
  @Extensions({ cost: HEAVY })
  @ResolvedOrNull(() => InvoicesPayload, "For an amendment: its contract's coming invoices, by default to the end.")
  async invoicePreview(
    @Root() quote: Quote,
    @Ctx() context: Context,
    @Args(() => InvoiceArgs) args: InvoiceArgs,
    @Info() info: GraphQLResolveInfo,
  ): Promise<InvoicesPayload | null> {
    return preview({ quote, context, args, info }, { invoices: [] }, async (work, amended) => ({
      invoices: await draftsOf(work, amended, args, []),
    }));
  }

  @Extensions({ cost: HEAVY })
  @ResolvedOrNull(() => ChargePreview, 'For an amendment: what each subscription would be billed now and next.')
  async chargePreview(
    @Root() quote: Quote,
    @Ctx() context: Context,
    @Args(() => ChargeArgs) args: ChargeArgs,
    @Info() info: GraphQLResolveInfo,
  ): Promise<ChargePreview | null> {
    return preview({ quote, context, args, info }, { subscriptions: [] }, (work, amended) =>
      previewCharges(work, amended, args.targetDate ?? work.today),
    );
  }
}

interface Call {
  quote: Quote;
  context: Context;
  args: object;
  info: GraphQLResolveInfo;
}

/** Does for these fields what the guard does for a root field: the permission, the input checks and the errors. */
async function preview<Result extends object, Empty extends object>(
  { quote, context, args, info }: Call,
  empty: Empty,
  action: (work: Work, amended: AmendedCase & Previewed) => Promise<Result>,
): Promise<((Result | Empty) & Payload) | null> {
  const { amendment } = quote;
  if (!amendment) return null;
  authorize(context.caller, 'billing:read', info.fieldName);
  const report = new Report();
  try {
    checkInput(info.parentType.getFields()[info.fieldName]?.args ?? [], { ...args }, report);
    report.throwIfRefused();
    const result = await report.within(['input'], [], async (inner) => {
      const work = { ...context, report: inner };
      return action(work, await amendedCase(work, quote, amendment));
    });
    return { ...result, errors: [], warnings: [] };
  } catch (error) {
    if (error instanceof Refusal) return { ...empty, errors: error.errors, warnings: [] };
    throw error;
  }
}

async function amendedCase(work: Work, quote: Quote, amendment: Amendment): Promise<AmendedCase & Previewed> {
  const { rows, report } = work;
  if (amendment.changes.length === 0) throw report.refusal('INVOICE_PREVIEW_MISSING_BODY', NO_CHANGES, []);
  const { version } = await rows.existing(Contract, 'id', amendment.contractId);
  const isProcessed = quote.status === 'CONVERTED';
  if (version !== amendment.contractVersion + Number(isProcessed)) {
    const message = isProcessed ? 'The contract has changed again since. Preview the contract instead.' : OUTDATED;
    throw report.refusal('CONTRACT_VERSION_CONFLICT', message, []);
  }
  const { amended, pricedLines = [] } = quote.amended
    ? quote
    : await rows.existing(QuoteContent, 'quoteId', quote.id ?? '');
  return { amendment, lines: pricedLines, ...(await ofContract(work, amendment.contractId, amended)) };
}
