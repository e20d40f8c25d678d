import { Button } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link, Navigate, useParams, useSearchParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { useViewer } from '../../../shared/viewer.js';
import type { Draft } from './draft.js';
import { QuoteToEditDocument, type QuoteToEditQuery } from './wizard.generated.js';
import { Wizard } from './wizard.js';

const INBOX = { label: 'Quotes', to: '/quotes' };

export function NewQuote(): ReactNode {
  const [params] = useSearchParams();
  const { today } = useViewer();
  return (
    <>
      <PageHeader title="New quote" breadcrumbs={[INBOX]} />
      <Wizard initial={{ accountId: params.get('account'), startDate: today, term: '12', lines: [], offerings: [] }} />
    </>
  );
}

export function EditQuote(): ReactNode {
  const { id = '' } = useParams();
  const query = useData({ query: QuoteToEditDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.quote}>
      {(quote) => <Editing key={quote.id} loaded={quote} />}
    </QueryBoundary>
  );
}

function Editing({ loaded }: { loaded: NonNullable<QuoteToEditQuery['quote']> }): ReactNode {
  // The quote that the wizard was filled from, whatever is loaded later.
  const [quote] = useState(loaded);
  const { id, number, status, amendment } = quote;
  if (amendment) return <Navigate to={`/contracts/${amendment.contractId}/amend?quote=${id}`} replace />;
  const isOpen = quote.actions.includes('EDIT');
  return (
    <>
      <PageHeader
        title="Edit quote"
        breadcrumbs={[INBOX, { label: number ?? '', to: `/quotes/${id}` }]}
        description={
          isOpen && status !== 'DRAFT' && "Saving makes a new revision, and voids this one's approvals and links."
        }
      />
      {isOpen ? (
        <Wizard initial={quote.input as Draft} original={quote} />
      ) : (
        <EmptyState
          icon={IconLock}
          title="This quote cannot be edited"
          description={status === 'IN_REVIEW' ? 'Recall it from review first.' : 'Clone it to make a new offer.'}
          action={
            <Button component={Link} to={`/quotes/${id}`} variant="default">
              Back to the quote
            </Button>
          }
        />
      )}
    </>
  );
}
