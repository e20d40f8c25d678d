import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { client } from '../../../shared/api/client.js';
import type { ProblemFragment } from '../../../shared/api/problem.generated.js';
import { useData } from '../../../shared/api/use-data.js';
import type { QuoteFiguresFragment } from '../figures.generated.js';
import { faultsOf, type Draft, type Fault } from './draft.js';
import { QuoteLivePreviewDocument } from './wizard.generated.js';

export interface Preview {
  /** The last one without errors, so that the figures do not vanish while a field is being typed. */
  quote: QuoteFiguresFragment | undefined;
  faults: Fault[];
  warnings: ProblemFragment[];
  /** Why there is no answer. */
  failure: string | undefined;
  retry: () => void;
  isPending: boolean;
  /** The faults of the draft as it is now, without waiting for typing to pause. */
  check: () => Promise<Fault[]>;
}

export function usePreview(draft: Draft, id: string | undefined): Preview {
  const [input] = useDebouncedValue(draft, 250);
  const { data, error, fetching, retry } = useData({ query: QuoteLivePreviewDocument, variables: { input, id } });
  const answer = data?.quotePreview;
  const [quote, setQuote] = useState<QuoteFiguresFragment>();
  if (answer?.quote && answer.quote !== quote) setQuote(answer.quote);
  return {
    quote: draft.lines.length + draft.offerings.length > 0 ? quote : undefined,
    faults: faultsOf(answer?.errors),
    warnings: answer?.warnings ?? [],
    failure: error,
    retry,
    isPending: fetching || input !== draft,
    check: async () =>
      faultsOf((await client.query(QuoteLivePreviewDocument, { input: draft, id })).data?.quotePreview.errors),
  };
}
