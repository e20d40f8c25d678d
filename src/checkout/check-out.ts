import { ID, ObjectType } from 'type-graphql';
import type { Work } from '../access/context.js';
import { Account } from '../accounts/account.js';
import { priceBookOf } from '../accounts/price-book-of.js';
import { lineageOf } from '../catalog/price-books/book-chain.js';
import { DEFAULT_BOOK, isOpen, PriceBook } from '../catalog/price-books/price-book.js';
import { Contract } from '../contracts/contract.js';
import { convertQuote } from '../contracts/convert-quote.js';
import { Optional, Required } from '../graphql/fields.js';
import { Payload, type Outcome } from '../graphql/payload.js';
import { readDate, type IsoDate } from '../pricing/index.js';
import { createQuote } from '../quotes/drafts/create-quote.js';
import type { QuoteInput } from '../quotes/pricing/quote-input.js';
import type { StoredQuote } from '../quotes/stored-quote.js';
import { advance, lockQuote } from '../quotes/workflow/advance.js';
import type { CheckoutInput } from './checkout-input.js';
import { CheckoutSubscription, viewOfPurchase } from './checkout-subscription.js';
import { loadPurchases } from './load-purchases.js';
import { PaymentMethod, savePaymentMethod } from './payment-method.js';
import { asShopper, checkOnSale } from './published-only.js';
import { retold } from './retell.js';

@ObjectType({ description: 'How a checkout went. After an error its fields are null or empty.' })
export class CheckoutPayload extends Payload {
  @Optional(() => ID, 'The customer.') accountId?: string;
  @Optional(() => ID, 'The new contract.') contractId?: string;
  @Optional(() => String, 'Its number.') contractNumber?: string;
  @Optional(() => ID, 'The bill group whose invoices carry it.') billGroupId?: string;
  @Optional(() => ID, 'The quote behind it.') quoteId?: string;
  @Optional(() => PaymentMethod, 'The payment method, if one was given.') paymentMethod?: PaymentMethod | null;
  @Required(() => [CheckoutSubscription], 'What was bought: the lines, then the offerings.')
  subscriptions!: CheckoutSubscription[];
}

export async function checkOut(work: Work, { payment, ...input }: CheckoutInput): Outcome<CheckoutPayload> {
  const { rows, report, today } = work;
  const { accountId } = input;
  const account = await rows.one(Account, 'id', accountId);
  const startDate = input.startDate ?? today;
  if (!account) report.error('INVALID_ACCOUNT', 'There is no account with this ID.', ['input', 'accountId']);
  if (!input.offerings?.length && !input.lines?.length)
    report.error('EMPTY_OFFERINGS', 'Give at least one offering or line.', ['input', 'offerings']);
  for (const [i, offering] of (input.offerings ?? []).entries())
    await checkOnSale(work, offering, accountId, ['input', 'offerings', i]);
  checkDates(work, startDate, input.endDate);
  report.throwIfRefused();

  const priceBookCode = await publicBookOf(work, account);
  const quote = await retold(
    asShopper(work),
    (field) => ({ code: 'PRICE_OFFERINGS_FAILED', field }),
    (inner) => sell(inner, { ...input, name: 'Self-service checkout', startDate, priceBookCode }),
  );
  const { id, number, billGroupId } = await rows.existing(Contract, 'quoteId', quote.id);
  return {
    accountId,
    contractId: id,
    contractNumber: number,
    billGroupId,
    quoteId: quote.id,
    paymentMethod: payment && (await savePaymentMethod(work, billGroupId, payment)),
    subscriptions: (await loadPurchases(work, { id })).map((purchase) => viewOfPurchase(purchase, today)),
  };
}

/** An earlier start could reach a price that is no longer on offer. */
function checkDates({ report, today }: Work, startDate: IsoDate, endDate: IsoDate | null | undefined): void {
  const [start, end] = [readDate(startDate), endDate == null ? null : readDate(endDate)];
  if (start === null || start < today)
    report.error('INVALID_INPUT', 'Give today or a later day.', ['input', 'startDate']);
  if (endDate != null && (end === null || end <= (start ?? today))) {
    const message = 'The end is the first day not served, so give a day after the start.';
    report.error('INVALID_CONTRACT_END_DATE', message, ['input', 'endDate']);
  }
}

/** The account's book or the nearest above it that is public. A private one is not published. */
async function publicBookOf({ rows, catalog }: Work, account: Account | null): Promise<string> {
  const book = await catalog.one(PriceBook, 'code', await priceBookOf(rows, account));
  return (book && (await lineageOf(catalog, book)).find(isOpen)?.code) ?? DEFAULT_BOOK;
}

/** Takes a new quote straight to its contract, past the approval rules. */
async function sell(work: Work, input: QuoteInput): Promise<StoredQuote> {
  const { id = '', messages } = await createQuote(work, input);
  for (const { level, message } of messages)
    if (level === 'ERROR') work.report.error('QUOTE_HAS_ERRORS', message, ['input']);
  work.report.throwIfRefused();
  await advance(work, await lockQuote(work, id), {
    action: 'PROCESS',
    to: 'ACCEPTED',
    event: 'QUOTE_PROCESSED',
    details: { bypassedRoles: [] },
    progress: { acceptedAt: work.now },
  });
  return convertQuote(work, { id });
}
