import { later } from '../../calendar/dates.js';
import { addTerm, TERM_FORM, toTerm, type Term } from '../../calendar/term.js';
import type { RenewChange, SetAutoRenewChange } from '../../model/changes.js';
import type { Subscription } from '../../model/contract.js';
import type { PriceBasis } from '../../model/priced.js';
import type { IsoDate } from '../../model/values.js';
import { exact, HUNDRED, isZero, type Exact } from '../../numbers/exact.js';
import { POSITIVE, type Range } from '../../numbers/ranges.js';
import { formatDecimal } from '../../numbers/rounding.js';
import { OUT_OF_RANGE } from '../../resolve/resolve-period.js';
import { quoteAgain } from '../quote-again.js';
import { blocked, ChangeRefused } from '../refusal.js';
import type { Step } from '../step.js';
import { checkEnd, extend, runningGroup } from './change-term.js';

const USUAL_TERM: Term = { count: 12, of: 'MONTH' };
const UPLIFT: Range = { holds: (percent) => percent.gte(0) && percent.lte(HUNDRED.mul(10)), form: 'from 0 to 1000' };

/** Adds a term at today's catalog prices, or at the old ones with an uplift. Tags and the discount stay. */
export function renew(step: Step, change: RenewChange): void {
  const { contract, date, fields } = step;
  const months = fields.decimal('term', POSITIVE, 'PRODUCT_RENEWALTERM_INVALID');
  const uplift = fields.decimal('upliftPercent', UPLIFT);
  if (uplift && change.keepPrices === false)
    throw new ChangeRefused(
      'INVALID_INPUT',
      ['upliftPercent'],
      'An uplift is on the old prices. Leave out keepPrices.',
    );
  const group = runningGroup(contract, change, date);
  const [lead] = group;
  if (fields.report.failed || !lead) return;
  const { sku, endDate: startDate, anchorDay } = lead;
  if (startDate === null) throw blocked(`${sku} is evergreen, so it never renews.`);

  const endDate = addTerm(startDate, termOf(lead, months), anchorDay);
  if (endDate === null) throw new ChangeRefused('PRODUCT_RENEWALTERM_INVALID', ['term'], OUT_OF_RANGE);
  checkEnd(lead.startDate, endDate, startDate, ['term']);
  const bundle = lead.parentId === null ? null : contract.get(lead.parentId);
  if (bundle?.endDate != null && bundle.endDate < endDate)
    throw blocked(`${sku} would outlast its bundle. Renew ${bundle.sku}, which takes it along.`);

  for (const subscription of group) {
    const renewed = { ...subscription, renewedOn: [...subscription.renewedOn, startDate] };
    const keeps = change.keepPrices === true || uplift !== null;
    extend(contract, renewed, endDate, (basis) =>
      keeps ? uplifted(basis, uplift) : current(step, subscription, basis, startDate),
    );
  }
  if (contract.endDate !== null) contract.endDate = later(contract.endDate, endDate);
}

export function setAutoRenew({ contract, date, fields }: Step, change: SetAutoRenewChange): void {
  fields.require('autoRenew');
  const autoRenew = fields.flag('autoRenew') ?? false;
  for (const subscription of runningGroup(contract, change, date)) {
    if (autoRenew && subscription.evergreen) throw blocked(`${subscription.sku} is evergreen, so it never renews.`);
    if (subscription.autoRenew !== autoRenew) contract.put({ ...subscription, autoRenew });
  }
}

/** A first term of odd length, such as one that was cut to fit the contract, renews for a year. */
function termOf({ renewalTerm, termUnit }: Subscription, months: Exact | null): Term {
  if (months === null) return (renewalTerm === null ? null : toTerm(exact(renewalTerm), termUnit)) ?? USUAL_TERM;
  const term = toTerm(months, 'MONTH');
  if (term === null) throw new ChangeRefused('PRODUCT_RENEWALTERM_INVALID', ['term'], `term must be ${TERM_FORM}.`);
  return term;
}

/** A percent-of-total line has the uplift in it already, through its targets. */
function uplifted(basis: PriceBasis, uplift: Exact | null): PriceBasis {
  if (uplift === null || isZero(uplift) || basis.share) return basis;
  return { ...basis, revisions: [...(basis.revisions ?? []), { upliftPercent: formatDecimal(uplift) }] };
}

function current(step: Step, subscription: Subscription, basis: PriceBasis, date: IsoDate): PriceBasis {
  const { revisions: _revisions, pluginDiscount: _pluginDiscount, ...agreed } = basis;
  if (basis.share) return agreed;
  const found = quoteAgain(step.contract.before, subscription, date, step.catalog, step);
  if ('price' in found) return { ...agreed, price: found.price, values: { ...basis.values, ...found.values } };
  const message = `${subscription.sku} cannot be sold anew today, so it renews at its old price.`;
  step.fields.report.warn('RENEWAL_PRICES_KEPT', step.fields.path, message);
  return basis;
}
