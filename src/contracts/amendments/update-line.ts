import type { Work } from '../../access/context.js';
import { flattenLines } from '../../catalog/sources/gather-catalog.js';
import { newId } from '../../db/row.js';
import type { ContractChange, LineRequest } from '../../pricing/index.js';
import { mergeTerms } from '../../quotes/drafts/merge-terms.js';
import type { LineUpdateInput } from '../../quotes/pricing/quote-input.js';
import type { Quote } from '../../quotes/quote.js';
import { reviseAmendment, type OpenAmendment } from './edit-amendment.js';
import { linesAddedBy, savedChanges, type LocatedChange } from './read-changes.js';

type Field = keyof LineUpdateInput;

const TIMING = 'Its timing is part of how the subscription runs. Cancel, renew or co-term it instead.';
const PROTECTED: Partial<Record<Field, string>> = {
  billingPeriod: 'Its billing frequency is part of how the subscription runs. Swap it for a new line instead.',
  billingTiming: TIMING,
  startDate: TIMING,
  term: TIMING,
  termUnit: TIMING,
  evergreen: TIMING,
  ramp: 'A ramp belongs on the quote that starts a line. Change the quantity of a segment instead.',
};

/** A line that the amendment adds takes any edit. For an inherited one, each field becomes a change or is blocked. */
export function updateAmendedLine(
  work: Work,
  open: OpenAmendment,
  lineId: string,
  input: LineUpdateInput,
): Promise<Quote> {
  if (!open.content.amended?.subscriptions.some(({ id }) => id === lineId))
    throw work.report.refusal('NOT_FOUND', 'The amendment has no line with this ID.', ['lineId']);
  const saved = savedChanges(open.terms.changes);
  const adds = ({ change }: LocatedChange): boolean =>
    flattenLines(linesAddedBy(change)).some(({ id }) => id === lineId);
  const changes = saved.some(adds)
    ? saved.map((each) => (adds(each) ? edited(each, lineId, input) : each))
    : [...saved, ...changesFor(work, lineId, input)];
  work.report.throwIfRefused();
  return reviseAmendment(work, open, { changes });
}

function edited({ change, at }: LocatedChange, lineId: string, input: LineUpdateInput): LocatedChange {
  const edit = (line: LineRequest): LineRequest => {
    if (line.id !== lineId) return line.addOns ? { ...line, addOns: line.addOns.map(edit) } : line;
    return mergeTerms(line, { ...input, parameters: input.parameters && { ...line.parameters, ...input.parameters } });
  };
  const lines = linesAddedBy(change).map(edit);
  return {
    change: { ...change, ['lines' in change ? 'lines' : 'addOns']: lines },
    at(field) {
      const start = field.findIndex((step, i) => i > 0 && step in input);
      return start < 0 ? at(field) : ['input', ...field.slice(start)];
    },
  };
}

function changesFor({ report }: Work, subscriptionId: string, input: LineUpdateInput): LocatedChange[] {
  const { quantity, includedQuantity, discountPercent, endDate, autoRenew } = input;
  const possible: Partial<Record<Field, ContractChange>> = {
    quantity: { type: 'UPDATE_QUANTITY', subscriptionId, quantity },
    includedQuantity: { type: 'UPDATE_QUANTITY', subscriptionId, quantity: includedQuantity ?? '0' },
    discountPercent: { type: 'ADJUST_PRICE', subscriptionId, discountPercent: discountPercent ?? '0' },
    autoRenew: { type: 'SET_AUTO_RENEW', subscriptionId, autoRenew: autoRenew ?? false },
    ...(endDate != null && { endDate: { type: 'CANCEL', subscriptionId, effectiveDate: endDate } }),
  };
  return (Object.keys(input) as Field[])
    .filter((name) => input[name] !== undefined)
    .flatMap((name) => {
      const change = possible[name];
      if (change) return [{ change: { ...change, id: newId() }, at: () => ['input', name] }];
      const reason = PROTECTED[name] ?? `Its ${name} was agreed with the contract. Swap it for a new line instead.`;
      report.error('AMENDMENT_BLOCKED', `This line is on the contract already. ${reason}`, ['input', name]);
      return [];
    });
}
