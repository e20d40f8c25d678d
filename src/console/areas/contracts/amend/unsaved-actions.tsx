import { Button, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useBlocker, useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { useDialog } from '../../../shared/layout/use-dialog.js';
import { useViewer } from '../../../shared/viewer.js';
import { AmendmentCreateDocument, type AmendmentInput } from './amend.generated.js';
import { ApplyNow } from './apply-now.js';
import type { Draft } from './draft.js';

const NO_ACTION = { running: false, problems: [], reset: () => undefined };

export function UnsavedActions({ draft, input }: { draft: Draft; input: AmendmentInput }): ReactNode {
  const { can } = useViewer();
  const navigate = useNavigate();
  const [shown, show, dialog] = useDialog<'save' | 'apply'>();
  const form = useForm({ initialValues: { validUntil: null as string | null } });
  const create = useAction(AmendmentCreateDocument, { form, success: 'Amendment saved' });
  const hasChanges = input.changes.length > 0;
  // While a dialog is open, the only way out is that of its success.
  const blocker = useBlocker(hasChanges && !shown);
  useWindowEvent('beforeunload', (event) => hasChanges && event.preventDefault());

  async function save(): Promise<unknown> {
    const done = await create.run({ input: { ...input, ...form.values } });
    return done?.quote && navigate(`?quote=${done.quote.id}`, { replace: true });
  }

  return (
    <>
      {can('quotes:accept') && (
        <Button variant="default" disabled={!hasChanges} onClick={() => show('apply')}>
          Apply now
        </Button>
      )}
      <Button disabled={!hasChanges} onClick={() => show('save')}>
        Save as a quote
      </Button>
      {shown === 'apply' && <ApplyNow input={input} quote={draft.quote} {...dialog} />}
      {shown === 'save' && (
        <ConfirmDialog
          {...dialog}
          title="Save as a quote"
          confirmLabel="Save amendment"
          action={create}
          onConfirm={save}
        >
          <Text>The contract stays as it is until the quote is approved and signed, or applied.</Text>
          <DayInput
            label="Valid until"
            description="Empty for 30 days from today."
            {...form.getInputProps('validUntil')}
          />
        </ConfirmDialog>
      )}
      <ConfirmDialog
        opened={blocker.state === 'blocked'}
        onClose={() => blocker.reset?.()}
        title="Leave without saving?"
        confirmLabel="Discard changes"
        danger
        action={NO_ACTION}
        onConfirm={() => Promise.resolve(blocker.proceed?.())}
      >
        <Text>This amendment is not saved.</Text>
      </ConfirmDialog>
    </>
  );
}
