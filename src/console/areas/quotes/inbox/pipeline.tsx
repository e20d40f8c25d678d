import { Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { Blank, Money } from '../../../shared/format/values.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { QuotePipelineDocument } from './inbox.generated.js';
import '../quotes.css';

function Figure({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <Text component="dt" size="xs" c="dimmed" className="figure">
        {label}
      </Text>
      <Text component="dd" size="xl" fw={600} className="figure">
        {children}
      </Text>
    </div>
  );
}

export function Pipeline(): ReactNode {
  const query = useData({ query: QuotePipelineDocument, variables: {} });
  return (
    <Paper withBorder component="section" aria-label="Figures">
      <QueryBoundary query={query} pick={(data) => data}>
        {({ all, draft, inReview, approved, sent, quoteTotals }) => (
          <dl className="pipeline">
            {Object.entries({
              'All quotes': all,
              Draft: draft,
              'In review': inReview,
              Approved: approved,
              Sent: sent,
            }).map(([label, { totalCount }]) => (
              <Figure key={label} label={label}>
                {totalCount.toLocaleString()}
              </Figure>
            ))}
            {quoteTotals.length === 0 && (
              <Figure label="Open annual value">
                <Blank />
              </Figure>
            )}
            {quoteTotals.map(({ currency, acv }) => (
              <Figure key={currency} label={`Open annual value, ${currency}`}>
                <Money amount={acv} currency={currency} />
              </Figure>
            ))}
          </dl>
        )}
      </QueryBoundary>
    </Paper>
  );
}
