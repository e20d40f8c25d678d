import { Args, ArgsType, Ctx, ID, InputType, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context, Flow, Work } from '../../access/context.js';
import { Action } from '../../access/operations.js';
import { Optional, Required, RequiredArg, ResolvedOrNull } from '../../graphql/fields.js';
import { NOT_BLANK, POSITIVE } from '../../graphql/input-rules.js';
import { Payload, type Outcome } from '../../graphql/payload.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import { Invoice, InvoicePayload } from '../invoices/invoice.js';
import { Ledger } from '../ledger/ledger.js';
import { checkSettleable } from '../ledger/settle.js';
import { collect, type CollectRequest } from './collect.js';
import { conclude } from './conclude.js';
import { Collection } from './payment.js';
import { payableAmount, recordPayment } from './record-payment.js';

@InputType({ description: 'Money that was received outside the gateway.' })
class PaymentInput {
  @Required(() => ID, 'The ID of the invoice.') invoiceId!: string;
  @Required(() => Decimal, "How much, in the invoice's currency. At most its balance.", POSITIVE) amount!: string;
  @Optional(() => CalendarDate, 'The day on which it was received. Today unless given.') paidOn?: string | null;
  @Optional(() => String, 'How it was paid, such as `Bank transfer`.') method?: string | null;
  @Optional(() => String, "The bank's ID for it.") reference?: string | null;
}

@ArgsType()
class CollectArgs implements CollectRequest {
  @Required(() => ID, 'The ID of the invoice.') invoiceId!: string;
  @Optional(() => Decimal, 'How much. The balance unless given.', POSITIVE) amount?: string | null;
  @Optional(() => String, 'Makes a retry safe: the same key and input lead to the same collection.', NOT_BLANK)
  idempotencyKey?: string | null;
}

@ArgsType()
class ResolveArgs {
  @Required(() => ID, 'The ID of the collection.') id!: string;
  @Required(() => Boolean, "Whether the gateway's own records show the money as taken.") succeeded!: boolean;
  @Optional(() => String, "The gateway's ID for the payment.") reference?: string | null;
}

@ObjectType({ description: 'How a request to the gateway went. A decline is a warning, since it is on record.' })
class CollectionPayload extends Payload {
  @Optional(() => Collection, 'The collection; null after an error.') collection?: Collection;
}

@Resolver(() => CollectionPayload)
export class PaymentResolver {
  @Action(
    () => InvoicePayload,
    { permission: 'billing:write', idempotent: true },
    'Records a payment, whole or in part.',
  )
  paymentRecord(
    @Ctx() work: Work,
    @RequiredArg('input', () => PaymentInput, 'The payment.') input: PaymentInput,
  ): Outcome<InvoicePayload> {
    const { report, today } = work;
    const { paidOn, method = null, reference = null } = input;
    if (paidOn != null && paidOn > today)
      report.error('INVALID_INPUT', `${paidOn} is still to come.`, ['input', 'paidOn']);
    return Ledger.update(work, async (ledger) => {
      report.throwIfRefused();
      const invoice = await ledger.invoice(input.invoiceId, ['input', 'invoiceId']);
      checkSettleable(report, invoice, ['input', 'invoiceId']);
      recordPayment(ledger, invoice, payableAmount(report, invoice, input.amount, ['input', 'amount']), {
        paidOn: paidOn ?? today,
        method,
        reference,
      });
      return { invoice };
    });
  }

  @Action(
    () => CollectionPayload,
    { permission: 'billing:write', stepwise: true },
    "Takes a payment from the saved payment method of the invoice's bill group.",
  )
  async invoiceCollect(@Ctx() flow: Flow, @Args(() => CollectArgs) args: CollectArgs): Outcome<CollectionPayload> {
    const collection = await collect(flow, args);
    const { status, message } = collection;
    if (status !== 'SUCCEEDED')
      flow.report.warn(`PAYMENT_${status}`, message ?? 'The gateway has not answered.', ['invoiceId']);
    return { collection };
  }

  @Action(() => CollectionPayload, 'billing:write', 'Settles by hand a collection that the gateway never answered.')
  async collectionResolve(
    @Ctx() work: Work,
    @Args(() => ResolveArgs) { id, succeeded, reference = null }: ResolveArgs,
  ): Outcome<CollectionPayload> {
    const outcome = succeeded
      ? ({ status: 'SUCCEEDED', reference, message: null } as const)
      : ({ status: 'DECLINED', reference, message: 'Resolved by hand.' } as const);
    const collection = await Ledger.update(work, (ledger) =>
      conclude(ledger, id, outcome, work.site.gateways.get(work.tenant.slug)?.name ?? null),
    );
    if (collection.status !== outcome.status)
      throw work.report.refusal('BUSINESS_LOGIC_ERROR', `The collection is ${collection.status} already.`, [
        'succeeded',
      ]);
    return { collection };
  }

  @ResolvedOrNull(() => Invoice, 'Its invoice; null after an error.')
  invoice(@Root() { collection }: CollectionPayload, @Ctx() { rows }: Context): Promise<Invoice | null> {
    return rows.one(Invoice, 'id', collection?.invoiceId);
  }
}
