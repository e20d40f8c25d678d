import { groupBy, indexBy } from '../db/collections.js';
import {
  exact,
  formatDecimal,
  ratio,
  spanLength,
  stretchOn,
  type Amended,
  type Cause,
  type ContractChange,
  type Exact,
  type IsoDate,
  type Stretch,
  type Subscription,
} from '../pricing/index.js';
import { wordFor } from './vocabulary.js';

/** What was asked of a line, as a plugin reads it. */
export interface ChangeRequest {
  changeType: string;
  startDate: IsoDate;
  quantity?: number;
  term?: number;
  renewalTerm?: number;
}

/** A subscription, before and after the changes that moved it. */
interface Moved {
  old: Subscription | undefined;
  now: Subscription;
  causes: readonly Cause[];
}

/** The requests of each subscription that a change moved, by its ID. */
export function changeRequestsOf({ before, after, causes }: Amended): Map<string, ChangeRequest[]> {
  const olds = indexBy(before.subscriptions, ({ id }) => id);
  const moved = after.subscriptions.flatMap((now): Moved[] => {
    const own = causes.get(now.id);
    return own ? [{ old: olds.get(now.id), now, causes: own }] : [];
  });
  const downgrades = downgradesAmong(moved);
  return new Map(moved.map((each) => [each.now.id, each.causes.map((cause) => requestOf(each, cause, downgrades))]));
}

function requestOf(line: Moved, cause: Cause, downgrades: ReadonlySet<ContractChange>): ChangeRequest {
  const { change, date: startDate } = cause;
  const { old, now, causes } = line;
  if (onlyFollows(line, change)) return { changeType: 'AdjustPrice', startDate };
  const renewals = now.renewedOn.filter((date) => !old?.renewedOn.includes(date));
  switch (change.type) {
    case 'RENEW': {
      const nth = causes.filter((each) => each.change.type === 'RENEW').indexOf(cause);
      const from = renewals[nth] ?? startDate;
      return { changeType: 'Renew', startDate: from, renewalTerm: termOf(now, from, renewals[nth + 1] ?? now.endDate) };
    }
    case 'UPDATE_QUANTITY':
      return { changeType: 'UpdateQuantity', startDate, quantity: Number(formatDecimal(deltaOf(line, cause))) };
    case 'UPDATE_TERM':
    case 'COTERM': {
      const end = change.type === 'UPDATE_TERM' ? change.endDate : now.endDate;
      return { changeType: 'UpdateTerm', startDate, term: termOf(now, old?.endDate ?? null, end) };
    }
    case 'SWAP':
      return { changeType: downgrades.has(change) ? 'Downgrade' : 'Upgrade', startDate };
    case 'REMOVE':
      return { changeType: 'Cancel', startDate };
    default:
      return { changeType: wordFor(change.type), startDate };
  }
}

/** A percent-of-total line moves with its targets, though nothing was asked of it. */
function onlyFollows({ old, now }: Moved, change: ContractChange): boolean {
  const isNamed = 'subscriptionId' in change && change.subscriptionId === now.id;
  const isAsBefore = old?.endDate === now.endDate && old.autoRenew === now.autoRenew;
  return !isNamed && isAsBefore && now.segments.some(({ basis }) => basis?.share);
}

/** Signed, in the line's term unit. Undefined where either end is open. */
function termOf({ anchorDay, termUnit }: Subscription, from: IsoDate | null, to: IsoDate | null): number | undefined {
  if (from === null || to === null) return undefined;
  const length = (start: IsoDate, end: IsoDate): number =>
    Number(formatDecimal(spanLength(start, end, anchorDay, termUnit)));
  return from <= to ? length(from, to) : -length(to, from);
}

/** The differences of a line's updates add up to what it gained. For a usage line they are of its allowance. */
function deltaOf({ old, now, causes }: Moved, cause: Cause): Exact {
  const { change, date } = cause;
  if (change.type !== 'UPDATE_QUANTITY') return ratio(0);
  const day = change.segmentStartDate != null && change.segmentStartDate > date ? change.segmentStartDate : date;
  const quantityOf = (subscription?: Subscription): Exact => {
    const stretch = subscription && stretchOn(subscription, day);
    return exact((now.charge === 'USAGE' ? stretch?.includedQuantity : stretch?.quantity) ?? '0');
  };
  const updates = causes.flatMap((each) =>
    each.change.type === 'UPDATE_QUANTITY' && each.date <= day ? [each.change] : [],
  );
  const isLast = updates.at(-1) === change;
  const isOwn = ({ subscriptionId }: typeof change): boolean => subscriptionId === now.id;
  const reached = updates
    .slice(0, updates.indexOf(change))
    .filter(isOwn)
    .reduce((sum, { quantity, delta }) => (quantity == null ? sum.add(delta ?? 0) : exact(quantity)), quantityOf(old));
  if (isLast && old) return quantityOf(now).sub(reached);
  if (!isOwn(change)) return ratio(0);
  return change.quantity == null ? exact(change.delta ?? '0') : exact(change.quantity).sub(reached);
}

/** The swaps whose new lines bring in less each month than those that they end. */
function downgradesAmong(moved: readonly Moved[]): Set<ContractChange> {
  const mrrOf = (stretch?: Stretch): Exact => exact(stretch?.mrr ?? '0');
  const parts = moved.flatMap(({ old, now, causes }) =>
    causes.flatMap(({ change, date }, i) => {
      if (change.type !== 'SWAP') return [];
      if (!old && i === 0) return [{ change, gain: mrrOf(firstPaid(now, now.segments)) }];
      return now.endedEarly ? [{ change, gain: mrrOf(stretchOn(old ?? now, date)).neg() }] : [];
    }),
  );
  const losing = [...groupBy(parts, ({ change }) => change)].filter(([, own]) =>
    own.reduce((sum, { gain }) => sum.add(gain), ratio(0)).lt(0),
  );
  return new Set(losing.map(([change]) => change));
}

/** The first of some stretches that lies after the free trial, or else the first. */
export function firstPaid({ trialEndDate }: Subscription, stretches: readonly Stretch[]): Stretch | undefined {
  return stretches.find(({ startDate }) => startDate >= (trialEndDate ?? startDate)) ?? stretches[0];
}
