import { Checkbox, Paper, Select, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useData } from '../../../../shared/api/use-data.js';
import { formatDay } from '../../../../shared/format/dates.js';
import { Money } from '../../../../shared/format/values.js';
import { DayInput } from '../../../../shared/inputs/day-input.js';
import { ConfirmDialog } from '../../../../shared/layout/confirm-dialog.js';
import { Facts } from '../../../../shared/layout/section.js';
import type { DialogProps } from '../../../../shared/layout/use-dialog.js';
import { Delta } from '../../../../shared/lines/delta.js';
import { AmendmentEffectDocument, type AmendmentInput } from '../amend.generated.js';
import { edited, useEdit, type Draft } from '../draft.js';
import { BLANK_CHANGE, choiceOf, targetsOf, type KindOfChange } from './change-form.js';

const AMOUNTS = ['quantity', 'delta', 'discountPercent', 'netUnitPrice', 'upliftPercent'];
/** The configurator always shows these, under the one node that the form knows of it. */
const LINE_FIELDS = ['quantity', 'discountPercent', 'discountAmount', 'priceOverride'].map((name) => `line-${name}`);

/** A path such as `input.changes.2.swap.to.quantity`. */
function fieldOf([, , , kind, ...rest]: string[]): string {
  if (kind === 'add') return `line-${rest.join('-')}`;
  const name = rest.join('-').replace(/^to-/, 'line-');
  return AMOUNTS.includes(name) ? 'amount' : name;
}

export function ChangeDialog({
  kind,
  draft,
  ...dialog
}: DialogProps & { kind: KindOfChange; draft: Draft }): ReactNode {
  const { label, help, fits, isDated, isGrouped, Fields, toInput } = kind;
  const targets = targetsOf(kind, draft);
  const form = useForm({ initialValues: { ...BLANK_CHANGE, subscriptionId: targets[0]?.id ?? '' } });
  const [isIncomplete, setIncomplete] = useState(false);
  const edit = useEdit(draft, {
    fieldOf,
    form: {
      setErrors: form.setErrors,
      getInputNode: (name) => form.getInputNode(LINE_FIELDS.includes(name) ? 'line' : name),
    },
  });
  const target = targets.find(({ id }) => id === form.values.subscriptionId);
  const change = toInput(form.values);

  async function confirm(): Promise<unknown> {
    setIncomplete(!change);
    return change && edit.run({ addChanges: [change] });
  }

  return (
    <ConfirmDialog
      {...dialog}
      size="lg"
      title={label}
      confirmLabel="Add change"
      action={isIncomplete && !change ? { ...edit, problems: ['Choose what should change.'] } : edit}
      onConfirm={confirm}
    >
      <Text c="dimmed">{help}</Text>
      {fits && (
        <Select
          label="Line"
          allowDeselect={false}
          data={targets.map(choiceOf)}
          {...form.getInputProps('subscriptionId')}
          onChange={(id: string | null) =>
            form.setValues({
              subscriptionId: id ?? '',
              parts: {},
              segmentStartDate: null,
              withSubscriptionId: null,
              wholeOffering: false,
            })
          }
        />
      )}
      {isGrouped && target?.offering && (
        <Checkbox
          label={`All lines of ${target.offering.name}`}
          {...form.getInputProps('wholeOffering', { type: 'checkbox' })}
        />
      )}
      {Fields && <Fields form={form} draft={draft} target={target} />}
      {isDated && (
        <DayInput
          label="From a later day"
          description={`Empty for the amendment's date, ${formatDay(draft.terms.effectiveDate)}.`}
          minDate={draft.terms.effectiveDate}
          {...form.getInputProps('effectiveDate')}
        />
      )}
      {draft.unsaved && (
        <Effect
          input={change && edited(draft.unsaved.input, draft, { addChanges: [change] })}
          currency={draft.quote.currency}
        />
      )}
    </ConfirmDialog>
  );
}

/** The whole amendment with the change being typed. */
function Effect({ input, currency }: { input: AmendmentInput | null; currency: string }): ReactNode {
  const typed = JSON.stringify(input);
  const [settled] = useDebouncedValue(typed, 300);
  const query = useData({
    query: AmendmentEffectDocument,
    variables: { input: JSON.parse(settled) as AmendmentInput },
    pause: settled === 'null',
  });
  const quote = input && settled !== 'null' ? query.data?.amendmentPreview.quote : null;
  return (
    <Paper bg="gray.0" p="sm" aria-live="polite" aria-busy={query.fetching || typed !== settled}>
      <Text size="xs" fw={600} mb={6}>
        The whole amendment, with this change
      </Text>
      <Facts
        facts={{
          'Total after': <Money amount={quote?.totalPrice} currency={currency} />,
          'Change in total': <Delta amount={quote?.delta?.tcv} currency={currency} />,
          'Change in MRR': <Delta amount={quote?.delta?.mrr} currency={currency} />,
        }}
      />
    </Paper>
  );
}
