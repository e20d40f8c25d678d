import { MONTHS_IN_BILLING_PERIOD } from '../calendar/term.js';
import type { Price } from '../model/catalog.js';
import { anyUnreadable, fieldOf } from '../request/asked.js';
import { evergreenTimeline, termTimeline, type Timeline } from '../waterfall/slice.js';
import { choosePrice } from './choose-price.js';
import { checkWithinTiers, cutSlices } from './cut-slices.js';
import { matchOptions, type Selection } from './match-options.js';
import {
  chargeOf,
  completePeriod,
  completeSettings,
  inheritSettings,
  type AskedSettings,
  type Item,
} from './product-defaults.js';
import { OUT_OF_RANGE, resolvePeriod } from './resolve-period.js';
import { checkOptionQuantities, resolveQuantities } from './resolve-quantities.js';
import { attachedTags, findNamedTags, resolveTags } from './resolve-tags.js';
import type { Context, Period, QuantityStep, ResolvedLine, Settings } from './resolved.js';

/** What a line takes from its bundle or quote. Null stands for something that an error left unknown. */
export interface Inheritance {
  period: Period | null;
  settings: AskedSettings;
  quantities: readonly QuantityStep[] | null;
  depth: number;
}

/** When a line runs and how it is billed. */
interface Schedule {
  period: Period;
  settings: Settings;
  /** Null for a line that is charged once. */
  timeline: Timeline | null;
}

/** Makes every choice for a line and its children. After an error it still checks all that does not depend on it. */
export function resolveLine(selection: Selection, parent: Inheritance, context: Context): ResolvedLine | null {
  const { asked, product, option } = selection;
  const { quote, report } = context;
  context.budget.addLine(asked.terms.path, parent.depth);

  const bundled = option?.bundled ?? false;
  const askedSettings = inheritSettings(asked.terms, parent.settings);
  const askedPeriod =
    parent.period && resolvePeriod(asked.terms, { parent: parent.period, billingDay: quote.billingDay, report });
  const price = askedPeriod && findPrice(selection, askedPeriod, context);
  const item: Item = { asked, product, price, charge: chargeOf(product, price) };
  const schedule = askedPeriod && resolveSchedule(item, askedPeriod, askedSettings, context);

  const lineTags = findNamedTags(asked.terms, context.catalog, report);
  if (option !== null) checkOptionQuantities(item, option, report);
  checkAllowance(item, context);

  const quantities =
    schedule &&
    resolveQuantities(
      item,
      {
        option,
        bundleQuantities: parent.quantities,
        startDate: schedule.period.startDate,
        timeline: schedule.timeline,
      },
      report,
    );
  const chargedNow = price !== null && !bundled && item.charge !== 'USAGE';
  if (chargedNow && quantities !== null) checkWithinTiers(item, quantities, report);

  const tags =
    schedule !== null && price !== null && !bundled
      ? resolveTags(attachedTags(item, option, lineTags, context), item, schedule.period.startDate, context)
      : [];
  const slices =
    schedule && quantities && cutSlices(item, quantities, chargedNow ? tags : [], schedule.timeline, context);

  const handedDown = { period: schedule?.period ?? null, settings: askedSettings, quantities, depth: parent.depth + 1 };
  const children = matchOptions(selection, context)
    .map((child) => resolveLine(child, handedDown, context))
    .filter((child) => child !== null);

  if (schedule === null || slices === null) return null;
  const { period, settings } = schedule;
  return { asked, product, price, bundled, charge: item.charge, period, settings, tags, slices, children };
}

function findPrice({ asked, product, option }: Selection, period: Period, context: Context): Price | null {
  const { currency } = context.quote;
  if (currency === null || anyUnreadable(asked.terms, ['uom', 'attributes'])) return null;
  const { priceBookCodes } = context.catalog;
  const choice = choosePrice(asked, product, { currency, date: period.startDate, priceBookCodes });
  if ('id' in choice) return choice;
  const needsPrice = !option?.bundled || asked.priceId !== null;
  return needsPrice ? context.report.error('PRICEBOOK_ENTRY_MISMATCH', choice.field, choice.message) : null;
}

function resolveSchedule(
  item: Item,
  asked: Period,
  askedSettings: AskedSettings,
  { report }: Context,
): Schedule | null {
  const period = completePeriod(asked, item, askedSettings, report);
  if (period === null) return null;
  const settings = completeSettings(askedSettings, item, period);
  if (item.charge === 'ONCE') return { period, settings, timeline: null };

  const { startDate, endDate, anchorDay, term } = period;
  const pricePeriod = item.price?.unit.termDimension ?? 'MONTH';
  const timeline =
    endDate === null
      ? evergreenTimeline(startDate, MONTHS_IN_BILLING_PERIOD[settings.billingPeriod], anchorDay, pricePeriod)
      : termTimeline({ startDate, endDate, anchorDay, term }, pricePeriod);
  if (timeline !== null) return { period, settings, timeline };
  return report.error('PRODUCT_SUBSCRIPTIONTERM_INVALID', fieldOf(item.asked, 'startDate'), OUT_OF_RANGE);
}

function checkAllowance({ asked, product, charge }: Item, { report }: Context): void {
  if (asked.includedQuantity === null || charge === 'USAGE') return;
  const message = `${product.sku} is not billed by usage. Leave out includedQuantity.`;
  report.error('INVALID_INPUT', fieldOf(asked, 'includedQuantity'), message);
}
