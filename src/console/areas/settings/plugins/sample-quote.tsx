import { SimpleGrid, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { blanksAsNull } from '../../../shared/inputs/blanks-as-null.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { AccountPicker, ProductPicker } from '../../../shared/inputs/pickers.js';
import type { QuoteInput } from './plugins.generated.js';

export function SampleQuote({
  onRun,
  children,
}: {
  onRun: (quote: QuoteInput) => void;
  children: ReactNode;
}): ReactNode {
  const form = useForm({
    initialValues: { sku: null as string | null, quantity: '1', term: '12', accountId: null as string | null },
    validate: { sku: (sku) => (sku ? null : 'Choose a product.') },
  });
  function run(values: typeof form.values): void {
    const { sku, quantity, term, accountId } = blanksAsNull(values);
    onRun({ accountId, term, lines: [{ sku, quantity }] });
  }
  return (
    <form onSubmit={form.onSubmit(run)}>
      <Stack gap="sm">
        <ProductPicker label="Product" {...form.getInputProps('sku')} />
        <SimpleGrid cols={2}>
          <DecimalInput label="Quantity" {...form.getInputProps('quantity')} />
          <DecimalInput label="Term" unit="months" {...form.getInputProps('term')} />
        </SimpleGrid>
        <AccountPicker label="Account" placeholder="None" {...form.getInputProps('accountId')} />
        {children}
      </Stack>
    </form>
  );
}
