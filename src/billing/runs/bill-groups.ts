import { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { Contract } from '../../contracts/contract.js';
import { groupBy, indexBy, pluck } from '../../db/collections.js';
import { newId, type Unscoped } from '../../db/row.js';
import type { Store } from '../../db/store.js';
import { readMoney, type IsoDate } from '../../pricing/index.js';
import { negated } from '../amounts.js';
import { issueCredit } from '../credits/issue-credit.js';
import { grantKeyOf, takeBackPrepaid } from '../credits/take-back-prepaid.js';
import { draftInvoice, type InvoiceDraft } from '../invoices/draft-invoice.js';
import { applyAvailableCredit, issueInvoice } from '../invoices/issue-invoice.js';
import { readParties, type BillingParties } from '../invoices/parties.js';
import { oldestFirst } from '../ledger/ledger-row.js';
import type { Ledger } from '../ledger/ledger.js';
import { BilledCharges } from './billed-charges.js';
import { byDate, dueItems, type DueItem } from './due-items.js';
import { loadCases } from './load-cases.js';

export interface Issued {
  invoiceIds: string[];
  creditIds: string[];
}

interface Dates {
  targetDate: IsoDate;
  /** The last billing date to issue in this step. */
  upTo: IsoDate;
  /** For an amendment that is billed at once. With an `invoiceDate`, all goes on one invoice. */
  only?: { contractId: string; invoiceDate?: IsoDate | null; keepsCredit: boolean };
}

/** Issues what some bill groups have due, oldest first. It works that out under the lock, so two runs never bill one charge. */
export async function billGroups(
  ledger: Ledger,
  groupIds: readonly string[],
  { targetDate, upTo, only }: Dates,
): Promise<Issued> {
  const { work } = ledger;
  const { store } = work;
  const groups = oldestFirst(await store.findIn(BillGroup, 'id', groupIds));
  const contracts = oldestFirst(await store.findIn(Contract, 'billGroupId', groupIds, only && { id: only.contractId }));
  const cases = indexBy(await loadCases(work, contracts), ({ contractId }) => contractId);
  const contractsOf = groupBy(contracts, ({ billGroupId }) => billGroupId);
  const due = groups.flatMap((group) => {
    const items = (contractsOf.get(group.id) ?? [])
      .flatMap(({ id }) => cases.get(id) ?? [])
      .flatMap((billing) => dueItems(billing, targetDate))
      .map((item) => ({ ...item, billingDate: only?.invoiceDate ?? item.billingDate }));
    return byDate(items).map(([date, own]) => ({ group, date, items: own }));
  });

  const partiesOf = await readParties(work, groups);
  await ledger.readCredits(pluck(groups, 'accountId'));
  const issued: Issued = { invoiceIds: [], creditIds: [] };
  const billed: Unscoped<BilledCharges>[] = [];
  for (const { group, date, items } of due
    .filter((each) => each.date <= upTo)
    .sort((a, b) => a.date.localeCompare(b.date))) {
    const documentId = await issue(
      ledger,
      draftInvoice(group, date, await takeBackPrepaid(ledger, pluck(items, 'line'), group.currency)),
      group,
      await partiesOf(group),
      issued,
      only?.keepsCredit,
    );
    billed.push(...billedRows(items, documentId));
  }
  await store.insert(BilledCharges, billed);

  const unfinished = new Set(due.filter(({ date }) => date > upTo).map(({ group }) => group.id));
  await markBilled(
    store,
    contracts.filter(({ billGroupId }) => !unfinished.has(billGroupId)),
    targetDate,
  );
  return issued;
}

/** From here on, usage that turns up for an earlier billing date is late. */
export async function markBilled(store: Store, contracts: readonly Contract[], targetDate: IsoDate): Promise<void> {
  const behind = contracts.filter(({ billedThrough }) => billedThrough === null || billedThrough < targetDate);
  await store.updateIn(Contract, 'id', pluck(behind, 'id'), { billedThrough: targetDate });
}

/** Returns the ID of the invoice, or of the credit note that a negative draft becomes. */
async function issue(
  ledger: Ledger,
  draft: InvoiceDraft,
  group: BillGroup,
  parties: BillingParties,
  issued: Issued,
  keepsCredit = false,
): Promise<string> {
  const { currency, invoiceDate: creditDate } = draft;
  const holder = { accountId: group.accountId, currency, creditDate, parties };
  const total = readMoney(draft.totalAmount, currency);
  const invoice = total < 0n ? null : await issueInvoice(ledger, draft, group, parties);
  const { id } =
    invoice ??
    (await issueCredit(ledger, -total, {
      ...holder,
      type: 'CREDIT_NOTE',
      origin: 'BILLING',
      reason: 'Less is due than was billed.',
      taxAmount: negated(draft.taxAmount, currency),
      lines: draft.lines.map((line) => ({ ...line, id: newId() })),
    }));
  (invoice ? issued.invoiceIds : issued.creditIds).push(id);

  for (const line of draft.lines) {
    const { faceValue = '0', name } = line;
    const bought = readMoney(faceValue, currency);
    if (bought <= 0n) continue;
    const credit = await issueCredit(ledger, bought, {
      ...holder,
      type: 'PREPAID',
      origin: 'PURCHASE',
      invoiceId: invoice?.id ?? null,
      grantKey: grantKeyOf(line),
      reason: `Bought as ${name}.`,
    });
    issued.creditIds.push(credit.id);
  }
  if (invoice && !keepsCredit) applyAvailableCredit(ledger, invoice);
  return id;
}

function billedRows(items: readonly DueItem[], documentId: string): Unscoped<BilledCharges>[] {
  return [...groupBy(items, ({ line }) => line.contractId ?? '')].map(([contractId, own]) => ({
    id: newId(),
    contractId,
    documentId,
    charges: pluck(own, 'charge'),
  }));
}
