import type { Price } from '../model/catalog.js';
import type { IsoDate } from '../model/values.js';
import { chooseShare } from '../relationships/choose-share.js';
import { anyUnreadable, fieldOf } from '../request/asked.js';
import { choosePrice } from './choose-price.js';
import { checkWithinTiers, cutSlices } from './cut-slices.js';
import { matchOptions } from './match-options.js';
import { chargeOf, inheritSettings, type AskedSettings } from './product-defaults.js';
import { resolveParameters } from './resolve-parameters.js';
import { resolveLinePeriod } from './resolve-period.js';
import { checkOptionQuantities, resolveQuantities } from './resolve-quantities.js';
import { resolveSchedule } from './resolve-schedule.js';
import { attachedTags, findNamedTags, resolveTags } from './resolve-tags.js';
import { resolveTrial } from './resolve-trial.js';
import type { Context, Item, Period, QuantityStep, ResolvedLine, Selection } from './resolved.js';
import { workOutSlices } from './work-out-slices.js';

/** What a line takes from its bundle or quote. Null stands for something that an error left unknown. */
export interface Inheritance {
  period: Period | null;
  settings: AskedSettings;
  quantities: readonly QuantityStep[] | null;
  /** The SKUs of the bundles around the line. */
  bundles: readonly string[];
  trialEndDate: IsoDate | null;
}

/** Makes every choice for a line and its children. After an error it still checks all that does not depend on it. */
export function resolveLine(selection: Selection, parent: Inheritance, context: Context): ResolvedLine | null {
  const { asked, product, option, rate = null } = selection;
  const { quote, catalog, budget, report } = context;
  budget.addLine(asked.terms.path, parent.bundles.length);

  const askedSettings = inheritSettings(asked.terms, parent.settings);
  const askedPeriod = resolveLinePeriod(asked.terms, parent.period, quote.billingDay, report);
  const price = askedPeriod && findPrice(selection, askedPeriod, context);
  const item: Item = { asked, product, option, price, charge: chargeOf(product, price) };
  checkOptionQuantities(item, report);
  checkAllowance(item, context);

  const schedule = askedPeriod && resolveSchedule(item, askedPeriod, askedSettings, report);
  const quantities = schedule && resolveQuantities(item, schedule, parent.quantities, report);
  const trialEndDate = schedule && resolveTrial(item, schedule.period, parent.trialEndDate, report);

  const bundled = option?.bundled ?? false;
  const isPriced = price !== null && !bundled;
  const relationships = catalog.relationshipsOf(product);
  const share = isPriced && item.charge !== 'USAGE' ? chooseShare(relationships, selection, quote.currency) : null;
  // A share of other lines has the quote's tags in it already, through them.
  const attached = attachedTags(
    item,
    share ? [] : context.quoteTags,
    findNamedTags(asked.terms, catalog, report),
    catalog,
  );
  const tags = isPriced && schedule ? resolveTags(attached, item, schedule.period.startDate, context) : [];
  const parameters = resolveParameters(item, report);

  // Usage meets its tiers, formula and tags when it is billed, not on the quote.
  const isCharged = isPriced && item.charge !== 'USAGE';
  if (isCharged && quantities && !share) checkWithinTiers(item, quantities, report);
  let slices =
    quantities &&
    cutSlices(
      item,
      quantities,
      isCharged ? tags : [],
      schedule.timeline,
      isCharged && !share ? trialEndDate : null,
      context,
    );
  if (isCharged && slices) slices = parameters && workOutSlices(slices, item, { tags, parameters, share }, context);

  const bundles = [...parent.bundles, product.sku];
  const handedDown = { period: schedule?.period ?? null, settings: askedSettings, quantities, bundles, trialEndDate };
  const children = matchOptions(selection, bundles, context)
    .map((child) => resolveLine(child, handedDown, context))
    .filter((child) => child !== null);

  if (schedule === null || slices === null || parameters === null) return null;
  const { period, settings } = schedule;
  const { charge } = item;
  return {
    asked,
    product,
    price,
    rate,
    option,
    namedTagCodes: attached.filter(({ namedAt }) => namedAt !== null).map(({ tag }) => tag.code),
    parameters,
    relationships,
    share,
    trialEndDate: item.charge === 'ONCE' ? null : trialEndDate,
    bundled,
    charge,
    period,
    settings,
    tags,
    slices,
    children,
  };
}

function findPrice({ asked, product, option, rate }: Selection, period: Period, context: Context): Price | null {
  const { currency } = context.quote;
  if (currency === null || anyUnreadable(asked.terms, ['uom', 'attributes'])) return null;
  const priceBookCodes = rate ? null : context.catalog.priceBookCodes;
  const choice = choosePrice(asked, product, { currency, date: period.startDate, priceBookCodes });
  if ('id' in choice) return choice;
  const needsPrice = !option?.bundled || asked.priceId !== null;
  return needsPrice ? context.report.error('PRICEBOOK_ENTRY_MISMATCH', choice.field, choice.message) : null;
}

function checkAllowance({ asked, product, charge }: Item, { report }: Context): void {
  if (asked.includedQuantity === null || charge === 'USAGE') return;
  const message = `${product.sku} is not billed by usage. Leave out includedQuantity.`;
  report.error('INVALID_INPUT', fieldOf(asked, 'includedQuantity'), message);
}
