import type { Flow, Work } from '../access/context.js';
import { Account } from '../accounts/account.js';
import { billGroupFor } from '../accounts/bill-groups/bill-group-for.js';
import { DEFAULT_PAYMENT_TERMS } from '../accounts/payment-terms.js';
import { saveAccount } from '../accounts/save-account.js';
import { newId } from '../db/row.js';
import { searchColumns } from '../db/search.js';
import { BACK_OFF, type JobHandler } from '../events/jobs/job.js';
import { queueMail } from '../events/mail/mail-job.js';
import { stamp } from '../graphql/record.js';
import { contractOf } from '../pricing/index.js';
import { partiesOf } from '../quotes/acceptance/parties.js';
import { QuoteContent, StoredQuote } from '../quotes/stored-quote.js';
import { advance, lockQuote, recordQuoteEvent, takeAction, type Target } from '../quotes/workflow/advance.js';
import { applyAmendment } from './amendments/apply-amendment.js';
import { lockContracts } from './amendments/locks.js';
import type { Contract } from './contract.js';
import { saveVersion } from './save-version.js';

/** Turns an accepted quote into a contract, or into the next version of one. A converted quote is left as it is. */
export async function convertQuote(work: Work, target: Target): Promise<StoredQuote> {
  if ((await work.store.findOne(StoredQuote, { id: target.id }))?.amendment) await lockContracts(work);
  return takeAction(work, target, 'CONVERT', async (row) => {
    const contract = await (row.amendment ? applyAmendment(work, row, row.amendment) : createContract(work, row));
    return advance(work, row, {
      action: 'CONVERT',
      to: 'CONVERTED',
      event: 'QUOTE_CONVERTED',
      details: { contractId: contract.id, contractNumber: contract.number },
      progress: { convertedAt: work.now },
      columns: { accountId: contract.accountId, contractId: contract.id },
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

async function createContract(work: Work, row: StoredQuote): Promise<Contract> {
  const { store, today } = work;
  const { header, summary } = row;
  const account = await accountFor(work, row);
  const { pricedLines, catalog } = await work.rows.existing(QuoteContent, 'quoteId', row.id);
  const number = await store.nextInSeries(`C-${today.slice(0, 4)}`);
  const name = header.name ?? number;
  const terms = {
    accountId: account.id,
    currency: summary.currency,
    billingEntityCode: (await partiesOf(work, row)).seller.billingEntityCode,
    paymentTerms: header.paymentTerms ?? DEFAULT_PAYMENT_TERMS,
    purchaseOrder: header.purchaseOrder ?? null,
  };
  const contract = await saveVersion(
    work,
    {
      ...stamp(undefined, work),
      ...searchColumns(name, number, row.number, account.name),
      ...terms,
      number,
      name,
      quoteId: row.id,
      partnerId: row.partnerId,
      billGroupId: (await billGroupFor(work, terms)).id,
      billedThrough: null,
    },
    { quote: row, state: contractOf({ ...summary, lines: pricedLines }, header, catalog, () => newId()), catalog },
  );
  await welcome(work, row, contract);
  return contract;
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
