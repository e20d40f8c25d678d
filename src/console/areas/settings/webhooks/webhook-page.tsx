import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { humanize } from '../../../shared/format/words.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConfirmButton } from '../parts/confirm-button.js';
import { DeleteButton } from '../parts/delete-button.js';
import { HOME, TOPICS } from '../parts/topics.js';
import { Deliveries } from './deliveries.js';
import { SigningSecret } from './signing-secret.js';
import {
  SettingsWebhookDeleteDocument,
  SettingsWebhookDocument,
  SettingsWebhookUpdateDocument,
  type SettingsWebhookDetailsFragment,
} from './webhooks.generated.js';

export function WebhookPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useData({ query: SettingsWebhookDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.webhook}>
      {(webhook) => (
        <>
          <PageHeader
            title={webhook.description ?? 'Webhook'}
            breadcrumbs={[HOME, TOPICS.webhooks]}
            status={<StatusChip status={webhook.active ? 'ACTIVE' : 'INACTIVE'} />}
            actions={<Actions webhook={webhook} />}
          />
          <Section title="Details">
            <Facts columns={2} facts={{ URL: webhook.url, Events: webhook.events.map(humanize).join(', ') || 'All' }} />
          </Section>
          <Deliveries webhookId={id} />
        </>
      )}
    </QueryBoundary>
  );
}

function Actions({ webhook }: { webhook: SettingsWebhookDetailsFragment }): ReactNode {
  const [secret, setSecret] = useState<string | null>();
  const update = useAction(SettingsWebhookUpdateDocument);
  const remove = useAction(SettingsWebhookDeleteDocument, { success: 'Webhook deleted' });

  async function renew(): Promise<unknown> {
    const payload = await update.run({
      id: webhook.id,
      input: { renewSecret: true },
      expectedVersion: webhook.version,
    });
    setSecret(payload?.secret);
    return payload;
  }

  return (
    <>
      <DeleteButton noun="webhook" record={webhook} action={remove} back={TOPICS.webhooks.to}>
        It gets no more events, not even those that are waiting for a retry.
      </DeleteButton>
      <ConfirmButton
        label="New secret"
        title="Replace the signing secret?"
        confirmLabel="Replace secret"
        danger
        action={update}
        onConfirm={renew}
      >
        Requests are signed with the new one at once, so your receiver refuses them until you update it.
      </ConfirmButton>
      <Button component={Link} to={`${TOPICS.webhooks.to}/${webhook.id}/edit`}>
        Edit
      </Button>
      <SigningSecret secret={secret} onClose={() => setSecret(undefined)} />
    </>
  );
}
