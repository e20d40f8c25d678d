import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatQuantity } from '../../../shared/format/numbers.js';
import { Section } from '../../../shared/layout/section.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { useViewer } from '../../../shared/viewer.js';
import { describeSelection } from '../labels.js';
import { NewButton } from '../list-parts.js';
import { pathOf, PRODUCTS } from '../places.js';
import { PRICE_COLUMNS } from '../prices/price-columns.js';
import { MoveUp } from './move-up.js';
import type { CatalogProductPageQuery } from './products.generated.js';

export type ProductDetails = NonNullable<CatalogProductPageQuery['product']>;
type Option = ProductDetails['options'][number];

export function ProductPrices({ product }: { product: ProductDetails }): ReactNode {
  const path = `${pathOf(PRODUCTS, product)}/prices`;
  return (
    <Section
      title="Prices"
      actions={
        <NewButton minor to={`${path}/new`}>
          Add price
        </NewButton>
      }
    >
      {product.prices.length === 0 ? (
        <Text c="dimmed">No prices yet. It needs one to be quoted by itself.</Text>
      ) : (
        <DataTable
          label="Prices"
          rows={product.prices}
          linkTo={({ id }) => `${path}/${id}`}
          columns={[
            { header: 'Unit', cell: ({ uom, currency }) => `${uom} in ${currency}` },
            { header: 'Book', cell: ({ priceBook }) => priceBook.name },
            ...PRICE_COLUMNS,
          ]}
        />
      )}
    </Section>
  );
}

function describeRole({ bundled, required, recommended }: Option): string {
  if (bundled) return 'Included at no cost';
  if (required) return 'Required';
  return recommended ? 'Recommended' : 'Optional';
}

function describeQuantity({
  defaultQuantity,
  minQuantity,
  maxQuantity,
  linkToBundleQuantity,
  quantityEditable,
}: Option): string {
  return [
    `${formatQuantity(defaultQuantity)}${linkToBundleQuantity ? ' for each of the bundle' : ''}`,
    minQuantity && `at least ${formatQuantity(minQuantity)}`,
    maxQuantity && `at most ${formatQuantity(maxQuantity)}`,
    !quantityEditable && 'fixed',
  ]
    .filter(Boolean)
    .join(', ');
}

export function ProductOptions({ product }: { product: ProductDetails }): ReactNode {
  const { options, dynamicOptions, features } = product;
  const mayReorder = useViewer().can('catalog:write') && options.length > 1;
  const path = `${pathOf(PRODUCTS, product)}/options`;
  return (
    <Section
      title="Options"
      actions={
        <NewButton minor to={`${path}/new`}>
          Add option
        </NewButton>
      }
    >
      <Stack>
        {options.length + dynamicOptions.length === 0 && <Text c="dimmed">This bundle holds nothing yet.</Text>}
        {options.length > 0 && (
          <DataTable
            label="Options"
            rows={options}
            linkTo={({ id }) => `${path}/${id}`}
            columns={[
              { header: 'Option', cell: (option) => option.name ?? option.product.name },
              { header: 'SKU', cell: ({ sku }) => sku },
              {
                header: 'Feature',
                cell: ({ featureCode }) => features.find(({ feature }) => feature.code === featureCode)?.feature.name,
              },
              { header: 'In the bundle', cell: describeRole },
              { header: 'Quantity', cell: describeQuantity },
              ...(mayReorder
                ? [
                    {
                      header: 'Order',
                      numeric: true,
                      cell: (option: Option) => <MoveUp product={product} option={option} />,
                    },
                  ]
                : []),
            ]}
          />
        )}
        {dynamicOptions.length > 0 && (
          <DataTable
            label="Dynamic options"
            rows={dynamicOptions}
            columns={[
              { header: 'Dynamic option', cell: ({ name }) => name },
              { header: 'Admits', cell: ({ filter }) => describeSelection(filter) },
              { header: 'Most products', numeric: true, cell: ({ maxProducts }) => maxProducts?.toLocaleString() },
            ]}
          />
        )}
      </Stack>
    </Section>
  );
}
