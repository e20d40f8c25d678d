import { Button, Fieldset, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { Problems } from '../../../shared/layout/problems.js';
import { Section } from '../../../shared/layout/section.js';
import { useViewer } from '../../../shared/viewer.js';
import '../catalog.css';
import type { Place } from '../places.js';
import { FormContext, type CatalogForm } from './form-context.js';

interface Props {
  title: string;
  /** Cancel leads to the last. */
  breadcrumbs: Place[];
  actions?: ReactNode;
  form: CatalogForm;
  action: { running: boolean; problems: string[] };
  submitLabel: string;
  onSubmit: () => Promise<void>;
  children: ReactNode;
}

/** A page that is one form, locked for those who may not edit the catalog. */
export function FormPage({
  title,
  breadcrumbs,
  actions,
  form,
  action,
  submitLabel,
  onSubmit,
  children,
}: Props): ReactNode {
  const mayEdit = useViewer().can('catalog:write');
  return (
    <Stack gap={0} maw={920}>
      <PageHeader title={title} breadcrumbs={breadcrumbs} actions={actions} />
      <form
        className="catalog-form"
        onSubmit={(event) => {
          event.preventDefault();
          void onSubmit();
        }}
      >
        <Fieldset
          variant="unstyled"
          disabled={!mayEdit}
          className={mayEdit ? undefined : 'catalog-locked'}
          miw={0}
          m={0}
        >
          <FormContext value={form}>
            <Stack>{children}</Stack>
          </FormContext>
        </Fieldset>
        {mayEdit && (
          <Stack gap="xs" py="md" pos="sticky" bottom={0} bg="#f7f8fa" style={{ zIndex: 3 }}>
            <Problems problems={action.problems} />
            <Group justify="flex-end" gap="xs">
              <Button component={Link} to={breadcrumbs.at(-1)?.to ?? '..'} variant="default">
                Cancel
              </Button>
              <Button type="submit" loading={action.running}>
                {submitLabel}
              </Button>
            </Group>
          </Stack>
        )}
      </form>
    </Stack>
  );
}

export function FormSection({
  title,
  hint,
  children,
}: {
  title: string;
  hint?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Section title={title}>
      <Stack>
        {hint && (
          <Text c="dimmed" mt={-12}>
            {hint}
          </Text>
        )}
        {children}
      </Stack>
    </Section>
  );
}
