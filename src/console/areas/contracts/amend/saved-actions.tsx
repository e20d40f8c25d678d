import { Alert, Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { Problems } from '../../../shared/layout/problems.js';
import { AmendmentBuilderProcessDocument, AmendmentBuilderRebaseDocument } from './amend.generated.js';
import type { Draft } from './draft.js';
import { OpenApprovals } from './open-approvals.js';

export function SavedActions({ draft: { quote, terms } }: { draft: Draft }): ReactNode {
  const navigate = useNavigate();
  const [confirming, dialog] = useDisclosure();
  const apply = useAction(AmendmentBuilderProcessDocument, { success: 'Contract amended' });
  const id = quote.id ?? '';
  return (
    <>
      {quote.actions.includes('PROCESS') && !terms.outdated && (
        <Button variant="default" disabled={terms.changes.length === 0} onClick={dialog.open}>
          Apply now
        </Button>
      )}
      <Button component={Link} to={`/quotes/${id}`}>
        Open the quote
      </Button>
      <ConfirmDialog
        opened={confirming}
        onClose={dialog.close}
        title="Apply this amendment now?"
        confirmLabel="Apply amendment"
        action={apply}
        onConfirm={async () =>
          (await apply.run({ id, expectedVersion: quote.version })) && navigate(`/contracts/${terms.contractId}`)
        }
      >
        <Text>The contract changes without the buyer's signature. The next billing run invoices the difference.</Text>
        <OpenApprovals quote={quote} />
      </ConfirmDialog>
    </>
  );
}

/** Says why a saved amendment cannot be edited, and offers the way on. */
export function RebaseNotice({ draft: { quote, terms } }: { draft: Draft }): ReactNode {
  const [, setParams] = useSearchParams();
  const rebase = useAction(AmendmentBuilderRebaseDocument, { success: 'Amendment rebased' });
  const isClosed = quote.status === 'EXPIRED' || quote.status === 'REJECTED';
  if (quote.status === 'CONVERTED') return <Alert color="gray">This amendment is part of the contract now.</Alert>;
  if (!terms.outdated && !isClosed)
    return quote.actions.includes('EDIT') ? null : (
      <Alert color="gray">This amendment cannot be edited as it stands. Open its quote to recall it.</Alert>
    );

  async function run(): Promise<void> {
    const done = await rebase.run({ id: quote.id ?? '', expectedVersion: quote.version });
    if (done?.quote?.id) setParams({ quote: done.quote.id }, { replace: true });
  }

  return (
    <>
      <Alert color="yellow">
        <Group justify="space-between">
          <Text flex="1 1 300px">
            {isClosed ? 'This amendment is closed.' : 'The contract has changed since this amendment was made.'}{' '}
            Rebasing applies its changes to the current version, at today's prices.
          </Text>
          <Button size="xs" loading={rebase.running} onClick={() => void run()}>
            Rebase
          </Button>
        </Group>
      </Alert>
      <Problems problems={rebase.problems} />
    </>
  );
}
