import type { Work } from '../../access/context.js';
import { findRate } from '../../catalog/sources/rate-inputs.js';
import { newId } from '../../db/row.js';
import { plain } from '../../graphql/record.js';
import { stretchOn, type ContractChange, type LineRequest, type Path, type Subscription } from '../../pricing/index.js';
import type { StoredChange } from '../../quotes/amendment.js';
import { withNewIds } from '../../quotes/drafts/line-ids.js';
import type { Locator } from '../../quotes/pricing/draft.js';
import { withOfferings } from '../../quotes/pricing/offering-lines.js';
import { sourceFor } from '../../quotes/pricing/price-draft.js';
import type { QuoteOfferingInput } from '../../quotes/pricing/quote-input.js';
import type { ChangeInput, ChangeRateInput } from './amendment-input.js';

/** A change, and how to trace a fault in one of its fields back to the caller's arguments. */
export interface LocatedChange {
  change: StoredChange;
  at: Locator;
}

/** What a change of rate takes its quantities from. */
interface Reference {
  subscriptions: readonly Subscription[];
  effectiveDate: string;
}

const PLAIN_TYPES = {
  updateQuantity: 'UPDATE_QUANTITY',
  adjustPrice: 'ADJUST_PRICE',
  cancel: 'CANCEL',
  remove: 'REMOVE',
  updateTerm: 'UPDATE_TERM',
  coterm: 'COTERM',
  renew: 'RENEW',
  setAutoRenew: 'SET_AUTO_RENEW',
  convertTrial: 'CONVERT_TRIAL',
} as const;

/** Turns input into the engine's changes, with IDs for them and their new lines. */
export async function readChanges(
  work: Work,
  inputs: readonly ChangeInput[],
  list: Path,
  reference: Reference,
): Promise<LocatedChange[]> {
  const changes: LocatedChange[] = [];
  for (const [i, input] of inputs.entries()) {
    const [name, another] = (Object.keys(input) as (keyof ChangeInput)[]).filter((key) => input[key] != null);
    if (name === undefined || another !== undefined) {
      work.report.error('INVALID_INPUT', 'Give exactly one field in each change.', [...list, i]);
      continue;
    }
    const { change, at } = await readChange(work, input, name, [...list, i, name], reference);
    changes.push({ change: { ...plain(change), id: newId() }, at });
  }
  work.report.throwIfRefused();
  return changes;
}

async function readChange(
  work: Work,
  input: ChangeInput,
  name: keyof ChangeInput,
  path: Path,
  reference: Reference,
): Promise<{ change: ContractChange; at: Locator }> {
  const within: Locator = (field) => [...path, ...field];
  const lineAt =
    (line: Path): Locator =>
    (field) =>
      field[0] === 'lines' ? [...line, ...field.slice(2)] : within(field);
  const { add, addOffering, swap, changeRate, reconfigure } = input;

  if (add) return { change: { type: 'ADD', lines: withNewIds([add]) }, at: lineAt(path) };
  if (addOffering) {
    const { lines, at } = await linesOf(work, addOffering, path);
    return { change: { type: 'ADD', lines }, at };
  }
  if (swap) {
    const { to, ...rest } = swap;
    return { change: { ...rest, type: 'SWAP', lines: withNewIds([to]) }, at: lineAt([...path, 'to']) };
  }
  if (changeRate) {
    const { lines, at } = await linesOf(work, await offeringFor(work, changeRate, path, reference), path);
    const { subscriptionId, effectiveDate } = changeRate;
    const paid = paidOnce(reference.subscriptions, subscriptionId);
    const kept = lines.filter(({ sku }) => !paid.includes(sku ?? ''));
    const change = { type: 'SWAP', subscriptionId, effectiveDate, wholeOffering: true, lines: kept } as const;
    return {
      change,
      at: (field) =>
        at(field.map((step, i) => (i === 1 && typeof step === 'number' ? lines.indexOf(kept[step] ?? {}) : step))),
    };
  }
  if (reconfigure)
    return { change: { ...reconfigure, type: 'RECONFIGURE', addOns: withNewIds(reconfigure.addOns) }, at: within };
  return {
    change: { ...input[name], type: PLAIN_TYPES[name as keyof typeof PLAIN_TYPES] } as ContractChange,
    at: within,
  };
}

async function linesOf(
  work: Work,
  value: QuoteOfferingInput,
  path: Path,
): Promise<{ lines: LineRequest[]; at: Locator }> {
  const { lines, at } = await withOfferings(work, [], [{ value, path }], {
    at: (field) => [...path, ...field],
    withIds: true,
  });
  return { lines: withNewIds(lines), at };
}

/** A change of rate does not charge again the one-time items that came with the old one. */
function paidOnce(subscriptions: readonly Subscription[], memberId: string): string[] {
  const code = subscriptions.find(({ id }) => id === memberId)?.offering?.offeringCode;
  return subscriptions
    .filter(({ offering, charge }) => charge === 'ONCE' && offering?.offeringCode === code)
    .map(({ sku }) => sku);
}

async function offeringFor(
  work: Work,
  { subscriptionId, rateCode, items, ...input }: ChangeRateInput,
  path: Path,
  { subscriptions, effectiveDate }: Reference,
): Promise<QuoteOfferingInput> {
  const offering = subscriptions.find(({ id }) => id === subscriptionId)?.offering;
  if (!offering)
    throw work.report.refusal('INVALID_INPUT', 'No subscription with this ID came with an offering.', [
      ...path,
      'subscriptionId',
    ]);
  const offeringCode = input.offeringCode ?? offering.offeringCode;
  const rate = findRate(await sourceFor(work).rates([offeringCode]), { offeringCode, rateCode });
  const date = input.effectiveDate ?? effectiveDate;
  const carried = subscriptions
    .filter((each) => each.offering?.id === offering.id && !each.endedEarly && each.charge !== 'ONCE')
    .filter(({ sku }) => rate?.items.some((item) => item.sku === sku) && !items?.some((item) => item.sku === sku))
    .map((each) => ({ sku: each.sku, quantity: stretchOn(each, date)?.quantity ?? '0' }));
  return { offeringCode, rateCode, items: [...(items ?? []), ...carried] };
}

/** A change that the caller did not send this time. */
export function savedChanges(changes: readonly StoredChange[]): LocatedChange[] {
  return changes.map((change, i) => ({ change, at: (field) => ['quote', 'amendment', 'changes', i, ...field] }));
}

export function linesAddedBy(change: StoredChange): readonly LineRequest[] {
  return 'lines' in change ? change.lines : 'addOns' in change ? (change.addOns ?? []) : [];
}
