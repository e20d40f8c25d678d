import { Button, Checkbox, Group, Paper, SimpleGrid, Stack, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useAction } from '../../shared/api/use-action.js';
import { useData } from '../../shared/api/use-data.js';
import { blanksAsNull } from '../../shared/inputs/blanks-as-null.js';
import { CountrySelect } from '../../shared/inputs/country-select.js';
import { CustomFieldInputs } from '../../shared/inputs/custom-field-inputs.js';
import { AccountPicker } from '../../shared/inputs/pickers.js';
import { PageHeader } from '../../shared/layout/page-header.js';
import { Problems } from '../../shared/layout/problems.js';
import { QueryBoundary } from '../../shared/layout/query-boundary.js';
import {
  AccountCreateDocument,
  AccountDocument,
  AccountUpdateDocument,
  type AccountDetailsFragment,
} from './accounts.generated.js';

export function NewAccount(): ReactNode {
  return <AccountForm />;
}

export function EditAccount(): ReactNode {
  const { id = '' } = useParams();
  const query = useData({ query: AccountDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.account}>
      {(account) => <AccountForm account={account} />}
    </QueryBoundary>
  );
}

function AccountForm({ account }: { account?: AccountDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  // The version that the form was filled from, whatever is loaded later.
  const [expectedVersion] = useState(account?.version);
  const form = useForm({
    initialValues: {
      name: account?.name ?? '',
      email: account?.email ?? '',
      address: account?.address ?? '',
      country: account?.country ?? null,
      region: account?.region ?? '',
      currency: account?.currency ?? '',
      priceBookCode: account?.priceBookCode ?? '',
      externalId: account?.externalId ?? '',
      parentId: account?.parentId ?? null,
      taxId: account?.taxId ?? '',
      taxExempt: account?.taxExempt ?? false,
      // Only what was changed, since the API leaves the other keys alone.
      customFields: {},
    },
  });
  const create = useAction(AccountCreateDocument, { form, success: 'Account created' });
  const update = useAction(AccountUpdateDocument, { form, success: 'Account saved' });
  const { running, problems } = account ? update : create;
  const back = account ? `/accounts/${account.id}` : '/accounts';

  async function save({ name, ...others }: typeof form.values): Promise<void> {
    const input = { name, ...blanksAsNull(others) };
    const saved = await (account ? update.run({ id: account.id, input, expectedVersion }) : create.run({ input }));
    if (saved?.account) await navigate(`/accounts/${saved.account.id}`);
  }

  return (
    <>
      <PageHeader
        title={account ? 'Edit account' : 'New account'}
        breadcrumbs={[{ label: 'Accounts', to: '/accounts' }, ...(account ? [{ label: account.name, to: back }] : [])]}
      />
      <Paper withBorder p="lg" maw={780}>
        <form onSubmit={form.onSubmit(save)}>
          <Stack>
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              <TextInput label="Name" withAsterisk {...form.getInputProps('name')} />
              <TextInput label="Email" inputMode="email" {...form.getInputProps('email')} />
              <AccountPicker label="Parent account" {...form.getInputProps('parentId')} />
              <TextInput label="External ID" {...form.getInputProps('externalId')} />
            </SimpleGrid>
            <Textarea label="Address" rows={3} {...form.getInputProps('address')} />
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              <CountrySelect label="Country" {...form.getInputProps('country')} />
              <TextInput label="State or province" {...form.getInputProps('region')} />
              <TextInput
                label="Currency"
                description="Such as EUR. Empty for the workspace's."
                {...form.getInputProps('currency')}
              />
              <TextInput
                label="Price book code"
                description="Empty for the parent's or the default."
                {...form.getInputProps('priceBookCode')}
              />
              <TextInput
                label="Tax ID"
                description="Its VAT or tax number, for invoices."
                {...form.getInputProps('taxId')}
              />
            </SimpleGrid>
            <Checkbox label="Exempt from tax" {...form.getInputProps('taxExempt', { type: 'checkbox' })} />
            <CustomFieldInputs
              owner="account"
              saved={account?.customFields}
              changes={form.values.customFields}
              errors={form.errors}
              onChange={(changes) => form.setFieldValue('customFields', changes)}
            />
            <Problems problems={problems} />
            <Group justify="flex-end" gap="xs">
              <Button component={Link} to={back} variant="default">
                Cancel
              </Button>
              <Button type="submit" loading={running}>
                {account ? 'Save changes' : 'Create account'}
              </Button>
            </Group>
          </Stack>
        </form>
      </Paper>
    </>
  );
}
