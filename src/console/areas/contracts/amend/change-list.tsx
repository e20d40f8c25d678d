import { ActionIcon, Badge, Box, Button, Divider, Group, Menu, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { Day } from '../../../shared/format/values.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { Problems } from '../../../shared/layout/problems.js';
import { Section } from '../../../shared/layout/section.js';
import { useDialog, type DialogProps } from '../../../shared/layout/use-dialog.js';
import { ChangeDialog } from './changes/change-dialog.js';
import { targetsOf, type KindOfChange } from './changes/change-form.js';
import { CHANGE_KINDS } from './changes/change-kinds.js';
import { describeChange } from './describe-change.js';
import { linesOf, useEdit, type Draft } from './draft.js';

export function ChangeList({ draft, isEditable }: { draft: Draft; isEditable: boolean }): ReactNode {
  const { quote, terms } = draft;
  const [shown, show, dialog] = useDialog<KindOfChange | 'details'>();
  const remove = useEdit(draft);
  const lines = linesOf(draft);
  return (
    <Section
      title="Changes"
      actions={
        isEditable && (
          <Menu position="bottom-end" withinPortal={false} withInitialFocusPlaceholder={false}>
            <Menu.Target>
              <Button
                size="xs"
                variant="light"
                disabled={remove.running}
                leftSection={<IconPlus size={14} aria-hidden />}
              >
                Add a change
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              {CHANGE_KINDS.map((group, i) => (
                <Fragment key={i}>
                  {i > 0 && <Menu.Divider />}
                  {group
                    .filter((kind) => !kind.fits || targetsOf(kind, draft).length > 0)
                    .map((kind) => (
                      <Menu.Item key={kind.label} onClick={() => show(kind)}>
                        {kind.label}
                      </Menu.Item>
                    ))}
                </Fragment>
              ))}
            </Menu.Dropdown>
          </Menu>
        )
      }
    >
      <Stack gap="sm">
        <Group justify="space-between" wrap="nowrap" align="flex-start">
          <div>
            <Text>
              Effective from{' '}
              <Text span fw={600}>
                <Day value={terms.effectiveDate} />
              </Text>
            </Text>
            {quote.description && (
              <Text size="xs" c="dimmed">
                {quote.description}
              </Text>
            )}
          </div>
          {isEditable && (
            <Button variant="subtle" size="compact-xs" flex="none" onClick={() => show('details')}>
              Edit date and name
            </Button>
          )}
        </Group>
        <Divider />
        {terms.changes.length === 0 && (
          <EmptyState
            icon={IconPencil}
            title="No changes yet"
            description="Add one, and see what it does to the contract and its invoices."
          />
        )}
        <Stack component="ol" gap="sm" m={0} p={0}>
          {terms.changes.map((change, i) => {
            const { title, detail } = describeChange(change, lines, quote.currency);
            return (
              <Group component="li" key={change.id} wrap="nowrap" align="flex-start" gap="sm">
                <Badge circle variant="light" flex="none" aria-hidden>
                  {i + 1}
                </Badge>
                <Box flex={1}>
                  <Text fw={500}>{title}</Text>
                  <Text size="xs" c="dimmed">
                    {detail}
                  </Text>
                </Box>
                {isEditable && (
                  <ActionIcon
                    variant="subtle"
                    color="gray"
                    aria-label={`Take out: ${title}`}
                    disabled={remove.running}
                    onClick={() => void remove.run({ removeChangeIds: [change.id] })}
                  >
                    <IconTrash size={16} aria-hidden />
                  </ActionIcon>
                )}
              </Group>
            );
          })}
        </Stack>
        <Problems problems={remove.problems} />
      </Stack>
      {shown === 'details' ? (
        <EditDetails draft={draft} {...dialog} />
      ) : (
        shown && <ChangeDialog kind={shown} draft={draft} {...dialog} />
      )}
    </Section>
  );
}

function EditDetails({ draft, ...dialog }: DialogProps & { draft: Draft }): ReactNode {
  const { quote, terms } = draft;
  const form = useForm({
    initialValues: { effectiveDate: terms.effectiveDate, name: quote.name ?? '', description: quote.description ?? '' },
  });
  const edit = useEdit(draft, { form });
  return (
    <ConfirmDialog
      {...dialog}
      title="Date and name"
      confirmLabel="Update"
      action={edit}
      onConfirm={() => edit.run({ ...form.values, description: form.values.description || null })}
    >
      <DayInput
        label="Effective from"
        description="Everything before this day stays as it was."
        required
        allowDeselect={false}
        {...form.getInputProps('effectiveDate')}
      />
      <TextInput label="Name" required {...form.getInputProps('name')} />
      <Textarea label="Note for the buyer" rows={2} {...form.getInputProps('description')} />
    </ConfirmDialog>
  );
}
