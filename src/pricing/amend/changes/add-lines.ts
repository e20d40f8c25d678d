import { LIMITS } from '../../limits.js';
import type { Catalog } from '../../model/catalog.js';
import type { Subscription } from '../../model/contract.js';
import type { Path } from '../../model/notices.js';
import type { PricedLine } from '../../model/priced.js';
import type { LineRequest, QuoteRequest } from '../../model/request.js';
import { exact, HUNDRED } from '../../numbers/exact.js';
import { toFraction } from '../../numbers/fraction.js';
import { readDecimal } from '../../numbers/read-decimal.js';
import { priceQuote } from '../../price-quote.js';
import { asNew, subscriptionsOf } from '../contract-of.js';
import { blocked, ChangeRefused } from '../refusal.js';
import type { Step } from '../step.js';

/** New lines end with the contract, on its grid, unless they say otherwise. */
export function addLines(
  step: Step,
  lines: readonly LineRequest[],
  at: (field: Path) => Path = (field) => field,
): void {
  const { contract, date } = step;
  const { endDate } = contract;
  const hasEnded = endDate !== null && endDate <= date;
  const isEvergreen = endDate === null && contract.all.some(({ evergreen }) => evergreen);
  const span = isEvergreen
    ? { evergreen: true, autoRenew: null, renewalTerm: null }
    : { endDate: hasEnded ? null : endDate };
  const priced = priceLines(step, { ...contract.before.defaults, startDate: date, ...span, lines }, step.catalog, at);
  if (priced === null) return;

  priced.forEach((line, i) => {
    const asked = lines[i] ?? {};
    const hasLength = asked.term != null || asked.endDate != null || asked.evergreen === true;
    if (hasEnded && !hasLength && line.workings?.charge !== 'ONCE')
      throw blocked(
        `The contract ends on ${endDate}. Extend its term first, or give ${line.sku} a term.`,
        at(['lines', i]),
      );
    const fitted = hasLength || asked.renewalTerm != null ? line : renewingWithContract(step, line);
    subscribe(step, [withOwnDiscount(fitted, asked)], null, at(['lines', i]));
  });
}

/** Null where the engine found errors, which are then reported. */
export function priceLines(
  step: Step,
  request: Omit<QuoteRequest, 'currency'>,
  catalog: Catalog,
  at: (field: Path) => Path,
): PricedLine[] | null {
  const { contract, fields } = step;
  const { currency, anchorDay: billingDay } = contract.before;
  const { quote, errors, warnings } = priceQuote({ ...request, currency, billingDay }, catalog, step);
  const place = (field: Path): Path => [...fields.path, ...(field[0] === 'lines' ? at(field) : [])];
  for (const { code, field, message } of errors) fields.report.error(code, place(field), message);
  for (const { code, field, message } of warnings) fields.report.warn(code, place(field), message);
  return quote?.lines ?? null;
}

export function subscribe(step: Step, lines: readonly PricedLine[], parent: Subscription | null, field: Path): void {
  const { contract, catalog, idOf, date } = step;
  for (const subscription of subscriptionsOf(lines, catalog, idOf, parent?.id)) {
    const { sku, startDate, priceModel, id } = subscription;
    if (startDate < date)
      throw blocked(`${sku} would start on ${startDate}, before the change does on ${date}.`, field);
    if (contract.has(id)) throw new ChangeRefused('INVALID_INPUT', field, 'Give each new line an ID of its own.');
    const overlaps = (other: Subscription): boolean =>
      other.priceModel === priceModel && contract.obstacleTo(other, startDate) === null;
    if (priceModel === 'MINIMUM_COMMIT' && contract.all.some(overlaps))
      throw new ChangeRefused(
        'BUSINESS_LOGIC_ERROR',
        field,
        `A contract has one minimum commit at a time. Swap the other for ${sku}.`,
      );
    contract.add(asNew(subscription));
  }
  if (contract.all.length > LIMITS.lines)
    throw new ChangeRefused('LIMIT_EXCEEDED', field, `A contract holds at most ${LIMITS.lines} subscriptions.`);
}

/** A line that was cut to fit the contract renews for as long as the contract does, and not for its own short term. */
function renewingWithContract({ contract: { before } }: Step, line: PricedLine): PricedLine {
  if (line.renewalTerm !== line.term || before.defaults.renewalTerm != null) return line;
  const peer = before.subscriptions.find(
    ({ endDate, termUnit, renewalTerm }) =>
      endDate === before.endDate && termUnit === line.termUnit && renewalTerm !== null,
  );
  return peer && line.term !== null ? { ...line, renewalTerm: peer.renewalTerm } : line;
}

/** Without its targets a percent-of-total line came out free, and so took no discount. */
function withOwnDiscount(line: PricedLine, { discountPercent }: LineRequest): PricedLine {
  const percent = readDecimal(discountPercent);
  if (!line.basis?.share || percent === null || line.discountSource !== null) return line;
  const discountRate = toFraction(exact(percent).div(HUNDRED));
  return { ...line, discountSource: 'LINE', basis: { ...line.basis, discountRate } };
}
