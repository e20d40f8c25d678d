import { Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Facts, Section } from '../../../shared/layout/section.js';
import { LineTable } from '../../../shared/lines/line-table.js';
import { termFacts } from '../term-facts.js';
import type { StepProps } from './draft.js';

export function ReviewStep({ draft, quote, buyer }: StepProps & { buyer: string | undefined }): ReactNode {
  if (!quote) return <Text c="dimmed">The quote is shown here once it can be priced.</Text>;
  return (
    <>
      <Section title={draft.name ?? 'Quote'}>
        <Stack>
          <Facts
            facts={{
              [draft.prospect ? 'Prospect' : 'Customer']: buyer,
              Opportunity: draft.opportunityId,
              'Sales contact': draft.contact?.name,
              ...termFacts(quote),
            }}
          />
          {draft.description && <Facts columns={1} facts={{ 'Note for the buyer': draft.description }} />}
        </Stack>
      </Section>
      <Paper withBorder>
        <LineTable lines={quote.lines} currency={quote.currency} />
      </Paper>
    </>
  );
}
