import { Button, Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { LineConfigurator } from '../../../../shared/lines/line-configurator.js';
import { SellablePicker } from '../../../../shared/lines/sellable-picker.js';
import { sellableOf, useSellable } from '../../../../shared/lines/use-sellable.js';
import type { ChangeFieldsProps } from './change-form.js';

export function LineFields({ form, draft: { quote }, target }: ChangeFieldsProps): ReactNode {
  const { line } = form.values;
  const errorAt = (path: string): string | undefined => form.errors[`line-${path}`] as string | undefined;
  if (!line)
    return (
      <SellablePicker
        label={target ? 'New product' : 'Product'}
        onPick={(sku) => form.setFieldValue('line', { sku })}
      />
    );
  return (
    <Paper withBorder p="sm" data-path="line" tabIndex={-1}>
      <Group justify="space-between" mb="xs">
        <ProductName sku={line.sku} currency={quote.currency} />
        <Button variant="subtle" size="compact-xs" onClick={() => form.setFieldValue('line', null)}>
          Choose another
        </Button>
      </Group>
      <LineConfigurator
        quantityHint={target && 'As it is'}
        line={line}
        currency={quote.currency}
        errorAt={errorAt}
        onChange={(next) => {
          form.clearErrors();
          form.setFieldValue('line', next);
        }}
      />
    </Paper>
  );
}

export function ProductName({ sku, currency }: { sku: string; currency: string }): ReactNode {
  const { data } = useSellable(sku, currency);
  return (
    <Text span fw={500}>
      {(data && sellableOf(data)?.name) ?? sku}
    </Text>
  );
}
