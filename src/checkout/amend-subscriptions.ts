import { ID, ObjectType } from 'type-graphql';
import type { Work } from '../access/context.js';
import { BillGroup } from '../accounts/bill-groups/bill-group.js';
import { lockContracts } from '../contracts/amendments/locks.js';
import { amendNow } from '../contracts/amendments/process-amendment.js';
import type { Contract } from '../contracts/contract.js';
import { renewNow } from '../contracts/renewals/renew-now.js';
import { groupBy } from '../db/collections.js';
import { Optional, Required } from '../graphql/fields.js';
import { Payload, type Outcome } from '../graphql/payload.js';
import { Refusal, Report } from '../graphql/report.js';
import { addDays, earlier, type Path } from '../pricing/index.js';
import type { CheckoutAmendInput } from './checkout-input.js';
import { CheckoutSubscription, viewOfPurchase } from './checkout-subscription.js';
import { loadPurchases } from './load-purchases.js';
import { PaymentMethod, savePaymentMethod } from './payment-method.js';
import { planChanges, type ChangeList, type Planned } from './plan-changes.js';
import { asShopper } from './published-only.js';
import { leadOn } from './purchase.js';
import { retold, type Blame } from './retell.js';

@ObjectType({ description: 'How self-service changes went. Each list is in the order of the input.' })
export class CheckoutAmendPayload extends Payload {
  @Optional(() => ID, 'The bill group; null after an error.') billGroupId?: string;
  @Required(() => [ID], 'The amendment quotes behind the changes, one for each contract.') quoteIds!: string[];
  @Optional(() => PaymentMethod, 'The payment method, if one was given.') paymentMethod?: PaymentMethod | null;
  @Required(() => [CheckoutSubscription], 'Each as it stands from its change on, or the one that takes its place.')
  subscriptionUpdates!: CheckoutSubscription[];
  @Required(() => [CheckoutSubscription], 'Each as it stands on its first day.')
  subscriptionCreations!: CheckoutSubscription[];
  @Required(() => [CheckoutSubscription], 'Each as it stands on its last day.')
  subscriptionRemovals!: CheckoutSubscription[];
}

interface Made {
  quoteId: string;
  /** The ID of the subscription that each addition, swap or change of rate began. */
  begun: [Planned, string][];
}

export async function amendSubscriptions(work: Work, input: CheckoutAmendInput): Outcome<CheckoutAmendPayload> {
  const { rows, report, today } = work;
  const { billGroupId, payment } = input;
  const field = ['input', 'billGroupId'];
  await lockContracts(work);
  if (!(await rows.one(BillGroup, 'id', billGroupId)))
    throw report.refusal('INVALID_BILL_GROUP', 'There is no bill group with this ID.', field);
  const isEmpty = [input.subscriptionUpdates, input.subscriptionCreations, input.subscriptionRemovals].every(
    (list) => !list?.length,
  );
  if (isEmpty && !payment)
    throw report.refusal('MISSING_PARAMETER', 'Give at least one change, or a payment method.', ['input']);
  const active = (await loadPurchases(work, { billGroupId })).filter((purchase) => leadOn(purchase, today));
  if (active.length === 0 && !isEmpty)
    throw report.refusal('NO_ACTIVE_BILL_GROUP_CONTRACT', 'The bill group has no active contract.', field);

  const planned = await planChanges(work, input, active);
  const made: Made[] = [];
  const effective = planned.filter(({ changes }) => changes.length > 0);
  for (const [contract, own] of groupBy(effective, (each) => each.contract)) {
    await renewAhead(work, own);
    made.push(await amend(work, contract, own));
  }

  const purchases = await loadPurchases(work, { billGroupId });
  const begun = new Map(made.flatMap((each) => each.begun));
  const results = (list: ChangeList): CheckoutSubscription[] =>
    planned
      .filter((each) => each.list === list)
      .flatMap((each) => {
        const purchase = purchases.find(({ id }) => id === (begun.get(each) ?? each.purchase?.id));
        const day = list === 'subscriptionRemovals' ? (addDays(each.date, -1) ?? each.date) : each.date;
        return purchase ? [viewOfPurchase(purchase, today, day)] : [];
      });
  return {
    billGroupId,
    quoteIds: made.map(({ quoteId }) => quoteId),
    paymentMethod: payment && (await savePaymentMethod(work, billGroupId, payment)),
    subscriptionUpdates: results('subscriptionUpdates'),
    subscriptionCreations: results('subscriptionCreations'),
    subscriptionRemovals: results('subscriptionRemovals'),
  };
}

function blameOf({ list, path }: Planned): Blame {
  return { code: list === 'subscriptionUpdates' ? 'SUBSCRIPTION_UPDATE_FAILURE' : 'AMENDMENT_FAILURE', field: path };
}

/** Makes the renewal that the job would, from the same catalog. Its messages are for staff, and stay here. */
async function renewAhead(work: Work, planned: readonly Planned[]): Promise<void> {
  const caller = { ...work.caller, permissions: new Set([...work.caller.permissions, 'catalog:read'] as const) };
  for (const each of planned.filter(({ renewalKeys }) => renewalKeys.length > 0)) {
    const { contract, date, renewalKeys } = each;
    try {
      await renewNow({ ...work, caller, report: new Report() }, contract.id, date, ({ key }) =>
        renewalKeys.includes(key),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { code, field } = blameOf(each);
      throw work.report.refusal(code, `The term that starts on ${date} cannot be renewed yet. Ask the seller.`, field);
    }
  }
}

async function amend(work: Work, contract: Contract, planned: readonly Planned[]): Promise<Made> {
  const origins = planned.flatMap((each) => each.changes.map(() => each));
  const blame = ([, list, index]: Path): Blame => {
    const origin = list === 'changes' && typeof index === 'number' ? origins[index] : undefined;
    return origin ? blameOf(origin) : { code: 'AMENDMENT_FAILURE', field: ['input'] };
  };
  const input = {
    contractId: contract.id,
    name: `Self-service change to ${contract.number}`,
    effectiveDate: planned.map(({ date }) => date).reduce(earlier),
    changes: planned.flatMap(({ changes }) => changes),
  };
  const quote = await retold(asShopper(work), blame, (inner) => amendNow(inner, input, { skipsRules: true }));
  const begun = origins.flatMap((origin, i): Made['begun'] => {
    const change = quote.amendment?.changes[i];
    const id = change?.type === 'ADD' || change?.type === 'SWAP' ? change.lines[0]?.id : null;
    return id == null ? [] : [[origin, id]];
  });
  return { quoteId: quote.id, begun };
}
