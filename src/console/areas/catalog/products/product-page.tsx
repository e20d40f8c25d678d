import { Anchor, Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { Instant } from '../../../shared/format/values.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { useViewer } from '../../../shared/viewer.js';
import { DeleteButton } from '../editing/delete-button.js';
import { StatusButton } from '../editing/status-button.js';
import {
  BILLING_PERIODS,
  BILLING_TIMINGS,
  CATEGORIES,
  counted,
  describeWindow,
  PRICE_MODELS,
  RECORD_TYPES,
  TAX_MODES,
} from '../labels.js';
import { pathOf, PRODUCTS, TAGS } from '../places.js';
import { PublishNotice } from '../publishing/publish-notice.js';
import { PublishButton } from '../publishing/publish-button.js';
import { ProductOptions, ProductPrices, type ProductDetails } from './product-parts.js';
import {
  CatalogProductDeleteDocument,
  CatalogProductPageDocument,
  CatalogProductUpdateDocument,
} from './products.generated.js';

export function ProductPage(): ReactNode {
  const { id = '' } = useParams();
  const { can } = useViewer();
  const query = useData({ query: CatalogProductPageDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.product}>
      {(product) => (
        <>
          <PageHeader
            title={product.name}
            description={product.description}
            breadcrumbs={[PRODUCTS]}
            status={
              <>
                <StatusChip status={product.status} />
                <StatusChip status={product.publishStatus} />
              </>
            }
            actions={can('catalog:write') && <Actions product={product} />}
          />
          <Stack>
            <PublishNotice noun="product" item={{ ...product, code: product.sku }} />
            <ProductPrices product={product} />
            {product.recordType === 'BUNDLE' && <ProductOptions product={product} />}
            <Details product={product} />
          </Stack>
        </>
      )}
    </QueryBoundary>
  );
}

function Actions({ product }: { product: ProductDetails }): ReactNode {
  const { id, name, version, publishStatus } = product;
  return (
    <>
      {publishStatus === 'UNPUBLISHED' && (
        <DeleteButton
          noun="product"
          name={name}
          mutation={CatalogProductDeleteDocument}
          variables={{ id, expectedVersion: version }}
          to={PRODUCTS.to}
          consequence="Its prices and options go with it. This cannot be undone."
        />
      )}
      <StatusButton noun="product" item={product} update={CatalogProductUpdateDocument} />
      <PublishButton
        noun="product"
        item={{ ...product, code: product.sku }}
        verb={publishStatus === 'UNPUBLISHED' ? 'Publish' : 'Unpublish'}
      />
      <Button component={Link} to={`${pathOf(PRODUCTS, product)}/edit`}>
        Edit
      </Button>
    </>
  );
}

function Details({ product }: { product: ProductDetails }): ReactNode {
  const { priceTags, freeTrialLength, freeTrialUnit } = product;
  const listed = (names: string[]): string | null => names.join(', ') || null;
  const tags = priceTags.map((tag) => (
    <Anchor key={tag.id} component={Link} to={pathOf(TAGS, tag)}>
      {tag.name}
    </Anchor>
  ));
  return (
    <Section title="Details">
      <Facts
        columns={4}
        facts={{
          SKU: product.sku,
          Type: RECORD_TYPES[product.recordType],
          Charged: PRICE_MODELS[product.priceModel],
          Category: product.category && CATEGORIES[product.category],
          ...(product.priceModel !== 'ONE_TIME' && {
            Billed: `${BILLING_PERIODS[product.billingPeriod]}, ${BILLING_TIMINGS[product.priceModel === 'USAGE' ? 'IN_ARREARS' : product.billingTiming].toLowerCase()}`,
            Renewal: product.evergreen ? 'Runs without an end' : product.autoRenew ? 'Automatic' : 'By a new quote',
            'Free trial':
              freeTrialLength === null || !freeTrialUnit ? null : counted(freeTrialLength, freeTrialUnit.toLowerCase()),
          }),
          'On sale': describeWindow(product),
          Sold: product.soldIndependently ? 'Alone or in bundles' : 'Only in bundles',
          Discounts: product.discountable ? 'Allowed' : 'Not allowed',
          Tax: product.taxCode && `${product.taxCode}, ${TAX_MODES[product.taxMode].toLowerCase()}`,
          Tags:
            tags.length > 0 ? (
              <Group component="span" gap="0 12px">
                {tags}
              </Group>
            ) : null,
          Features: listed(product.features.map(({ feature }) => feature.name)),
          ...(product.meters.length > 0 && { Meters: listed(product.meters.map(({ name }) => name)) }),
          ...(product.parameters.length > 0 && {
            Parameters: listed(product.parameters.map(({ name, label }) => label ?? name)),
          }),
          'Last published': <Instant value={product.lastPublishedAt} />,
        }}
      />
    </Section>
  );
}
