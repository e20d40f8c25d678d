import { Temporal } from 'temporal-polyfill';
import type { Context } from '../../access/context.js';
import { BillingEntity } from '../../accounts/billing-entities/billing-entity.js';
import { DEFAULT_PAYMENT_TERMS, type PaymentTerms } from '../../accounts/payment-terms.js';
import { brandOf, type Brand } from '../../documents/brand.js';
import { factsOf, linesOf, type BusinessDocument, type Labelled, type Party } from '../../documents/document.js';
import { showCount, showDate, showPeriod } from '../../documents/format.js';
import type { AmendedLine, AmendedQuote } from '../../pricing/index.js';
import { partiesOf, type Parties } from '../acceptance/parties.js';
import type { QuoteStatus } from '../quote-status.js';
import { QuoteContent, type StoredQuote } from '../stored-quote.js';
import { amendmentFigures } from './amendment-document.js';
import { quoteTable } from './quote-table.js';
import { quoteTotals } from './quote-totals.js';

const MARKS: Partial<Record<QuoteStatus, string>> = {
  DRAFT: 'Draft. This quote is not approved, and is not an offer.',
  IN_REVIEW: 'Draft. This quote is not approved, and is not an offer.',
  REJECTED: 'Closed. This quote is not on offer.',
  EXPIRED: 'Expired. This quote is not on offer.',
};

export const TERMS_HEADING = 'Terms';

/** What a buyer may see of a quote. It stays the same from sending on, through acceptance, so its hash can be checked. */
export async function quoteDocument(context: Context, row: StoredQuote): Promise<BusinessDocument> {
  const content = await context.rows.existing(QuoteContent, 'quoteId', row.id);
  const parties = await partiesOf(context, row);
  const { header, summary, revision, amendment } = row;
  const terms = parties.seller.terms?.trim();
  return {
    kind: amendment ? 'Amendment' : 'Quote',
    number: revision > 1 ? `${row.number} rev. ${revision}` : row.number,
    issuer: parties.seller.legalName,
    mark: MARKS[row.status] ?? null,
    title: header.name ?? null,
    introduction: header.description ?? null,
    parties: partiesShown(parties, row),
    facts: quoteFacts(row, context),
    ...(amendment
      ? amendmentFigures(
          { ...summary, lines: content.pricedLines as AmendedLine[] } as AmendedQuote,
          amendment,
          content.amended?.subscriptions ?? [],
        )
      : { table: quoteTable(content, summary), ...quoteTotals(summary, content.pricedLines) }),
    sections: terms ? [{ heading: TERMS_HEADING, text: terms }] : [],
  };
}

export async function quoteBrand(context: Context, row: StoredQuote): Promise<Brand> {
  const { seller } = await partiesOf(context, row);
  return brandOf(await context.rows.one(BillingEntity, 'code', seller.billingEntityCode));
}

export function sellerShown({ legalName, address, email, taxId }: Parties['seller']): Party {
  return { role: 'From', name: legalName, lines: linesOf(address, email, taxId && `Tax ID ${taxId}`) };
}

function partiesShown({ seller, buyer }: Parties, { header: { contact } }: StoredQuote): Party[] {
  return [
    sellerShown(seller),
    { role: 'Prepared for', name: buyer.name, lines: linesOf(buyer.contactName, buyer.address, buyer.email) },
    ...(contact ? [{ role: 'Your contact', name: contact.name, lines: [contact.email] }] : []),
  ];
}

function quoteFacts(
  { header, summary, progress, validUntil, amendment }: StoredQuote,
  { now, tenant }: Context,
): Labelled[] {
  const issued = Temporal.Instant.from(progress.sentAt ?? now).toZonedDateTimeISO(tenant.timeZone);
  const { startDate, endDate, term, termUnit, evergreen } = summary;
  return factsOf({
    'Quote date': showDate(issued.toPlainDate().toString()),
    'Valid until': showDate(validUntil),
    ...(amendment && { Contract: amendment.contractNumber, 'Takes effect': showDate(amendment.effectiveDate) }),
    'Payment terms': showPaymentTerms(header.paymentTerms ?? DEFAULT_PAYMENT_TERMS),
    ...(endDate === null
      ? { 'Start date': showDate(startDate) }
      : { 'Service period': showPeriod(startDate, endDate) }),
    // A term such as 11.5483871 months says less than the dates do.
    Term: evergreen ? 'No end date' : term !== null && !/\.\d{3}/.test(term) && showCount(term, termUnit),
    'Purchase order': header.purchaseOrder,
  });
}

export function showPaymentTerms(terms: PaymentTerms): string {
  return terms === 'DUE_ON_RECEIPT' ? 'Due on receipt' : `Net ${terms.replace('NET_', '')} days`;
}
