import { Select, SimpleGrid, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { useViewer } from '../../../shared/viewer.js';
import { choicesOf } from '../parts/choices.js';
import {
  SettingsSampleContractDocument,
  SettingsSampleContractsDocument,
  type AmendmentInput,
} from './plugins.generated.js';

const CHANGES = { renew: 'Renew', updateQuantity: 'Change the quantity', cancel: 'Cancel' };

export function SampleAmendment({
  onRun,
  children,
}: {
  onRun: (amendment: AmendmentInput) => void;
  children: ReactNode;
}): ReactNode {
  const { today } = useViewer();
  const form = useForm({
    initialValues: {
      contractId: null as string | null,
      subscriptionId: null as string | null,
      change: 'renew',
      quantity: '',
      effectiveDate: today,
    },
    validate: {
      contractId: (id) => (id ? null : 'Choose a contract.'),
      subscriptionId: (id) => (id ? null : 'Choose a subscription.'),
      quantity: (quantity, { change }) => (quantity || change !== 'updateQuantity' ? null : 'Enter a quantity.'),
      effectiveDate: (day) => (day ? null : 'Enter a day.'),
    },
    onValuesChange: (values, previous): void => {
      if (values.contractId !== previous.contractId) form.setFieldValue('subscriptionId', null);
    },
  });
  const { contractId, subscriptionId, change, quantity, effectiveDate } = form.values;
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const found = useData({ query: SettingsSampleContractsDocument, variables: { search: search || undefined } });
  const chosen = useData({
    query: SettingsSampleContractDocument,
    variables: { id: contractId ?? '' },
    pause: !contractId,
  });
  const contract = contractId ? chosen.data?.contract : null;
  const contracts = [
    ...(contract ? [contract] : []),
    ...(found.data?.contracts.nodes.filter(({ id }) => id !== contract?.id) ?? []),
  ];

  function run(): void {
    if (!contractId || !subscriptionId || !effectiveDate) return;
    const details = { subscriptionId, ...(change === 'updateQuantity' && { quantity }) };
    onRun({ contractId, effectiveDate, changes: [{ [change]: details }] });
  }

  return (
    <form onSubmit={form.onSubmit(run)}>
      <Stack gap="sm">
        <Select
          label="Contract"
          placeholder="Type to search"
          searchable
          filter={({ options }) => options}
          nothingFoundMessage={found.error ?? 'Nothing matches'}
          data={contracts.map(({ id, number, name }) => ({ value: id, label: `${number} · ${name}` }))}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          onDropdownClose={() => setTyped('')}
          {...form.getInputProps('contractId')}
        />
        <Select
          key={contractId}
          label="Subscription"
          disabled={!contract}
          data={contract?.subscriptions.map(({ id, name }) => ({ value: id, label: name }))}
          {...form.getInputProps('subscriptionId')}
        />
        <SimpleGrid cols={2}>
          <Select label="Change" data={choicesOf(CHANGES)} allowDeselect={false} {...form.getInputProps('change')} />
          <DayInput label="Effective" {...form.getInputProps('effectiveDate')} />
        </SimpleGrid>
        {change === 'updateQuantity' && <DecimalInput label="New quantity" {...form.getInputProps('quantity')} />}
        {children}
      </Stack>
    </form>
  );
}
