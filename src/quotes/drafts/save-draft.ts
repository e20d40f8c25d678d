import type { Work } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import { customFieldCodes } from '../../catalog/custom-fields/custom-values.js';
import { flattenLines } from '../../catalog/sources/gather-catalog.js';
import { extended } from '../../db/collections.js';
import { searchColumns } from '../../db/search.js';
import { differences } from '../../graphql/field-change.js';
import { stamp } from '../../graphql/record.js';
import type { LineRequest, PricedLine } from '../../pricing/index.js';
import { recordReferences, type Targets } from '../../references/record-references.js';
import type { PricedDraft } from '../pricing/draft.js';
import { summaryOf, viewOfStored, type Quote } from '../quote.js';
import { compare, flatChanges } from '../revisions/comparison.js';
import { startRevision } from '../revisions/start-revision.js';
import { QuoteContent, StoredQuote, type OpenQuote } from '../stored-quote.js';
import { recordQuoteEvent } from '../workflow/advance.js';
import { flattenPriced, settleIds } from './line-ids.js';

/** Stores a priced draft with the inputs that priced it, as a new quote or over the one given. */
export async function saveDraft(work: Work, open: OpenQuote | undefined, given: PricedDraft): Promise<Quote> {
  const { store, caller, today } = work;
  const before = open && (open.row.status === 'DRAFT' ? open.row : await startRevision(work, open));
  const draft = given.amendment ? given : withLastingIds(given);
  const { header, priced, amendment } = draft;
  const pricedLines = priced.lines;
  const everyLine = flattenPriced(pricedLines);
  const skus = new Set(everyLine.map(({ sku }) => sku));
  const account = await work.rows.one(Account, 'id', header.accountId);
  const number = before?.number ?? (await store.nextInSeries(`Q-${today.slice(0, 4)}`));

  const row: StoredQuote = {
    status: 'DRAFT',
    revision: 1,
    submittedById: null,
    pendingRole: null,
    contractId: null,
    progress: {},
    partnerId: caller.partnerId,
    createdById: caller.id,
    ...before,
    ...stamp(before, work),
    ...searchColumns(
      header.name ?? '',
      number,
      account?.name,
      header.prospect?.company,
      header.prospect?.email,
      header.opportunityId,
      amendment?.terms.contractNumber,
    ),
    number,
    lastAction: null,
    amendedContractId: amendment?.terms.contractId ?? null,
    amendment: amendment?.terms ?? null,
    outdated: before?.outdated === true && before.amendment?.contractVersion === amendment?.terms.contractVersion,
    validUntil: header.validUntil,
    accountId: header.accountId ?? null,
    opportunityId: header.opportunityId ?? null,
    currency: priced.currency,
    startDate: priced.startDate,
    totalPrice: priced.totalPrice,
    acv: priced.metrics.acv,
    header,
    summary: summaryOf(draft),
  };
  const catalog = { ...draft.catalog, products: draft.catalog.products.filter(({ sku }) => skus.has(sku)) };
  await store.save(StoredQuote, [row]);
  await store.save(QuoteContent, [
    {
      quoteId: row.id,
      requestedLines: settleLines(draft.lines, everyLine),
      catalog,
      pricedLines,
      amended: amendment?.after ?? null,
    },
  ]);
  await recordReferences(store, 'QUOTE', [
    { key: row.id, name: number, targets: targetsOf(draft, everyLine, row.partnerId), isNew: !before },
  ]);
  if (open) {
    const comparison = compare({ ...open.row, lines: open.content.pricedLines }, { ...row, lines: pricedLines });
    const changes = [...differences(open.row, row, ['status']), ...flatChanges(comparison)];
    await recordQuoteEvent(
      work,
      row.revision === open.row.revision ? 'QUOTE_UPDATED' : 'QUOTE_REVISED',
      row,
      {},
      changes,
    );
  } else {
    await recordQuoteEvent(work, 'QUOTE_CREATED', row, { currency: row.currency, totalPrice: row.totalPrice });
  }
  return extended(viewOfStored(row), { pricedLines });
}

function withLastingIds(draft: PricedDraft): PricedDraft {
  const requestedIds = new Set(flattenLines(draft.lines).map(({ id }) => id));
  const lines = draft.priced.lines.map((line) => settleIds(line, requestedIds));
  const settled = flattenPriced(lines);
  const ids = new Map(flattenPriced(draft.priced.lines).map(({ id }, i) => [id, settled[i]?.id ?? null]));
  const messages = draft.priced.messages.map((message) => ({ ...message, lineId: ids.get(message.lineId) ?? null }));
  return { ...draft, priced: { ...draft.priced, lines, messages } };
}

/**
 * Notes the SKU that each line came to, so that a product found by name stays the same one after a renaming, and the
 * subtotal that an override was given for. An override that had no effect is dropped.
 */
function settleLines(lines: readonly LineRequest[], priced: readonly PricedLine[]): LineRequest[] {
  const byId = new Map<unknown, PricedLine>(priced.map((line) => [line.id, line]));
  function settle({
    productName: _name,
    overriddenSubtotal: _subtotal,
    priceOverride,
    addOns,
    ...line
  }: LineRequest): LineRequest {
    const result = byId.get(line.id);
    const overriddenSubtotal = result?.granted?.subtotal ?? result?.subtotal;
    const override = result?.discountSource === 'OVERRIDE' && { priceOverride, overriddenSubtotal };
    return extended(line, { sku: result?.sku, addOns: addOns?.map(settle), ...override });
  }
  return lines.map(settle);
}

function targetsOf(
  { header, lines, catalog, priced: { messages } }: PricedDraft,
  priced: readonly PricedLine[],
  partnerId: string | null,
): Targets {
  const named = [header, ...flattenLines(lines)].flatMap(({ priceTags }) => priceTags ?? []);
  const codes = new Map<unknown, string>(catalog.priceTags.map(({ id, code }) => [id, code]));
  return {
    ACCOUNT: [header.accountId, partnerId],
    PRICE_BOOK: [catalog.priceBookCodes[0]],
    PRODUCT: priced.map(({ sku }) => sku),
    PRICE_TAG: [
      ...named.map(({ id, code }) => codes.get(id) ?? code),
      ...priced.flatMap((line) => line.appliedPriceTags.map(({ code }) => code)),
    ],
    OFFERING: catalog.rates.map(({ offeringCode }) => offeringCode),
    RELATIONSHIP: messages.map(({ relationshipCode }) => relationshipCode),
    BILLING_ENTITY: [header.billingEntityCode],
    CUSTOM_FIELD: customFieldCodes('quote', header.customFields),
  };
}
