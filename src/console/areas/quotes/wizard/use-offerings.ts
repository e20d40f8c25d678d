import { useData } from '../../../shared/api/use-data.js';
import { humanize } from '../../../shared/format/words.js';
import { useViewer } from '../../../shared/viewer.js';
import type { StepProps } from './draft.js';
import { QuoteOfferingsDocument } from './wizard.generated.js';

export interface Offering {
  code: string;
  name: string;
  description: string | null;
  items: { sku: string; quantity: string }[];
  rates: { value: string; label: string }[];
}

/** Offerings with the rates that this buyer can have, in the quote's currency. */
export function useOfferings(
  { draft, currency }: StepProps,
  which: { search?: string; codes?: string[] },
): { offerings: Offering[]; error?: string } {
  const staff = useViewer().can('catalog:read');
  const { data, error } = useData({ query: QuoteOfferingsDocument, variables: { ...which, currency, staff } });
  const live = data?.offerings?.nodes.map((offering) => ({
    ...offering,
    rates: offering.rates.filter(
      ({ status, accountId }) => status === 'ACTIVE' && (!accountId || accountId === draft.accountId),
    ),
  }));
  const offerings = (live ?? data?.publishedOfferings?.nodes ?? []).map((offering) => ({
    ...offering,
    rates: offering.rates.map(({ code, name, billingPeriod }) => ({
      value: code,
      label: name ?? (billingPeriod ? `${humanize(billingPeriod)} (${code})` : code),
    })),
  }));
  return { offerings, error };
}
