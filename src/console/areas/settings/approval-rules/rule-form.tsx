import { Autocomplete, Checkbox, Select, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { humanize } from '../../../shared/format/words.js';
import { blanksAsNull } from '../../../shared/inputs/blanks-as-null.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { useViewer } from '../../../shared/viewer.js';
import { choicesOf } from '../parts/choices.js';
import { DeleteButton } from '../parts/delete-button.js';
import { RecordScreen } from '../parts/record-screen.js';
import { roleNamed } from '../parts/roles.js';
import { SettingForm } from '../parts/setting-form.js';
import { HOME, TOPICS } from '../parts/topics.js';
import {
  SettingsApprovalRuleCreateDocument,
  SettingsApprovalRuleDeleteDocument,
  SettingsApprovalRuleDocument,
  SettingsApprovalRuleUpdateDocument,
  type SettingsApprovalRuleDetailsFragment,
} from './approval-rules.generated.js';
import { RULE_TYPES } from './rule-types.js';

const DECIDERS = ['APPROVER', 'SALES_REP', 'BILLING', 'CATALOG_MANAGER', 'ADMIN', 'OWNER'];

export function RuleScreen(): ReactNode {
  return (
    <RecordScreen query={SettingsApprovalRuleDocument} pick={(data) => data.approvalRule}>
      {(rule) => <RuleForm rule={rule} />}
    </RecordScreen>
  );
}

function RuleForm({ rule }: { rule?: SettingsApprovalRuleDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  const { can, tenant } = useViewer();
  const [expectedVersion] = useState(rule?.version);
  const form = useForm({
    initialValues: {
      name: rule?.name ?? '',
      type: rule?.type ?? 'DISCOUNT_PCT',
      threshold: rule?.threshold ?? '',
      currency: rule?.currency ?? tenant.currency,
      condition: rule?.condition ?? '',
      role: humanize(rule?.role ?? 'APPROVER'),
      active: rule?.status !== 'DISABLED',
    },
  });
  const create = useAction(SettingsApprovalRuleCreateDocument, { form, success: 'Rule created' });
  const update = useAction(SettingsApprovalRuleUpdateDocument, { form, success: 'Rule saved' });
  const remove = useAction(SettingsApprovalRuleDeleteDocument, { success: 'Rule deleted' });
  const back = TOPICS.rules.to;
  const { type } = form.values;
  const isAmount = type === 'DISCOUNT_AMOUNT' || type === 'TOTAL_ACV';

  async function save({ name, threshold, currency, condition, role, active }: typeof form.values): Promise<void> {
    const input = {
      name,
      type,
      role: roleNamed(role),
      status: active ? ('ACTIVE' as const) : ('DISABLED' as const),
      currency: isAmount ? currency.trim().toUpperCase() : undefined,
      ...blanksAsNull({ threshold, condition: type === 'CUSTOM' ? condition : '' }),
    };
    if (await (rule ? update.run({ id: rule.id, input, expectedVersion }) : create.run({ input })))
      await navigate(back);
  }

  return (
    <>
      <PageHeader
        title={rule?.name ?? 'New rule'}
        breadcrumbs={[HOME, TOPICS.rules]}
        actions={
          rule &&
          can('settings:write') && (
            <DeleteButton noun="rule" record={rule} action={remove} back={back}>
              Quotes that are submitted from now on will not need this approval.
            </DeleteButton>
          )
        }
      />
      <SettingForm
        onSubmit={form.onSubmit(save)}
        action={rule ? update : create}
        submitLabel={rule ? 'Save changes' : 'Create rule'}
        back={back}
        readOnly={!can('settings:write')}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput label="Name" withAsterisk {...form.getInputProps('name')} />
          <Autocomplete
            label="Approver"
            withAsterisk
            description="A built-in role, or one of your own."
            data={DECIDERS.map(humanize)}
            filter={DECIDERS.includes(roleNamed(form.values.role)) ? ({ options }) => options : undefined}
            {...form.getInputProps('role')}
          />
          <Select label="Looks at" data={choicesOf(RULE_TYPES)} allowDeselect={false} {...form.getInputProps('type')} />
          <DecimalInput
            label={type === 'CUSTOM' ? 'Rank' : 'Applies above'}
            withAsterisk={type !== 'CUSTOM'}
            description={
              type === 'CUSTOM'
                ? 'Steps run from the lowest rank or threshold.'
                : 'Steps run from the lowest threshold.'
            }
            unit={type === 'DISCOUNT_PCT' ? '%' : undefined}
            {...form.getInputProps('threshold')}
          />
          {isAmount && (
            <TextInput
              label="Currency"
              description="A quote in another currency always needs this approval."
              {...form.getInputProps('currency')}
            />
          )}
        </SimpleGrid>
        {type === 'CUSTOM' && (
          <Textarea
            label="Condition"
            withAsterisk
            rows={3}
            spellCheck={false}
            classNames={{ input: 'code-input' }}
            description={'Such as quote.term > 36 && customer.country != "US".'}
            {...form.getInputProps('condition')}
          />
        )}
        <Checkbox
          label="Active"
          description="It is checked whenever a quote is submitted."
          {...form.getInputProps('active', { type: 'checkbox' })}
        />
      </SettingForm>
    </>
  );
}
