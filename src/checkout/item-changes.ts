import type { Work } from '../access/context.js';
import type { OfferingItem } from '../catalog/offerings/offering.js';
import { publishedSource } from '../catalog/sources/published-source.js';
import { findRate } from '../catalog/sources/rate-inputs.js';
import type { ChangeInput } from '../contracts/amendments/amendment-input.js';
import type { IsoDate, Path, Subscription } from '../pricing/index.js';
import type { Purchase } from './purchase.js';

interface Target {
  purchase: Purchase;
  /** Its lines that run on the day of the change. */
  open: readonly Subscription[];
  effectiveDate: IsoDate;
}

/** The changes that give a subscription's items new quantities. It reports those that self-service may not make. */
export async function itemChanges(
  work: Work,
  { purchase, open, effectiveDate }: Target,
  items: readonly OfferingItem[],
  path: Path,
): Promise<ChangeInput[]> {
  const { offering } = purchase.first;
  const rate = offering && findRate(await publishedSource(work).rates([offering.offeringCode]), offering);

  return items.flatMap(({ sku, quantity }, i): ChangeInput[] => {
    const refuse = (message: string): [] => {
      work.report.error('SUBSCRIPTION_UPDATE_FAILURE', message, [...path, i]);
      return [];
    };
    if (items.findIndex((other) => other.sku === sku) < i) return refuse(`"${sku}" is listed twice. List it once.`);
    const present = open.find((each) => each.sku === sku);
    const listed = rate?.items.find((item) => item.sku === sku);

    if (present && quantity !== '0') {
      // The quantity of a usage line is its free allowance.
      if (present.charge === 'USAGE') return refuse(`${sku} is billed by use, so it has no quantity to choose.`);
      return [{ updateQuantity: { subscriptionId: present.id, quantity, effectiveDate } }];
    }
    if (present) {
      const isOptional = present.parentId !== null || listed?.quantity === '0';
      if (!isOptional) return refuse(`${sku} is not optional. Remove the subscription instead.`);
      return [{ remove: { subscriptionId: present.id, effectiveDate } }];
    }

    const roots = purchase.members.filter(
      (each) => each.parentId === null && (each.charge === 'ONCE' || open.includes(each)),
    );
    const holder = listed
      ? open.find((each) => each.parentId === null && !isBundle(each))
      : (roots.find(({ product }) => product.options?.some((option) => option.sku === sku)) ?? roots.find(isBundle));
    if (!holder) return refuse(`"${sku}" is not a published item or option of this subscription.`);
    if (quantity === '0') return [];
    return [{ reconfigure: { subscriptionId: holder.id, addOns: [{ sku, quantity }], effectiveDate } }];
  });
}

function isBundle({ product }: Subscription): boolean {
  return Boolean(product.options?.length) || Boolean(product.dynamicOptions?.length);
}
