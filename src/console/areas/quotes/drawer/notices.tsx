import { Alert, Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatInstant } from '../../../shared/format/dates.js';
import { MessageList } from '../message-list.js';
import type { QuoteDetailsFragment } from './drawer.generated.js';

/** What stands in a quote's way, above whichever tab is open. */
export function Notices({
  quote: { rejection, changeRequests, amendment, messages, status },
}: {
  quote: QuoteDetailsFragment;
}): ReactNode {
  return (
    <>
      {rejection && (
        <Alert
          color="red"
          role="note"
          title={rejection.by === 'BUYER' ? 'The buyer declined' : 'An approver rejected it'}
        >
          {rejection.reason ?? 'No reason was given.'}
        </Alert>
      )}
      {changeRequests.map(({ at, message }, i) => (
        <Alert
          key={i}
          color="yellow"
          role="note"
          title={`The buyer asked for changes, ${formatInstant(at)}`}
          style={{ whiteSpace: 'pre-line' }}
        >
          {message}
        </Alert>
      ))}
      {amendment?.outdated && status !== 'CONVERTED' && (
        <Alert color="yellow" role="note" title="The contract has changed">
          Another amendment was applied first. Bring this one up to date before it goes on.
        </Alert>
      )}
      {messages.length > 0 && (
        <Paper withBorder p="sm">
          <MessageList messages={messages} />
        </Paper>
      )}
    </>
  );
}
