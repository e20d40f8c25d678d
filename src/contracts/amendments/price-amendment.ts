import { v5, validate } from 'uuid';
import type { Work } from '../../access/context.js';
import type { QuoteCatalog } from '../../catalog/sources/gather-catalog.js';
import { applyPlugins, pluginsOf } from '../../plugins/apply-plugins.js';
import {
  amendContract,
  groupsOf,
  presentAmendment,
  requestFor,
  type ContractChange,
  type LineRequest,
  type Path,
  type Subscription,
  type SubscriptionId,
} from '../../pricing/index.js';
import type { Locator, PricedDraft, QuoteHeader } from '../../quotes/pricing/draft.js';
import { reportPricing } from '../../quotes/pricing/price-draft.js';
import { Contract, ContractVersion, stateOf, versionId } from '../contract.js';
import { currentCatalog } from '../current-catalog.js';
import type { LocatedChange } from './read-changes.js';

/** A version of a contract, for an amendment to start from. */
export interface Baseline {
  contract: Contract;
  version: ContractVersion;
}

export interface AmendmentDraft {
  header: QuoteHeader;
  effectiveDate: string;
  changes: readonly LocatedChange[];
  /** Locates a fault that lies in no one change. */
  at: Locator;
  /** The prices that an earlier edit found for what is added or renewed. */
  pinned?: QuoteCatalog;
}

/** The contract's current version, unless another is named. */
export async function baselineOf(
  { store, report }: Work,
  id: string,
  field: Path,
  version?: number,
): Promise<Baseline> {
  const contract = await store.findOne(Contract, { id });
  const found =
    contract && (await store.findOne(ContractVersion, { id: versionId({ id, version: version ?? contract.version }) }));
  if (!contract || !found) throw report.refusal('NOT_FOUND', 'There is no contract with this ID.', field);
  return { contract, version: found };
}

/** A line that was asked for keeps its ID, so that later changes can name it through every edit. */
const idOf: SubscriptionId = ({ id, sku }, parentId) =>
  id !== null && validate(id) ? id : v5(`${parentId}/${sku}`, v5.URL);

/** Prices the contract as the changes leave it, or throws with their errors. */
export async function priceAmendment(
  work: Work,
  { contract, version }: Baseline,
  draft: AmendmentDraft,
): Promise<PricedDraft> {
  const { header, effectiveDate } = draft;
  const before = stateOf(version);
  const changes = draft.changes.map(({ change }) => change);
  const groups = groupsOf(before.subscriptions);
  const wanted = changes.flatMap((change) => linesToPrice(change, groups));
  const catalog = await currentCatalog(work, { contract, version }, wanted, draft.pinned);

  const { customer, taxRates } = catalog.buyer;
  const surroundings = { catalog: { ...catalog, taxRates }, today: work.today, customer, idOf };
  const { amended: calculated, ...notices } = amendContract(before, { effectiveDate, changes }, surroundings);
  reportPricing(work, notices, (field) => {
    const [list, index, ...rest] = field;
    return (list === 'changes' && typeof index === 'number' ? draft.changes[index]?.at(rest) : null) ?? draft.at(field);
  });
  if (!calculated) throw new Error('The amendment gave neither a contract nor an error.');
  const plugins = await pluginsOf(work, 'CHANGE_ORDER');
  const amended = await applyPlugins(work, plugins, { amended: calculated, header, customer }, draft.at([]));

  const terms = {
    contractId: contract.id,
    contractNumber: contract.number,
    contractVersion: version.version,
    effectiveDate,
    changes,
  };
  return { header, lines: [], catalog, priced: presentAmendment(amended), amendment: { terms, after: amended.after } };
}

/** Lines that name everything which a change takes from today's catalog. */
function linesToPrice(change: ContractChange, groups: ReadonlyMap<string, Subscription[]>): readonly LineRequest[] {
  if (change.type === 'ADD' || change.type === 'SWAP') return change.lines;
  if (change.type !== 'RECONFIGURE' && change.type !== 'RENEW') return [];
  const group = groups.get(change.subscriptionId) ?? [];
  if (change.type === 'RENEW') return group.map(requestFor);
  const named = group.find(({ id }) => id === change.subscriptionId);
  return [{ sku: named?.sku, offering: named?.offering, addOns: change.addOns }];
}
