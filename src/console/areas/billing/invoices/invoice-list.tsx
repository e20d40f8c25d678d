import { Button } from '@mantine/core';
import { IconPlayerPlay } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { useViewer } from '../../../shared/viewer.js';
import { InvoiceTable } from './invoice-table.js';

export function InvoiceList(): ReactNode {
  const { can } = useViewer();
  return (
    <>
      <PageHeader
        title="Invoices"
        description="What was billed, and what is still to pay."
        actions={
          can('billing:write') && (
            <Button component={Link} to="/invoices/run" leftSection={<IconPlayerPlay size={16} aria-hidden />}>
              Billing run
            </Button>
          )
        }
      />
      <InvoiceTable />
    </>
  );
}
