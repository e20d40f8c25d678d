import type { ReactNode } from 'react';
import { formatPeriod } from '../../shared/format/dates.js';
import { Day } from '../../shared/format/values.js';
import { humanize } from '../../shared/format/words.js';
import type { QuoteFiguresFragment } from './figures.generated.js';

export function termFacts(quote: QuoteFiguresFragment): Record<string, ReactNode> {
  const renewal = quote.autoRenew === null ? 'As each product' : quote.autoRenew ? 'Automatic' : 'On request';
  return {
    Term: formatPeriod(quote.startDate, quote.endDate),
    Billing: quote.billingPeriod ? humanize(quote.billingPeriod) : 'As each product',
    'Payment terms': humanize(quote.paymentTerms),
    Renewal: quote.evergreen ? 'Runs until canceled' : renewal,
    'Valid until': <Day value={quote.validUntil} />,
    'Purchase order': quote.purchaseOrder,
  };
}
