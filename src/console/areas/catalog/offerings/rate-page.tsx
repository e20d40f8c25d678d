import { Anchor, Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams, useSearchParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { Instant, Percent } from '../../../shared/format/values.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { useViewer } from '../../../shared/viewer.js';
import { DeleteButton } from '../editing/delete-button.js';
import { BILLING_PERIODS, describeAudience, describeWindow } from '../labels.js';
import { OFFERINGS, pathOf, placeOf, ratePath } from '../places.js';
import { PRICE_COLUMNS } from '../prices/price-columns.js';
import {
  CatalogRateRemoveDocument,
  CatalogRateVersionsDocument,
  type CatalogRateVersionsQuery,
} from './offerings.generated.js';
import { useProducts } from './use-products.js';

type Offering = NonNullable<CatalogRateVersionsQuery['offering']>;

export function RatePage(): ReactNode {
  const { id = '' } = useParams();
  const code = useSearchParams()[0].get('code') ?? '';
  const query = useData({ query: CatalogRateVersionsDocument, variables: { id, code } });
  return (
    <QueryBoundary query={query} pick={({ offering }) => (offering?.rateVersions.length ? offering : null)}>
      {(offering) => <Versions offering={offering} code={code} />}
    </QueryBoundary>
  );
}

function Versions({ offering, code }: { offering: Offering; code: string }): ReactNode {
  const { can } = useViewer();
  const versions = [...offering.rateVersions].sort((a, b) => b.version - a.version);
  const productOf = useProducts(versions.flatMap(({ prices }) => prices));
  const name = versions[0]?.name ?? code;
  const actions = (
    <>
      <DeleteButton
        noun="rate"
        name={name}
        mutation={CatalogRateRemoveDocument}
        variables={{ id: offering.id, code, expectedVersion: offering.version }}
        to={pathOf(OFFERINGS, offering)}
        consequence="It can no longer be quoted, and leaves the storefront at once. Saved quotes keep their version of it."
      />
      <Button component={Link} to={ratePath(offering, code, '/edit')}>
        Edit
      </Button>
    </>
  );
  return (
    <>
      <PageHeader
        title={name}
        description="Each change makes a new version. A saved quote keeps its own until it is repriced."
        breadcrumbs={[OFFERINGS, placeOf(OFFERINGS, offering)]}
        actions={can('catalog:write') && versions[0]?.current && actions}
      />
      <Stack>
        {versions.map((rate) => (
          <Section
            key={rate.version}
            title={`Version ${rate.version}`}
            actions={rate.current ? <StatusChip status="CURRENT" tone="info" /> : <StatusChip status="EARLIER" />}
          >
            <Stack>
              <Facts
                columns={4}
                facts={{
                  Code: rate.code,
                  Saved: <Instant value={rate.createdAt} />,
                  Status: <StatusChip status={rate.status} />,
                  Applies: describeWindow(rate),
                  Currency: rate.currency,
                  Billed: rate.billingPeriod ? BILLING_PERIODS[rate.billingPeriod] : 'As the quote says',
                  Audience:
                    rate.accountId && can('accounts:read') ? (
                      <Anchor component={Link} to={`/accounts/${rate.accountId}`}>
                        One account
                      </Anchor>
                    ) : (
                      describeAudience(rate)
                    ),
                  Channel: rate.channel,
                  ...(rate.percent && { Percentage: <Percent value={rate.percent} /> }),
                }}
              />
              <DataTable
                label={`Prices of version ${rate.version}`}
                rows={rate.prices.map(({ sku, price }) => ({ ...price, sku }))}
                columns={[
                  { header: 'Product', cell: ({ sku }) => productOf(sku).name },
                  { header: 'Unit', cell: ({ uom }) => uom },
                  ...PRICE_COLUMNS,
                ]}
              />
            </Stack>
          </Section>
        ))}
      </Stack>
    </>
  );
}
