import type { Flow, Work } from '../access/context.js';
import { Account } from '../accounts/account.js';
import { billGroupFor } from '../accounts/bill-groups/bill-group-for.js';
import { DEFAULT_PAYMENT_TERMS } from '../accounts/payment-terms.js';
import { saveAccount } from '../accounts/save-account.js';
import { searchColumns } from '../db/search.js';
import { BACK_OFF, type JobHandler } from '../events/jobs/job.js';
import { queueMail } from '../events/mail/mail-job.js';
import { recordEvent } from '../events/record-events.js';
import { pick } from '../graphql/derived-types.js';
import { stamp } from '../graphql/record.js';
import { partiesOf } from '../quotes/acceptance/parties.js';
import { QuoteContent, type StoredQuote } from '../quotes/stored-quote.js';
import { advance, lockQuote, recordQuoteEvent, takeAction, type Target } from '../quotes/workflow/advance.js';
import { recordReferences } from '../references/record-references.js';
import { Contract, ContractVersion, SubscriptionIndex, versionId } from './contract.js';
import { publicPartOf, subscriptionsOf, type ContractSubscription } from './subscription.js';

/** Turns an accepted quote into a contract, with an account for a prospect. A converted quote is left as it is. */
export function convertQuote(work: Work, target: Target): Promise<StoredQuote> {
  return takeAction(work, target, 'CONVERT', async (row) => {
    const account = await accountFor(work, row);
    const contract = await createContract(work, row, account);
    await welcome(work, row, contract);
    return advance(work, row, {
      action: 'CONVERT',
      to: 'CONVERTED',
      event: 'QUOTE_CONVERTED',
      details: { contractId: contract.id, contractNumber: contract.number },
      progress: { convertedAt: work.now },
      columns: { accountId: account.id, contractId: contract.id },
    });
  });
}

/** Converts a quote whose acceptance is committed. If that fails, the quote stays accepted and the report says so. */
export async function tryToConvert({ transact, report, logError }: Flow, accepted: StoredQuote): Promise<StoredQuote> {
  try {
    return await transact((work) => convertQuote(work, { id: accepted.id }));
  } catch (error) {
    logError(error, `The quote ${accepted.number} could not be converted`);
    report.warn(
      'CONVERSION_FAILED',
      'The acceptance is stored, but making the contract failed. It is tried again in a minute.',
      ['id'],
    );
    return accepted;
  }
}

export const conversionJob: JobHandler<{ quoteId: string }> = {
  retries: BACK_OFF,
  async run({ transact, attempt }, { quoteId }) {
    try {
      await transact((work) => convertQuote(work, { id: quoteId }));
    } catch (error) {
      // A buyer is waiting, and the seller does not read the server's log.
      if (attempt === 1)
        await transact(async (work) =>
          recordQuoteEvent(work, 'QUOTE_CONVERSION_FAILED', await lockQuote(work, quoteId)),
        );
      throw error;
    }
    return 'done';
  },
};

/** A prospect who accepts a second quote under the same company and address gets the same account. */
async function accountFor(work: Work, { accountId, partnerId, header: { prospect } }: StoredQuote): Promise<Account> {
  if (accountId !== null || !prospect) return work.rows.existing(Account, 'id', accountId ?? '');
  const { company: name, email, address, country, region } = prospect;
  await work.store.lock(`prospect ${email.toLowerCase()}`);
  const namesakes = await work.store.find(Account, { sortName: searchColumns(name).sortName });
  const known = namesakes.find(
    (account) => account.partnerId === partnerId && account.email?.toLowerCase() === email.toLowerCase(),
  );
  // The account belongs to the quote's partner, whoever converts it.
  return (
    known ??
    saveAccount({ ...work, caller: { ...work.caller, partnerId } }, undefined, {
      name,
      email,
      address,
      country,
      region,
    })
  );
}

async function createContract(work: Work, row: StoredQuote, account: Account): Promise<Contract> {
  const { store, now, today } = work;
  const { header, summary } = row;
  const { pricedLines, catalog } = await work.rows.existing(QuoteContent, 'quoteId', row.id);
  const subscriptions = subscriptionsOf(pricedLines, catalog);
  const number = await store.nextInSeries(`C-${today.slice(0, 4)}`);
  const name = header.name ?? number;
  const terms = {
    accountId: account.id,
    currency: summary.currency,
    billingEntityCode: (await partiesOf(work, row)).seller.billingEntityCode,
    paymentTerms: header.paymentTerms ?? DEFAULT_PAYMENT_TERMS,
    purchaseOrder: header.purchaseOrder ?? null,
  };
  const contract: Contract = {
    ...stamp(undefined, work),
    ...searchColumns(name, number, row.number, account.name),
    ...pick(summary, ['totalPrice', 'metrics']),
    ...terms,
    ...spanOf(subscriptions, summary),
    number,
    name,
    quoteId: row.id,
    partnerId: row.partnerId,
    billGroupId: (await billGroupFor(work, terms)).id,
    billedThrough: null,
  };

  await store.insert(Contract, [contract]);
  await store.insert(ContractVersion, [
    {
      id: versionId(contract),
      contractId: contract.id,
      version: 1,
      quoteId: row.id,
      createdAt: now,
      subscriptions,
      catalog,
    },
  ]);
  await store.insert(
    SubscriptionIndex,
    subscriptions.map(({ id }) => ({ id, contractId: contract.id })),
  );
  const targets = {
    ACCOUNT: [account.id],
    BILLING_ENTITY: [contract.billingEntityCode],
    PRODUCT: subscriptions.map(({ sku }) => sku),
  };
  await recordReferences(store, 'CONTRACT', [{ key: contract.id, name: number, targets, isNew: true }]);

  const facts = pick(contract, [
    'id',
    'number',
    'version',
    'accountId',
    'quoteId',
    'currency',
    'startDate',
    'endDate',
    'totalPrice',
  ]);
  const data = {
    contract: { ...facts, subscriptions: subscriptions.map(publicPartOf) },
    account: pick(account, ['id', 'name', 'email', 'externalId']),
  };
  await recordEvent(work, 'CONTRACT_CREATED', {
    subject: { type: 'Contract', id: contract.id, name: number },
    details: { quoteNumber: row.number },
    data,
  });
  return contract;
}

/** A line may start before its quote, or outlast it. */
function spanOf(
  subscriptions: readonly ContractSubscription[],
  quote: Pick<Contract, 'startDate' | 'endDate'>,
): Pick<Contract, 'startDate' | 'endDate'> {
  const all = [quote, ...subscriptions];
  const startDate = all.map((each) => each.startDate).sort()[0] ?? quote.startDate;
  const ends = all.flatMap(({ endDate }) => endDate ?? []).sort();
  return { startDate, endDate: subscriptions.some(({ evergreen }) => evergreen) ? null : (ends.at(-1) ?? null) };
}

async function welcome(work: Work, row: StoredQuote, { id, number, startDate }: Contract): Promise<void> {
  const { seller, buyer } = await partiesOf(work, row);
  if (buyer.email === null) return;
  await queueMail(
    work,
    { type: 'Contract', id, name: number },
    {
      to: { name: buyer.contactName ?? buyer.name, address: buyer.email },
      fromName: seller.legalName,
      replyTo: row.header.contact?.email ?? seller.email,
      subject: `Your contract ${number} with ${seller.legalName}`,
      text: `Thank you for accepting quote ${row.number}.\n\nYour contract has the number ${number}, and starts on ${startDate}.\n\n${seller.legalName}\n`,
    },
  );
}
