import { Tabs, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Day, Money } from '../../../shared/format/values.js';
import { Problems } from '../../../shared/layout/problems.js';
import { Section } from '../../../shared/layout/section.js';
import { BilledLines } from '../../billing/billed-lines.js';
import type { AmendmentDraftFragment } from './amend.generated.js';

export function ComingInvoices({
  preview: { invoices, errors },
}: {
  preview: NonNullable<AmendmentDraftFragment['invoicePreview']>;
}): ReactNode {
  return (
    <Section
      title="Next invoices"
      actions={
        <Text size="xs" c="dimmed">
          With tax, before any credit
        </Text>
      }
    >
      <Problems problems={errors.map(({ message }) => message)} />
      {invoices.length + errors.length === 0 && <Text c="dimmed">Nothing is left to bill.</Text>}
      {invoices.length > 0 && (
        <Tabs key={invoices.map(({ invoiceDate }) => invoiceDate).join()} defaultValue="0" keepMounted={false}>
          <Tabs.List mb="xs">
            {invoices.map(({ invoiceDate, totalAmount, currency }, i) => (
              <Tabs.Tab key={i} value={String(i)} px="sm">
                <Text span display="block" size="xs" c="dimmed">
                  <Day value={invoiceDate} />
                  {totalAmount.startsWith('-') && ' · Credit note'}
                </Text>
                <Text span fw={600}>
                  <Money amount={totalAmount} currency={currency} />
                </Text>
              </Tabs.Tab>
            ))}
          </Tabs.List>
          {invoices.map(({ lines, currency }, i) => (
            <Tabs.Panel key={i} value={String(i)}>
              <BilledLines lines={lines} currency={currency} />
            </Tabs.Panel>
          ))}
        </Tabs>
      )}
    </Section>
  );
}
