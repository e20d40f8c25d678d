import { useState, type ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { Problems } from '../../../shared/layout/problems.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { useViewer } from '../../../shared/viewer.js';
import {
  AmendmentContractDocument,
  AmendmentPreviewDocument,
  AmendmentSavedDocument,
  type AmendedContractFragment,
  type AmendmentInput,
} from './amend.generated.js';
import { Builder } from './builder.js';
import type { Preview } from './draft.js';

export function AmendPage(): ReactNode {
  const { id = '' } = useParams();
  const quoteId = useSearchParams()[0].get('quote');
  const query = useData({ query: AmendmentContractDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.contract}>
      {(contract) =>
        quoteId ? (
          <SavedAmendment key={quoteId} contract={contract} quoteId={quoteId} />
        ) : (
          <NewAmendment key={contract.id} contract={contract} />
        )
      }
    </QueryBoundary>
  );
}

function SavedAmendment({ contract, quoteId }: { contract: AmendedContractFragment; quoteId: string }): ReactNode {
  const query = useData({
    query: AmendmentSavedDocument,
    variables: { id: quoteId, billing: useViewer().can('billing:read') },
  });
  return (
    <div aria-busy={query.fetching}>
      <QueryBoundary
        query={query}
        pick={({ quote }) => (quote?.amendment?.contractId === contract.id ? { quote, terms: quote.amendment } : null)}
      >
        {(draft) => <Builder contract={contract} draft={draft} warnings={[]} />}
      </QueryBoundary>
    </div>
  );
}

function NewAmendment({ contract }: { contract: AmendedContractFragment }): ReactNode {
  const { can, today } = useViewer();
  const [blank] = useState<AmendmentInput>({
    contractId: contract.id,
    name: `Amendment of ${contract.number}`,
    effectiveDate: today < contract.startDate ? contract.startDate : today,
    changes: [],
  });
  const [state, setState] = useState<{ input: AmendmentInput; preview: Preview }>();
  const query = useData({
    query: AmendmentPreviewDocument,
    variables: { input: blank, billing: can('billing:read') },
    pause: Boolean(state),
  });
  return (
    <QueryBoundary query={query} pick={(data) => state ?? { input: blank, preview: data.amendmentPreview }}>
      {({ input, preview: { quote, errors, warnings } }) =>
        quote?.amendment ? (
          <Builder
            contract={contract}
            warnings={warnings.map(({ message }) => message)}
            draft={{
              quote,
              terms: quote.amendment,
              unsaved: { input, replace: (next, preview) => setState({ input: next, preview }) },
            }}
          />
        ) : (
          <Problems problems={errors.map(({ message }) => message)} />
        )
      }
    </QueryBoundary>
  );
}
