import { newId } from '../../db/row.js';
import { fold } from '../../db/search.js';
import { pick } from '../../graphql/derived-types.js';
import { formatMoney, type Money } from '../../pricing/index.js';
import { recordReferences } from '../../references/record-references.js';
import type { Ledger } from '../ledger/ledger.js';
import { Credit, creditSubject } from './credit.js';

export type NewCredit = Pick<Credit, 'type' | 'origin' | 'accountId' | 'currency' | 'reason' | 'parties'> &
  Partial<Pick<Credit, 'invoiceId' | 'lines' | 'taxAmount' | 'creditDate' | 'expiresOn' | 'grantKey'>>;

export async function issueCredit(ledger: Ledger, money: Money, given: NewCredit): Promise<Credit> {
  const { store, tenant, caller, now, today } = ledger.work;
  const [amount, number] = [formatMoney(money, given.currency), await store.nextInSeries('CR')];
  const credit: Credit = {
    invoiceId: null,
    grantKey: null,
    lines: [],
    taxAmount: formatMoney(0n, given.currency),
    creditDate: today,
    expiresOn: null,
    ...given,
    tenantId: tenant.id,
    id: newId(),
    number,
    status: 'AVAILABLE',
    amount,
    balance: amount,
    createdAt: now,
    actorName: caller.name,
    searchText: fold(`${number}\n${given.reason}`),
  };
  ledger.changeCredit(credit);
  await recordReferences(store, 'CREDIT', [
    { key: credit.id, name: number, targets: { ACCOUNT: [credit.accountId] }, isNew: true },
  ]);
  ledger.record('CREDIT_ISSUED', {
    subject: creditSubject(credit),
    details: pick(credit, ['type', 'origin', 'accountId', 'invoiceId', 'currency', 'amount', 'reason', 'expiresOn']),
  });
  return credit;
}
