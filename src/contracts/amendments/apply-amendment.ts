import type { Work } from '../../access/context.js';
import { stamp } from '../../graphql/record.js';
import type { AmendmentTerms } from '../../quotes/amendment.js';
import { QuoteContent, StoredQuote } from '../../quotes/stored-quote.js';
import { OUTDATED } from '../../quotes/workflow/obstacles.js';
import type { Contract } from '../contract.js';
import { saveVersion } from '../save-version.js';
import { baselineOf } from './price-amendment.js';

/** Makes the contract's next version, under `lockContracts`. Its other open amendments are outdated by that. */
export async function applyAmendment(work: Work, quote: StoredQuote, terms: AmendmentTerms): Promise<Contract> {
  const { store, report } = work;
  const { contract } = await baselineOf(work, terms.contractId, ['id']);
  if (contract.version !== terms.contractVersion) throw report.refusal('CONTRACT_VERSION_CONFLICT', OUTDATED, ['id']);
  const content = await store.findOne(QuoteContent, { quoteId: quote.id });
  if (!content?.amended) throw new Error(`The amendment ${quote.number} has no content.`);

  // Staff and the contract's partner may both have some.
  const everyone = store.rescoped({ tenantId: work.tenant.id });
  const rivals = await everyone.find(StoredQuote, { amendedContractId: contract.id, outdated: false });
  const open = rivals.filter(({ id, status }) => id !== quote.id && status !== 'CONVERTED').map(({ id }) => id);
  // An edit that is under way would write the old flag back.
  for (const id of open) await store.lock(`quote ${id}`);
  await everyone.updateIn(StoredQuote, 'id', open, { outdated: true });

  const next = { ...contract, ...stamp(contract, work) };
  return saveVersion(work, next, { quote, state: content.amended, catalog: content.catalog });
}
