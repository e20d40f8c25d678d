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

          miw={0}
          m={0}
        >
          <FormContext value={form}>
            <Stack>{children}</Stack>
          </FormContext>
        </Fieldset>
        {mayEdit && (
          <Stack gap="xs" mt="md" py="sm" className="catalog-form-buttons">
            <Problems problems={action.problems} />
            {/* On the left, where no notification covers them. */}
            <Group gap="xs">
              <Button type="submit" loading={action.running}>
                {submitLabel}
              </Button>
              <Button component={Link} to={breadcrumbs.at(-1)?.to ?? '..'} variant="default">
                Cancel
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
