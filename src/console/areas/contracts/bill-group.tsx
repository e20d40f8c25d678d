import { Button, Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useAction } from '../../shared/api/use-action.js';
import { useData } from '../../shared/api/use-data.js';
import { humanize, optionsOf } from '../../shared/format/words.js';
import { blanksAsNull } from '../../shared/inputs/blanks-as-null.js';
import { ConfirmDialog } from '../../shared/layout/confirm-dialog.js';
import { QueryBoundary } from '../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../shared/layout/section.js';
import { useDialog, type DialogProps } from '../../shared/layout/use-dialog.js';
import { useViewer } from '../../shared/viewer.js';
import {
  ContractBillGroupUpdateDocument,
  ContractBillingDocument,
  type ContractBillGroupFragment,
} from './contracts.generated.js';

const TERMS = ['DUE_ON_RECEIPT', 'NET_15', 'NET_30', 'NET_45', 'NET_60', 'NET_90'] as const;

export function BillGroup({ contractId }: { contractId: string }): ReactNode {
  const { can } = useViewer();
  const query = useData({ query: ContractBillingDocument, variables: { id: contractId } });
  const [editing, edit, dialog] = useDialog<ContractBillGroupFragment>();
  const loaded = query.data?.contract?.billGroup;
  return (
    <Section
      title="Bill group"
      actions={
        loaded &&
        can('billing:write') && (
          <Button variant="default" size="xs" onClick={() => edit(loaded)}>
            Edit
          </Button>
        )
      }
    >
      <QueryBoundary query={query} pick={() => loaded}>
        {(group) => (
          <Facts
            columns={4}
            facts={{
              Name: group.name,
              Terms: humanize(group.paymentTerms),
              'Purchase order': group.purchaseOrder,
              'Payment method': group.gatewayPaymentMethodId ? 'Saved at the gateway' : 'None',
            }}
          />
        )}
      </QueryBoundary>
      {editing && <EditBillGroup group={editing} {...dialog} />}
    </Section>
  );
}

function EditBillGroup({ group, ...dialog }: DialogProps & { group: ContractBillGroupFragment }): ReactNode {
  const form = useForm({
    initialValues: {
      paymentTerms: group.paymentTerms,
      purchaseOrder: group.purchaseOrder ?? '',
      gatewayCustomerId: group.gatewayCustomerId ?? '',
      gatewayPaymentMethodId: group.gatewayPaymentMethodId ?? '',
    },
  });
  const update = useAction(ContractBillGroupUpdateDocument, { form, success: 'Bill group saved' });
  return (
    <ConfirmDialog
      {...dialog}
      title="Edit the bill group"
      confirmLabel="Save changes"
      action={update}
      onConfirm={() => update.run({ id: group.id, expectedVersion: group.version, input: blanksAsNull(form.values) })}
    >
      <Text>This holds for the later invoices of every contract in the group.</Text>
      <SimpleGrid cols={2}>
        <Select label="Terms" allowDeselect={false} data={optionsOf(TERMS)} {...form.getInputProps('paymentTerms')} />
        <TextInput label="Purchase order" {...form.getInputProps('purchaseOrder')} />
      </SimpleGrid>
      <TextInput label="Customer ID at the gateway" {...form.getInputProps('gatewayCustomerId')} />
      <TextInput label="Payment method ID at the gateway" {...form.getInputProps('gatewayPaymentMethodId')} />
    </ConfirmDialog>
  );
}
