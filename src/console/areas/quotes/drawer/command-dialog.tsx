import { Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { RequiredApprovals } from '../required-approvals.js';
import { commandOf, type CommandName, type Outcome } from './commands.js';
import type { QuoteDetailsFragment } from './drawer.generated.js';

interface Props {
  quote: Pick<QuoteDetailsFragment, 'id' | 'version' | 'number' | 'requiredApprovals'>;
  name: CommandName;
  opened: boolean;
  onClose: () => void;
  onDone?: (outcome: Outcome) => void;
}

const TEXT_ARGUMENTS = ['comment', 'reason', 'message', 'signedBy', 'name'];

export function CommandDialog({ quote, name, opened, onClose, onDone }: Props): ReactNode {
  const { label, confirm, explanation, success, mutation, text, makesLink, danger } = commandOf(name);
  const form = useForm({
    initialValues: { text: '', reference: '', linkExpiresAt: null as string | null },
    validate: { text: (value) => (text?.required && !value.trim() ? 'Fill this in.' : null) },
  });
  const action = useAction(mutation, {
    form,
    success,
    quiet: makesLink,
    fieldOf: (path) => (TEXT_ARGUMENTS.includes(path.at(-1) ?? '') ? 'text' : path.join('.')),
  });

  async function run(): Promise<Outcome | undefined> {
    if (form.validate().hasErrors) return undefined;
    const { text: words, reference, linkExpiresAt: day } = form.values;
    const outcome = await action.run({
      id: quote.id ?? '',
      expectedVersion: quote.version,
      text: words.trim() || null,
      requiredText: words.trim(),
      reference: reference.trim() || null,
      linkExpiresAt: day && new Date(`${day}T23:59:59`).toISOString(),
    });
    if (outcome) onDone?.(outcome);
    return outcome;
  }

  const field = {
    label: text?.label,
    withAsterisk: text?.required,
    'data-autofocus': true,
    ...form.getInputProps('text'),
  };
  return (
    <ConfirmDialog
      opened={opened}
      onClose={() => {
        form.reset();
        onClose();
      }}
      title={`${label}: ${quote.number}`}
      confirmLabel={confirm}
      danger={danger}
      action={action}
      onConfirm={run}
    >
      <Text>{explanation}</Text>
      {name === 'SUBMIT' && <RequiredApprovals steps={quote.requiredApprovals} />}
      {text && (text.oneLine ? <TextInput {...field} /> : <Textarea rows={3} {...field} />)}
      {name === 'ACCEPT' && (
        <TextInput
          label="Reference"
          description="Such as the ID of a signed envelope."
          {...form.getInputProps('reference')}
        />
      )}
      {makesLink && (
        <DayInput
          label="Last day of the link"
          description="Empty for as long as the quote is valid."
          {...form.getInputProps('linkExpiresAt')}
        />
      )}
    </ConfirmDialog>
  );
}
