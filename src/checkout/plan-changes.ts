import type { Work } from '../access/context.js';
import type { ChangeInput } from '../contracts/amendments/amendment-input.js';
import type { Contract } from '../contracts/contract.js';
import { comingRenewals } from '../contracts/renewals/coming-renewals.js';
import { earlier, later, type IsoDate, type Path, type Subscription } from '../pricing/index.js';
import type {
  CheckoutAmendInput,
  SubscriptionCreationInput,
  SubscriptionRemovalInput,
  SubscriptionUpdateInput,
  Timing,
} from './checkout-input.js';
import { itemChanges } from './item-changes.js';
import { checkOnSale } from './published-only.js';
import { leadOn, openOn, turnOfPeriod, type Purchase } from './purchase.js';

export type ChangeList = 'subscriptionUpdates' | 'subscriptionCreations' | 'subscriptionRemovals';

/** One thing that the customer asked for, as changes to a contract. */
export interface Planned {
  list: ChangeList;
  path: Path;
  contract: Contract;
  /** Absent for an addition. */
  purchase?: Purchase;
  date: IsoDate;
  changes: ChangeInput[];
  /** The keys of the renewals that must come first, because the change lies in the next term. */
  renewalKeys: string[];
}

/** Reports all that is wrong with a request, and plans the rest. `active` holds what has not ended. */
export async function planChanges(work: Work, input: CheckoutAmendInput, active: Purchase[]): Promise<Planned[]> {
  const planned: (Planned | null)[] = [];
  const named = new Set<string>();
  const find = ({ subscriptionId }: SubscriptionRemovalInput, path: Path): Running | null => {
    const purchase = active.find(({ id }) => id === subscriptionId);
    const lead = purchase && leadOn(purchase, work.today);
    const field = [...path, 'subscriptionId'];
    if (!lead)
      work.report.error('INVALID_BILL_GROUP_SUBSCRIPTIONS', 'The bill group has no such active subscription.', field);
    else if (named.has(subscriptionId)) work.report.error('INVALID_INPUT', 'Name each subscription once.', field);
    named.add(subscriptionId);
    return lead ? { purchase, lead } : null;
  };

  for (const [i, update] of (input.subscriptionUpdates ?? []).entries()) {
    const path = ['input', 'subscriptionUpdates', i];
    checkTiming(work, update.timing, 'NEXT_PERIOD_START', path);
    const running = find(update, path);
    planned.push(running && (await planUpdate(work, running, update, path)));
  }
  for (const [i, creation] of (input.subscriptionCreations ?? []).entries()) {
    const path = ['input', 'subscriptionCreations', i];
    checkTiming(work, creation.timing, 'NEXT_PERIOD_START', path);
    planned.push(await planCreation(work, hostOf(work, active, input.contractId), creation, path));
  }
  for (const [i, removal] of (input.subscriptionRemovals ?? []).entries()) {
    const path = ['input', 'subscriptionRemovals', i];
    checkTiming(work, removal.timing, 'CURRENT_PERIOD_END', path);
    const running = find(removal, path);
    planned.push(running && planRemoval(work, running, removal.timing, path));
  }
  work.report.throwIfRefused();
  return planned.filter((each) => each !== null);
}

interface Running {
  purchase: Purchase;
  lead: Subscription;
}

function checkTiming({ report }: Work, timing: Timing, deferred: Timing, path: Path): void {
  if (timing !== 'TODAY' && timing !== deferred)
    report.error('INVALID_SUBSCRIPTION_TIMING', `Give TODAY or ${deferred} here.`, [...path, 'timing']);
}

function dateOf({ today }: Work, lead: Subscription, timing: Timing): IsoDate {
  return timing === 'TODAY' ? later(today, lead.startDate) : turnOfPeriod(lead, today);
}

function renewalKeysOn(date: IsoDate, members: readonly Subscription[]): string[] {
  return comingRenewals(members).flatMap((renewal) => (renewal.date === date ? [renewal.key] : []));
}

async function planUpdate(
  work: Work,
  { purchase, lead }: Running,
  { timing, items, rateCode, offeringCode, swapTo, autoRenew }: SubscriptionUpdateInput,
  path: Path,
): Promise<Planned> {
  const { report, today } = work;
  const { contract, first, members } = purchase;
  const effectiveDate = dateOf(work, lead, timing);
  const subscriptionId = lead.parentId === null ? lead.id : first.id;
  const refuse = (message: string, name: string): void =>
    report.error('SUBSCRIPTION_UPDATE_FAILURE', message, [...path, name]);
  if (offeringCode != null && rateCode == null)
    report.error('MISSING_PARAMETER', "Name one of that offering's rates.", [...path, 'rateCode']);
  else if (!items?.length && rateCode == null && !swapTo && autoRenew == null)
    report.error('MISSING_PARAMETER', 'Give items, a rateCode, swapTo or autoRenew.', path);
  if (swapTo && (items?.length || rateCode != null))
    report.error('INVALID_INPUT', 'A swap takes neither items nor a rate.', [...path, 'swapTo']);
  // Its successor would otherwise run beside a second one.
  if (lead.endedEarly && (swapTo || rateCode != null))
    refuse(`It is set to end on ${lead.endDate}. Remove it, and add a new subscription.`, 'subscriptionId');

  const changes: ChangeInput[] = [];
  if (swapTo) {
    changes.push({ swap: { subscriptionId, wholeOffering: true, to: swapTo, effectiveDate } });
  } else if (rateCode == null) {
    const target = { purchase, open: openOn(purchase, today).filter(runsPast(effectiveDate)), effectiveDate };
    changes.push(...(await itemChanges(work, target, items ?? [], [...path, 'items'])));
  } else if (first.offering) {
    const ref = { offeringCode: offeringCode ?? first.offering.offeringCode, rateCode };
    await checkOnSale(work, ref, contract.accountId, path);
    changes.push({ changeRate: { ...ref, subscriptionId, items, effectiveDate } });
  } else refuse(`${first.sku} came with no offering, so it has no rate. Use swapTo.`, 'rateCode');

  const renewalKeys = changes.length > 0 ? renewalKeysOn(effectiveDate, members) : [];
  const date = changes.length > 0 ? effectiveDate : dateOf(work, lead, 'TODAY');
  // It goes first, so that a successor takes it over.
  if (autoRenew != null) changes.unshift({ setAutoRenew: { subscriptionId, wholeOffering: true, autoRenew } });
  return { list: 'subscriptionUpdates', path, contract, purchase, date, changes, renewalKeys };
}

/** A line that ends with its term may yet be renewed, and one that was taken out will not. */
const runsPast =
  (date: IsoDate) =>
  ({ endedEarly, endDate }: Subscription): boolean =>
    !endedEarly || (endDate ?? '') > date;

/** The active subscriptions of the contract that takes the additions. */
function hostOf({ report }: Work, active: readonly Purchase[], contractId: string | null | undefined): Purchase[] {
  const newest = active.findLast(({ contract }) => contract.status === 'ACTIVE') ?? active.at(-1);
  const host = active.filter(({ contract }) => contract.id === (contractId ?? newest?.contract.id));
  if (host.length === 0)
    report.error('NO_ACTIVE_BILL_GROUP_CONTRACT', 'The bill group has no such active contract.', [
      'input',
      'contractId',
    ]);
  return host;
}

async function planCreation(
  work: Work,
  host: readonly Purchase[],
  { timing, offering, line }: SubscriptionCreationInput,
  path: Path,
): Promise<Planned | null> {
  if (!offering === !line) work.report.error('INVALID_INPUT', 'Give either an offering or a line.', path);
  const contract = host[0]?.contract;
  if (!contract) return null;
  if (offering) await checkOnSale(work, offering, contract.accountId, [...path, 'offering']);
  const date = host
    .flatMap((purchase) => leadOn(purchase, work.today) ?? [])
    .map((lead) => dateOf(work, lead, timing))
    .reduce(earlier);
  const change = offering ? { addOffering: { ...offering, startDate: date } } : { add: { ...line, startDate: date } };
  const renewalKeys = date === contract.endDate ? host.flatMap(({ members }) => renewalKeysOn(date, members)) : [];
  return { list: 'subscriptionCreations', path, contract, date, changes: [change], renewalKeys };
}

function planRemoval(work: Work, { purchase, lead }: Running, timing: Timing, path: Path): Planned {
  const { id: subscriptionId, contract } = purchase;
  const date = dateOf(work, lead, timing);
  const isDone = lead.endedEarly && lead.endDate === date;
  const changes = isDone ? [] : [{ cancel: { subscriptionId, wholeOffering: true, effectiveDate: date } }];
  return { list: 'subscriptionRemovals', path, contract, purchase, date, changes, renewalKeys: [] };
}
