import { SegmentedControl, Select, Textarea, TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { CountrySelect } from '../../../shared/inputs/country-select.js';
import { AccountPicker } from '../../../shared/inputs/pickers.js';
import { Section } from '../../../shared/layout/section.js';
import type { StepProps } from './draft.js';
import { FieldGrid } from './field-grid.js';
import type { ProspectInput } from './wizard.generated.js';

const CURRENCIES = Intl.supportedValuesOf('currency');
const NO_PROSPECT = { company: '', name: '', email: '' };

export function CustomerStep({ draft, change, currency, errorAt, settings }: StepProps): ReactNode {
  const { prospect } = draft;
  const setProspect = (name: keyof ProspectInput, value: string): void =>
    change({ prospect: { ...NO_PROSPECT, ...prospect, [name]: value || (name in NO_PROSPECT ? '' : null) } });
  const field = (name: keyof ProspectInput): TextInputProps => ({
    withAsterisk: name in NO_PROSPECT,
    value: prospect?.[name] ?? '',
    error: errorAt(`prospect.${name}`),
    onChange: ({ target }) => setProspect(name, target.value),
  });
  return (
    <>
      <Section
        title="Who is it for?"
        actions={
          <SegmentedControl
            aria-label="Kind of buyer"
            size="xs"
            data={['Existing customer', 'New prospect']}
            value={prospect ? 'New prospect' : 'Existing customer'}
            onChange={() => change({ accountId: null, prospect: prospect ? null : NO_PROSPECT })}
          />
        }
      >
        {prospect ? (
          <FieldGrid>
            <TextInput label="Company" description="It gets an account when it accepts." {...field('company')} />
            <TextInput label="Buyer's name" {...field('name')} />
            <TextInput label="Buyer's email" inputMode="email" {...field('email')} />
            <CountrySelect
              label="Country"
              description="It decides the tax."
              value={prospect.country ?? null}
              error={errorAt('prospect.country')}
              onChange={(country) => setProspect('country', country ?? '')}
            />
            <TextInput label="State or province" {...field('region')} />
            <Textarea
              label="Address"
              rows={2}
              value={prospect.address ?? ''}
              error={errorAt('prospect.address')}
              onChange={({ target }) => setProspect('address', target.value)}
            />
          </FieldGrid>
        ) : (
          <AccountPicker
            label="Customer"
            withAsterisk
            value={draft.accountId ?? null}
            error={errorAt('accountId')}
            onChange={(accountId) => change({ accountId })}
          />
        )}
      </Section>
      <Section title="The deal">
        <FieldGrid>
          <TextInput
            label="Quote name"
            withAsterisk
            value={draft.name ?? ''}
            error={errorAt('name')}
            onChange={({ target }) => change({ name: target.value || null })}
          />
          <TextInput
            label="Opportunity ID"
            withAsterisk={settings?.viewer.tenant.requireOpportunityId}
            value={draft.opportunityId ?? ''}
            error={errorAt('opportunityId')}
            onChange={({ target }) => change({ opportunityId: target.value || null })}
          />
          <Select
            label="Currency"
            searchable
            data={CURRENCIES}
            value={currency}
            allowDeselect={false}
            error={errorAt('currency')}
            onChange={(next) => change({ currency: next })}
          />
          {settings?.priceBooks && (
            <Select
              label="Price book"
              placeholder="The customer's"
              clearable
              data={settings.priceBooks.nodes.map(({ code, name }) => ({ value: code, label: name }))}
              value={draft.priceBookCode ?? null}
              error={errorAt('priceBookCode')}
              onChange={(priceBookCode) => change({ priceBookCode })}
            />
          )}
        </FieldGrid>
      </Section>
    </>
  );
}
