import { later } from '../../calendar/dates.js';
import type { Product } from '../../model/catalog.js';
import type { ReconfigureChange } from '../../model/changes.js';
import type { Subscription } from '../../model/contract.js';
import type { Path } from '../../model/notices.js';
import type { LineRequest } from '../../model/request.js';
import { HUNDRED, isPositive, type Exact } from '../../numbers/exact.js';
import { fromFraction } from '../../numbers/fraction.js';
import { POSITIVE } from '../../numbers/ranges.js';
import { formatDecimal } from '../../numbers/rounding.js';
import { matchesFilter } from '../../relationships/product-filter.js';
import { quoted } from '../../report.js';
import { Fields } from '../../request/fields.js';
import { blocked, ChangeRefused } from '../refusal.js';
import type { Step } from '../step.js';
import { addLines, priceLines, subscribe } from './add-lines.js';
import { endGroup } from './end-lines.js';
import { requantify } from './update-quantity.js';

/** Adds, resizes and removes the options of a bundle, or the items of an offering. */
export function reconfigure(step: Step, change: ReconfigureChange): void {
  const { contract, date } = step;
  const named = contract.get(change.subscriptionId);
  const addOns = change.addOns ?? [];
  const removeSkus = change.removeSkus ?? [];
  contract.changeable(contract.treeOf(named), date);
  if (addOns.length + removeSkus.length === 0)
    throw new ChangeRefused('MISSING_PARAMETER', ['addOns'], 'Give addOns or removeSkus.');
  const isOffering = named.offering !== null && !named.product.options?.length && !named.product.dynamicOptions?.length;
  const parts = (): Subscription[] =>
    (isOffering ? contract.offeringOf(named) : contract.childrenOf(named)).filter(
      (part) => part.charge === 'ONCE' || contract.obstacleTo(part, date) === null,
    );

  removeSkus.forEach((sku, i) => {
    const part = parts().findLast((each) => each.sku === sku);
    if (!part)
      throw new ChangeRefused('INVALID_INPUT', ['removeSkus', i], `${named.sku} has no ${quoted(sku)} on ${date}.`);
    endGroup(contract, contract.treeOf(part), date, ['removeSkus', i]);
  });

  addOns.forEach((addOn, i) => {
    const at = ([, , ...rest]: Path): Path => ['addOns', i, ...rest];
    const part = parts().find(({ sku, charge }) => sku === addOn.sku && charge !== 'ONCE');
    if (part) resize(step, part, addOn, ['addOns', i]);
    else if (isOffering) addItem(step, named, addOn, at);
    else addOption(step, named, parts(), addOn, ['addOns', i]);
  });
}

function resize({ contract, date, fields }: Step, part: Subscription, addOn: LineRequest, field: Path): void {
  const [other] = Object.entries(addOn).filter(
    ([name, value]) => value != null && !['id', 'sku', 'quantity'].includes(name),
  );
  if (other) throw blocked(`${part.sku} is there already, so only its quantity can change here.`, [...field, other[0]]);
  const quantity = Fields.of(addOn, [...fields.path, ...field], fields.report)?.decimal(
    'quantity',
    POSITIVE,
    'PRODUCT_QUANTITY_INVALID',
  );
  if (quantity) requantify(contract, part, date, [...field, 'quantity'], () => quantity);
}

function addItem(
  step: Step,
  { offering, endDate, billingPeriod }: Subscription,
  addOn: LineRequest,
  at: (field: Path) => Path,
): void {
  const span = addOn.term == null && addOn.evergreen == null ? { endDate } : {};
  addLines(step, [{ billingPeriod, ...span, ...addOn, offering }], at);
}

/** The engine prices the option inside a stand-in for its bundle, which hands down dates, quantities and discount. */
function addOption(
  step: Step,
  bundle: Subscription,
  present: readonly Subscription[],
  addOn: LineRequest,
  field: Path,
): void {
  const { contract, catalog } = step;
  const startDate = later(step.date, bundle.startDate);
  const [first, ...ramp] = bundle.segments.filter(
    ({ endDate }) => bundle.charge === 'ONCE' || endDate === null || endDate > startDate,
  );
  const rate =
    first?.basis && bundle.discountSource && bundle.discountSource !== 'OVERRIDE'
      ? fromFraction(first.basis.discountRate)
      : null;
  const inheritedDiscount = rate ?? discountOfSiblings(present);
  const { billingPeriod, billingTiming, autoRenew, evergreen } = bundle;
  const endDate = bundle.charge === 'ONCE' ? contract.endDate : bundle.endDate;
  const line: LineRequest = {
    sku: bundle.sku,
    quantity: first?.quantity,
    ramp: evergreen ? null : ramp.map(({ startDate: on, quantity }) => ({ startDate: on, quantity })),
    discountPercent:
      inheritedDiscount && isPositive(inheritedDiscount) ? formatDecimal(inheritedDiscount.mul(HUNDRED)) : null,
    addOns: [addOn],
  };
  const products = [...catalog.products.filter(({ sku }) => sku !== bundle.sku), standIn(step, bundle, present)];
  const request = {
    ...contract.before.defaults,
    renewalTerm: null,
    billingPeriod,
    billingTiming,
    autoRenew,
    evergreen,
    startDate,
    endDate,
  };
  const at = ([, , , , ...rest]: Path): Path => [...field, ...rest];
  const [priced] = priceLines(step, { ...request, lines: [line] }, { ...catalog, products }, at) ?? [];
  const children = priced?.children.filter(({ id }) => id === addOn.id) ?? [];
  const twin = children.find((child) => present.some(({ sku, charge }) => sku === child.sku && charge !== 'ONCE'));
  if (twin)
    throw new ChangeRefused(
      'INVALID_ADDON_PRODUCT',
      field,
      `${twin.sku} is in this bundle already. Name it by its sku to change its quantity.`,
    );
  subscribe(step, children, bundle, field);
}

/** A bundle without a price of its own shows its discount only in its children. */
function discountOfSiblings(siblings: readonly Subscription[]): Exact | null {
  const heir = siblings.find(({ discountSource }) => discountSource === 'BUNDLE' || discountSource === 'QUOTE');
  const rate = heir?.segments.at(-1)?.basis?.discountRate;
  return rate ? fromFraction(rate) : null;
}

/** Today's options where the bundle is still in the catalog, with nothing added unasked and no room counted twice. */
function standIn({ catalog, contract }: Step, bundle: Subscription, present: readonly Subscription[]): Product {
  const {
    id,
    sku,
    name,
    options = [],
    dynamicOptions = [],
  } = catalog.products.find((each) => each.sku === bundle.sku) ?? bundle.product;
  const admitted = present.filter((part) => !options.some((option) => option.sku === part.sku));
  const unit = { name: 'Bundle', quantityDimension: 'Bundle', decimalScale: 8 };
  return {
    id,
    sku,
    name,
    priceModel: 'RECURRING',
    prices: [{ id, unit, currency: contract.currency, priceBookCode: catalog.priceBookCodes?.[0], listPrice: '0' }],
    relationships: [],
    options: options.filter((option) => !option.bundled).map((option) => ({ ...option, required: false })),
    dynamicOptions: dynamicOptions.map((option) => ({
      ...option,
      maxProducts:
        option.maxProducts &&
        option.maxProducts - admitted.filter(({ product }) => matchesFilter(option.filter, product)).length,
    })),
  };
}
