import { SimpleGrid, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { blanksAsNull } from '../../../shared/inputs/blanks-as-null.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { AccountPicker, ProductPicker } from '../../../shared/inputs/pickers.js';
import { useViewer } from '../../../shared/viewer.js';
import type { QuoteInput } from './plugins.generated.js';

export function SampleQuote({
  onRun,
  children,
}: {
  onRun: (quote: QuoteInput) => void;
  children: ReactNode;
}): ReactNode {
  const { today } = useViewer();
  const form = useForm({
    initialValues: {
      sku: null as string | null,
      quantity: '1',
      term: '12',
      startDate: today,
      accountId: null as string | null,
    },
    validate: { sku: (sku) => (sku ? null : 'Choose a product.') },
  });
  function run(values: typeof form.values): void {
    const { sku, quantity, term, startDate, accountId } = blanksAsNull(values);
    onRun({ accountId, term, startDate, lines: [{ sku, quantity }] });
  }
  return (
    <form onSubmit={form.onSubmit(run)}>
      <Stack gap="sm">
        <ProductPicker label="Product" {...form.getInputProps('sku')} />
        <SimpleGrid cols={2}>
          <DecimalInput label="Quantity" {...form.getInputProps('quantity')} />
          <DecimalInput label="Term" unit="months" {...form.getInputProps('term')} />
          <DayInput label="Start" {...form.getInputProps('startDate')} />
          <AccountPicker label="Account" placeholder="None" {...form.getInputProps('accountId')} />
        </SimpleGrid>
        {children}
      </Stack>
    </form>
  );
}
