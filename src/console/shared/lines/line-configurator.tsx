import { Button, SimpleGrid, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatQuantity } from '../format/numbers.js';
import { DecimalInput } from '../inputs/decimal-input.js';
import { QueryBoundary } from '../layout/query-boundary.js';
import { DiscountFields } from './discount-fields.js';
import type { LineProps } from './line.js';
import { OptionList } from './option-list.js';
import { ProductFields } from './product-fields.js';
import { RampFields } from './ramp-fields.js';
import { ScheduleFields } from './schedule-fields.js';
import { sellableOf, useSellable } from './use-sellable.js';

interface Props extends LineProps {
  /** An option's quantity is in its row. */
  isOption?: boolean;
  /** For a screen that has its discounts elsewhere. */
  withoutDiscounts?: boolean;
  /** What an empty quantity means, where that is not the product's default. */
  quantityHint?: string;
}

/** Edits a `LineInput`: its quantity, discount, parameters, ramp and dates, and a bundle's options at any depth. */
export function LineConfigurator({ isOption, withoutDiscounts, quantityHint, ...props }: Props): ReactNode {
  const { line, onChange, currency, errorAt } = props;
  const query = useSellable(line.sku, currency);
  const product = query.data && sellableOf(query.data);
  const [isOpen, { toggle }] = useDisclosure(Boolean(line.ramp ?? line.startDate ?? line.term ?? line.description));
  const Chevron = isOpen ? IconChevronUp : IconChevronDown;
  const canRamp = product?.priceModel === 'RECURRING' || Boolean(line.ramp);
  return (
    <Stack gap="sm">
      <SimpleGrid type="container" cols={{ base: 2, '520px': 3 }} spacing="sm">
        {!isOption && (
          <DecimalInput
            label="Quantity"
            placeholder={quantityHint ?? formatQuantity(product?.defaultQuantity ?? '1')}
            value={line.quantity}
            error={errorAt?.('quantity')}
            onChange={(quantity) => onChange({ ...line, quantity: quantity || null })}
          />
        )}
        {!withoutDiscounts && <DiscountFields {...props} />}
        {product && <ProductFields {...props} product={product} />}
      </SimpleGrid>
      <Button
        variant="subtle"
        size="compact-xs"
        style={{ alignSelf: 'flex-start' }}
        aria-expanded={isOpen}
        rightSection={<Chevron size={14} aria-hidden />}
        onClick={toggle}
      >
        {canRamp ? 'Ramp, dates and tags' : 'Dates and tags'}
      </Button>
      {isOpen && canRamp && <RampFields {...props} />}
      {isOpen && <ScheduleFields {...props} />}
      <QueryBoundary
        query={query}
        pick={sellableOf}
        empty={<Text c="dimmed">This product is no longer in the catalog.</Text>}
      >
        {(found) => (
          <OptionList
            {...props}
            product={found}
            details={(child) => <LineConfigurator isOption withoutDiscounts={withoutDiscounts} {...child} />}
          />
        )}
      </QueryBoundary>
    </Stack>
  );
}
