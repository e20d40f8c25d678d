import { Divider, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatShare } from '../../shared/format/numbers.js';
import { Money } from '../../shared/format/values.js';
import { isZero } from '../../shared/lines/line.js';
import type { QuoteFiguresFragment } from './figures.generated.js';

const negated = (amount: string): string => (amount.startsWith('-') ? amount.slice(1) : `-${amount}`);

/** From list price to what the buyer pays. */
export function Totals({ quote }: { quote: QuoteFiguresFragment }): ReactNode {
  const { currency, systemDiscountAmount, discountAmount, discountPercent, taxAmount } = quote;
  const row = (label: string, amount: string, strong = false): ReactNode => (
    <Group justify="space-between" wrap="nowrap" gap="xs" fw={strong ? 600 : undefined}>
      <Text inherit c={strong ? undefined : 'dimmed'}>
        {label}
      </Text>
      <Money amount={amount} currency={currency} />
    </Group>
  );
  const negotiated = discountAmount.startsWith('-') ? 'Negotiated' : `Negotiated, ${formatShare(discountPercent)}`;
  return (
    <Stack gap={6}>
      {row('List price', quote.listTotalPrice)}
      {!isZero(systemDiscountAmount) && row('Catalog rules', negated(systemDiscountAmount))}
      {!isZero(discountAmount) && row(negotiated, negated(discountAmount))}
      <Divider />
      {row(quote.evergreen ? 'First period' : 'Total price', quote.totalPrice, true)}
      {!isZero(taxAmount) && row('Tax', taxAmount)}
      {!isZero(taxAmount) && row('Total with tax', quote.totalAmount, true)}
    </Stack>
  );
}
