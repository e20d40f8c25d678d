import { LIMITS } from '../limits.js';
import { isCurrency } from '../money/currency.js';
import { isPositive, isWhole } from '../numbers/exact.js';
import type { Range } from '../numbers/ranges.js';
import type { Report } from '../report.js';
import type { AskedQuote } from './asked.js';
import { Budget } from './budget.js';
import { Fields } from './fields.js';
import { readLine } from './read-line.js';
import { readTerms } from './read-terms.js';

const DAY_OF_MONTH: Range = {
  holds: (day) => isWhole(day) && isPositive(day) && day.n <= 31n,
  form: 'a day of the month, from 1 to 31',
};

/** Reports all that can be told without the catalog. It trusts no type: a library's caller has no schema in front. */
export function readRequest(request: unknown, report: Report): AskedQuote | null {
  const fields = Fields.of(request, [], report);
  if (fields === null) return null;

  const currency = readCurrency(fields);
  const terms = readTerms(fields, 'QUOTE', 'MONTH');
  const billingDay = fields.decimal('billingDay', DAY_OF_MONTH);
  const discountAmountMode = fields.choice('discountAmountMode', ['TARGET', 'ADDITIONAL']) ?? 'TARGET';
  const budget = new Budget();
  const lines = fields.list('lines', LIMITS.lines, (line) => readLine(line, terms.termUnit, 0, budget));
  if (lines.length === 0 && !fields.unreadable.includes('lines')) {
    fields.refuse('lines', 'A quote needs at least one line.', 'MISSING_PARAMETER');
  }
  const [name, customFields] = [fields.text('name'), fields.values('customFields')];
  return {
    terms,
    currency,
    name,
    customFields,
    billingDay: billingDay && Number(billingDay.n),
    discountAmountMode,
    lines,
  };
}

function readCurrency(fields: Fields): string | null {
  fields.require('currency');
  const currency = fields.text('currency');
  if (currency === null || isCurrency(currency)) return currency;
  return fields.refuse('currency', 'currency must be an ISO 4217 code, such as USD.');
}
