import { Button, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { OFFERINGS, pathOf } from '../places.js';
import { CatalogOfferingCloneDocument } from './offerings.generated.js';

export function CloneButton({ offering: { id, name } }: { offering: { id: string; name: string } }): ReactNode {
  const navigate = useNavigate();
  const [opened, dialog] = useDisclosure();
  const form = useForm({ initialValues: { name, code: '' } });
  const clone = useAction(CatalogOfferingCloneDocument, { form, success: 'Offering copied' });
  async function copy(): Promise<unknown> {
    const copied = (await clone.run({ id, input: form.values }))?.offering;
    if (copied) await navigate(pathOf(OFFERINGS, copied));
    return copied;
  }
  return (
    <>
      <Button variant="default" onClick={dialog.open}>
        Copy
      </Button>
      <ConfirmDialog
        opened={opened}
        onClose={dialog.close}
        title={`Copy ${name}`}
        confirmLabel="Create draft"
        action={clone}
        onConfirm={copy}
      >
        <Text>
          The copy is a draft with the same products and rates. Products can be added to it, which an offering in use
          does not allow.
        </Text>
        <TextInput label="Name" required {...form.getInputProps('name')} />
        <TextInput label="Code" required data-autofocus {...form.getInputProps('code')} />
      </ConfirmDialog>
    </>
  );
}
