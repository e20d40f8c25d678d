import { Button, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { CodeField } from '../editing/code-fields.js';
import { ChoiceField, FieldGrid } from '../editing/fields.js';
import { CardsField } from '../editing/rows-field.js';
import { AmountFields, ConditionFields } from '../prices/price-fields.js';
import { PricePlot } from '../prices/price-plot.js';
import { blankTerms, hasTiers, type PriceTerms } from '../prices/price-terms.js';
import { useProducts } from './use-products.js';

export function RatePrices({ items, currency }: { items: { sku: string }[]; currency: string }): ReactNode {
  const productOf = useProducts(items);
  const products = Object.fromEntries(items.map(({ sku }) => [sku, productOf(sku).name]));
  return (
    <CardsField name="prices" noun="price" blank={{ sku: items[0]?.sku ?? '', price: blankTerms(currency, null) }}>
      {(at, row) => {
        const price = { ...row.price, currency };
        return (
          <>
            <FieldGrid>
              <ChoiceField name={`${at}sku`} label="Product" labels={products} />
              <CodeField of="unit" name={`${at}price.uom`} label="Unit" required />
            </FieldGrid>
            <AmountFields at={`${at}price.`} price={price} />
            {hasTiers(price.method) && <PricePlot sku={row.sku} price={price} />}
            <Conditions at={`${at}price.`} price={price} />
          </>
        );
      }}
    </CardsField>
  );
}

/** Few prices of a rate have any, so they are folded away until one does. */
function Conditions({ at, price }: { at: string; price: PriceTerms }): ReactNode {
  const { active, attributes, adjustments, priceTagCodes, effectiveFrom, effectiveThrough } = price;
  const [opened, { toggle }] = useDisclosure(
    !active || [...attributes, ...adjustments, ...priceTagCodes, effectiveFrom, effectiveThrough].some(Boolean),
  );
  const Chevron = opened ? IconChevronUp : IconChevronDown;
  return (
    <Stack>
      <Button
        variant="transparent"
        size="compact-sm"
        px={0}
        style={{ alignSelf: 'flex-start' }}
        aria-expanded={opened}
        rightSection={<Chevron size={14} aria-hidden />}
        onClick={toggle}
      >
        Conditions
      </Button>
      {opened && <ConditionFields at={at} price={price} />}
    </Stack>
  );
}
