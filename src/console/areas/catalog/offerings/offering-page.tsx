import { Anchor, Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { Instant, Quantity } from '../../../shared/format/values.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { useViewer } from '../../../shared/viewer.js';
import { DeleteButton } from '../editing/delete-button.js';
import { StatusButton } from '../editing/status-button.js';
import { BILLING_PERIODS, describeAudience, describeWindow, OFFERING_TYPES } from '../labels.js';
import { NewButton } from '../list-parts.js';
import { OFFERINGS, pathOf, PRODUCTS, ratePath } from '../places.js';
import { PublishButton } from '../publishing/publish-button.js';
import { PublishNotice } from '../publishing/publish-notice.js';
import { CloneButton } from './clone-button.js';
import {
  CatalogOfferingDeleteDocument,
  CatalogOfferingPageDocument,
  CatalogOfferingUpdateDocument,
  type CatalogOfferingPageQuery,
} from './offerings.generated.js';
import { useProducts } from './use-products.js';

type Offering = NonNullable<CatalogOfferingPageQuery['offering']>;

export function OfferingPage(): ReactNode {
  const { id = '' } = useParams();
  const { can } = useViewer();
  const query = useData({ query: CatalogOfferingPageDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.offering}>
      {(offering) => (
        <>
          <PageHeader
            title={offering.name}
            description={offering.description}
            breadcrumbs={[OFFERINGS]}
            status={
              <>
                <StatusChip status={offering.status} />
                <StatusChip status={offering.publishStatus} />
              </>
            }
            actions={can('catalog:write') && <Actions offering={offering} />}
          />
          <Stack>
            <PublishNotice noun="offering" item={offering} />
            <Rates offering={offering} />
            <Items items={offering.items} />
            <Section title="Details">
              <Facts
                columns={4}
                facts={{
                  Code: offering.code,
                  Type: OFFERING_TYPES[offering.type],
                  'On sale': describeWindow(offering),
                  'Last published': <Instant value={offering.lastPublishedAt} />,
                  ...(offering.scopeSkus.length > 0 && { Covers: offering.scopeSkus.join(', ') }),
                }}
              />
            </Section>
          </Stack>
        </>
      )}
    </QueryBoundary>
  );
}

function Actions({ offering }: { offering: Offering }): ReactNode {
  const { id, name, version, publishStatus } = offering;
  return (
    <>
      {publishStatus === 'UNPUBLISHED' && (
        <DeleteButton
          noun="offering"
          name={name}
          mutation={CatalogOfferingDeleteDocument}
          variables={{ id, expectedVersion: version }}
          to={OFFERINGS.to}
          consequence="Its rates go with it. This cannot be undone."
        />
      )}
      <CloneButton key={id} offering={offering} />
      <StatusButton noun="offering" item={offering} update={CatalogOfferingUpdateDocument} />
      <PublishButton noun="offering" item={offering} verb={publishStatus === 'UNPUBLISHED' ? 'Publish' : 'Unpublish'} />
      <Button component={Link} to={`${pathOf(OFFERINGS, offering)}/edit`}>
        Edit
      </Button>
    </>
  );
}

function Rates({ offering }: { offering: Offering }): ReactNode {
  return (
    <Section
      title="Rates"
      actions={
        <NewButton minor to={`${pathOf(OFFERINGS, offering)}/rate/new`}>
          Add rate
        </NewButton>
      }
    >
      {offering.rates.length === 0 ? (
        <Text c="dimmed">No rates yet. It needs one to be quoted.</Text>
      ) : (
        <DataTable
          label="Rates"
          rows={offering.rates}
          linkTo={({ code }) => ratePath(offering, code)}
          columns={[
            { header: 'Rate', cell: ({ name, code }) => name ?? code },
            { header: 'Currency', cell: ({ currency }) => currency },
            { header: 'Billed', cell: ({ billingPeriod }) => billingPeriod && BILLING_PERIODS[billingPeriod] },
            {
              header: 'Audience',
              cell: describeAudience,
            },
            { header: 'Applies', cell: describeWindow },
            { header: 'Version', numeric: true, cell: ({ version }) => version },
            { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
          ]}
        />
      )}
    </Section>
  );
}

function Items({ items }: Pick<Offering, 'items'>): ReactNode {
  const productOf = useProducts(items);
  function link({ sku }: { sku: string }): ReactNode {
    const { id, name } = productOf(sku);
    return id ? (
      <Anchor component={Link} to={pathOf(PRODUCTS, { id })} fw={500}>
        {name}
      </Anchor>
    ) : (
      name
    );
  }
  return (
    <Section title="Products">
      <DataTable
        label="Products"
        rows={items}
        columns={[
          { header: 'Product', cell: link },
          { header: 'SKU', cell: ({ sku }) => sku },
          {
            header: 'Starting quantity',
            numeric: true,
            cell: ({ quantity }) => (quantity === '0' ? 'Optional' : <Quantity value={quantity} />),
          },
        ]}
      />
    </Section>
  );
}
