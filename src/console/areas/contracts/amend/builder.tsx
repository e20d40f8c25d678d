import { Alert, SimpleGrid, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { humanize } from '../../../shared/format/words.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import type { AmendedContractFragment } from './amend.generated.js';
import { AmendedLines } from './amended-lines.js';
import { ChangeList } from './change-list.js';
import { ComingInvoices } from './coming-invoices.js';
import { Comparison } from './comparison.js';
import type { Draft } from './draft.js';
import { RebaseNotice, SavedActions } from './saved-actions.js';
import { UnsavedActions } from './unsaved-actions.js';

interface Props {
  contract: AmendedContractFragment;
  draft: Draft;
  warnings: string[];
}

export function Builder({ contract, draft, warnings }: Props): ReactNode {
  const { quote, terms, unsaved } = draft;
  const isEditable = Boolean(unsaved) || (quote.actions.includes('EDIT') && !terms.outdated);
  const notices = [
    ...warnings,
    ...quote.messages.map(({ message }) => message),
    ...(quote.requiredApprovals ?? []).map(
      ({ role, reasons }) =>
        `Needs approval by the role ${humanize(role)}. ${reasons.map(({ message }) => message).join(' ')}`,
    ),
  ];
  return (
    <>
      <PageHeader
        title={quote.name ?? 'Amendment'}
        description={[contract.account?.name, quote.number, `Starts from version ${terms.contractVersion}`]
          .filter(Boolean)
          .join(' · ')}
        breadcrumbs={[
          { label: 'Contracts', to: '/contracts' },
          { label: contract.number, to: `/contracts/${contract.id}` },
        ]}
        status={<StatusChip status={unsaved ? 'NOT_SAVED' : quote.status} />}
        actions={unsaved ? <UnsavedActions draft={draft} input={unsaved.input} /> : <SavedActions draft={draft} />}
      />
      <Stack>
        {!unsaved && <RebaseNotice draft={draft} />}
        {notices.length > 0 && (
          <Alert color="yellow" icon={<IconAlertTriangle aria-hidden />}>
            {[...new Set(notices)].map((notice) => (
              <div key={notice}>{notice}</div>
            ))}
          </Alert>
        )}
        <SimpleGrid cols={{ base: 1, lg: 2 }}>
          <ChangeList draft={draft} isEditable={isEditable} />
          <Comparison quote={quote} />
        </SimpleGrid>
        <AmendedLines draft={draft} isEditable={isEditable} />
        {quote.invoicePreview && terms.changes.length > 0 && !terms.outdated && quote.status !== 'CONVERTED' && (
          <ComingInvoices preview={quote.invoicePreview} />
        )}
      </Stack>
    </>
  );
}
