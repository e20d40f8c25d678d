import { Button, Group, Select, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { Problems } from '../../../shared/layout/problems.js';
import { Section } from '../../../shared/layout/section.js';
import type { Draft } from './draft.js';
import { AFTER_SAVING } from './leave-guard.js';
import {
  QuoteFromTemplateDocument,
  QuoteTemplateChoicesDocument,
  QuoteTemplateDeleteDocument,
} from './wizard.generated.js';

/** Saves a draft for the buyer from a template, and goes on with that. */
export function TemplateStart({ draft, isReady }: { draft: Draft; isReady: () => Promise<boolean> }): ReactNode {
  const navigate = useNavigate();
  const { data, error } = useData({ query: QuoteTemplateChoicesDocument, variables: {} });
  const [chosen, setChosen] = useState<string | null>(null);
  const [confirming, dialog] = useDisclosure();
  const create = useAction(QuoteFromTemplateDocument, { success: 'Draft saved', quiet: true });
  const remove = useAction(QuoteTemplateDeleteDocument, { success: 'Template deleted' });
  const templates = data?.quoteTemplates.nodes ?? [];
  const template = templates.find(({ id }) => id === chosen);
  if (templates.length === 0 && !error) return null;

  async function start(templateId: string): Promise<void> {
    // The term is the template's, and null would clear what it has.
    const input = Object.fromEntries(
      Object.entries(draft).filter(([name, value]) => name !== 'term' && value !== null),
    );
    const payload = (await isReady()) ? await create.run({ templateId, input }) : undefined;
    if (payload?.quote)
      await navigate(`/quotes/${payload.quote.id}/edit?step=configure`, { replace: true, state: AFTER_SAVING });
  }

  return (
    <Section title="Start from a template">
      <Stack gap="xs">
        <Group gap="xs">
          <Select
            aria-label="Template"
            placeholder="None"
            flex="1 1 160px"
            searchable
            data={templates.map(({ id, name }) => ({ value: id, label: name }))}
            value={template?.id ?? null}
            onChange={setChosen}
          />
          {template && (
            <>
              <Button variant="light" loading={create.running} onClick={() => void start(template.id)}>
                Use template
              </Button>
              <Button variant="default" onClick={dialog.open}>
                Delete
              </Button>
            </>
          )}
        </Group>
        <Text size="xs" c="dimmed">
          {template?.description ?? "This saves a draft with the template's lines and terms, at today's prices."}
        </Text>
        <Problems problems={error ? [error] : create.problems} />
      </Stack>
      <ConfirmDialog
        opened={confirming}
        onClose={dialog.close}
        title="Delete this template?"
        confirmLabel="Delete template"
        danger
        action={remove}
        onConfirm={() => remove.run({ id: chosen ?? '' })}
      >
        <Text>Quotes that were made from it stay as they are.</Text>
      </ConfirmDialog>
    </Section>
  );
}
