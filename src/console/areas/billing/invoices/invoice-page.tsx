import { Alert, Anchor, Divider, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { Day, Money } from '../../../shared/format/values.js';
import { humanize } from '../../../shared/format/words.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { useViewer } from '../../../shared/viewer.js';
import { BilledLines } from '../billed-lines.js';
import { LedgerEntries } from '../credits/ledger-entries.js';
import { PdfButton } from '../pdf-button.js';
import { AccountLink, RecordLink } from '../record-link.js';
import { InvoiceActions } from './invoice-actions.js';
import { InvoiceChip } from './invoice-columns.js';
import { InvoicePayments } from './invoice-payments.js';
import { InvoiceDocument } from './invoices.generated.js';
import type { IssuedInvoice } from './issued-invoice.js';

export function InvoicePage(): ReactNode {
  const { id = '' } = useParams();
  const query = useData({ query: InvoiceDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.invoice}>
      {(invoice) => <InvoiceView key={invoice.id} invoice={{ ...invoice, id: invoice.id ?? id }} />}
    </QueryBoundary>
  );
}

function InvoiceView({ invoice }: { invoice: IssuedInvoice }): ReactNode {
  const { can } = useViewer();
  const { currency, lines, replacesId, replacedById } = invoice;
  const contractIds = [...new Set(lines.flatMap(({ contractId }) => contractId ?? []))];
  const money = (amount: string): ReactNode => <Money amount={amount} currency={currency} />;
  return (
    <>
      <PageHeader
        title={invoice.number ?? 'Invoice'}
        description={<AccountLink account={invoice.account} />}
        breadcrumbs={[{ label: 'Invoices', to: '/invoices' }]}
        status={<InvoiceChip invoice={invoice} />}
        actions={
          <>
            <PdfButton path={`/invoices/${invoice.id}`} number={invoice.number ?? 'invoice'} />
            {can('billing:write') && <InvoiceActions invoice={invoice} />}
          </>
        }
      />
      <Stack>
        {replacedById && (
          <Alert color="gray">
            This invoice was credited and issued again.{' '}
            <Anchor component={Link} to={`/invoices/${replacedById}`} underline="always">
              Open its replacement
            </Anchor>
          </Alert>
        )}
        <Section title="Summary">
          <Stack gap="lg">
            <Facts
              large
              columns={4}
              facts={{
                Total: money(invoice.totalAmount),
                Paid: money(invoice.paidAmount),
                Credited: money(invoice.creditedAmount),
                Balance: money(invoice.balance),
              }}
            />
            <Divider />
            <Facts
              columns={4}
              facts={{
                Date: <Day value={invoice.invoiceDate} />,
                Due: <Day value={invoice.dueDate} />,
                Terms: humanize(invoice.paymentTerms),
                'Purchase order': invoice.purchaseOrder,
                Subtotal: money(invoice.totalPrice),
                Tax: money(invoice.taxAmount),
                ...(replacesId && {
                  Corrects: <RecordLink to={`/invoices/${replacesId}`}>The earlier invoice</RecordLink>,
                }),
              }}
            />
          </Stack>
        </Section>
        {contractIds.map((contractId, i) => (
          <Section
            key={contractId}
            title={contractIds.length > 1 ? `Lines of contract ${i + 1} of ${contractIds.length}` : 'Lines'}
            actions={<RecordLink to={`/contracts/${contractId}`}>Open the contract</RecordLink>}
          >
            <BilledLines lines={lines.filter((line) => line.contractId === contractId)} currency={currency} />
          </Section>
        ))}
        <InvoicePayments invoice={invoice} />
        {invoice.creditEntries.length > 0 && (
          <Section title="Credit">
            <LedgerEntries entries={invoice.creditEntries} other="credit" />
          </Section>
        )}
      </Stack>
    </>
  );
}
