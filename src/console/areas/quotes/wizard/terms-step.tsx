import { Checkbox, Select, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { addDays } from '../../../shared/format/dates.js';
import { optionsOf } from '../../../shared/format/words.js';
import { CustomFieldInputs } from '../../../shared/inputs/custom-field-inputs.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { Section } from '../../../shared/layout/section.js';
import { BILLING_PERIODS, BILLING_TIMINGS } from '../../../shared/lines/line.js';
import type { StepProps } from './draft.js';
import { FieldGrid } from './field-grid.js';

const PAYMENT_TERMS = ['DUE_ON_RECEIPT', 'NET_15', 'NET_30', 'NET_45', 'NET_60', 'NET_90'] as const;
const RENEWALS = [
  { value: 'true', label: 'Automatic' },
  { value: 'false', label: 'On request' },
];
const DAYS = Array.from({ length: 31 }, (_, i) => String(i + 1));
const BY_PRODUCT = { placeholder: 'As each product', clearable: true };

const A_YEAR = { HOUR: '8760', DAY: '365', WEEK: '52', MONTH: '12', QUARTER: '4', YEAR: '1' };

export function TermsStep({
  draft,
  change,
  quote,
  errorAt,
  settings,
  savedFields,
}: StepProps & { savedFields: unknown }): ReactNode {
  const unit = `${(draft.termUnit ?? 'MONTH').toLowerCase()}s`;
  const endDate = draft.endDate ?? quote?.endDate;
  const entities = settings?.billingEntities?.nodes ?? [];
  function setContact(changes: { name?: string; email?: string }): void {
    const contact = { name: '', email: '', ...draft.contact, ...changes };
    change({ contact: contact.name || contact.email ? contact : null });
  }
  return (
    <>
      <Section title="Term">
        <Stack>
          <FieldGrid>
            <DayInput
              label="First day"
              value={draft.startDate ?? quote?.startDate ?? null}
              error={errorAt('startDate')}
              onChange={(startDate) => startDate && change({ startDate, ...(draft.term && { endDate: null }) })}
            />
            {!draft.evergreen && (
              <>
                <DayInput
                  label="Last day"
                  value={endDate ? addDays(endDate, -1) : null}
                  error={errorAt('endDate')}
                  onChange={(day) => day && change({ endDate: addDays(day, 1), term: null })}
                />
                <DecimalInput
                  label="Length"
                  unit={unit}
                  value={draft.term}
                  error={errorAt('term')}
                  onChange={(term) => change({ term: term || null, endDate: null })}
                />
                <Select
                  label="Renewal"
                  {...BY_PRODUCT}
                  data={RENEWALS}
                  value={draft.autoRenew?.toString() ?? null}
                  error={errorAt('autoRenew')}
                  onChange={(value) => change({ autoRenew: value === null ? null : value === 'true' })}
                />
                {draft.autoRenew && (
                  <DecimalInput
                    label="Renews for"
                    unit={unit}
                    value={draft.renewalTerm}
                    error={errorAt('renewalTerm')}
                    onChange={(value) => change({ renewalTerm: value || null })}
                  />
                )}
              </>
            )}
          </FieldGrid>
          <Checkbox
            label="Runs until canceled"
            checked={draft.evergreen ?? false}
            error={errorAt('evergreen')}
            onChange={({ target: { checked } }) =>
              change({
                evergreen: checked || null,
                term: checked ? null : A_YEAR[draft.termUnit ?? 'MONTH'],
                endDate: null,
                autoRenew: null,
                renewalTerm: null,
              })
            }
          />
        </Stack>
      </Section>
      <Section title="Billing">
        <FieldGrid>
          <Select
            label="Billing period"
            {...BY_PRODUCT}
            data={optionsOf(BILLING_PERIODS)}
            value={draft.billingPeriod ?? null}
            error={errorAt('billingPeriod')}
            onChange={(billingPeriod) => change({ billingPeriod })}
          />
          <Select
            label="Billed"
            {...BY_PRODUCT}
            data={optionsOf(BILLING_TIMINGS)}
            value={draft.billingTiming ?? null}
            error={errorAt('billingTiming')}
            onChange={(billingTiming) => change({ billingTiming })}
          />
          <Select
            label="Payment terms"
            allowDeselect={false}
            data={optionsOf(PAYMENT_TERMS)}
            value={draft.paymentTerms ?? 'NET_30'}
            onChange={(paymentTerms) => change({ paymentTerms })}
          />
          <Select
            label="Billing day of the month"
            placeholder="As the first day"
            clearable
            data={DAYS}
            value={draft.billingDay?.toString() ?? null}
            error={errorAt('billingDay')}
            onChange={(day) => change({ billingDay: day ? Number(day) : null })}
          />
          <TextInput
            label="Purchase order"
            value={draft.purchaseOrder ?? ''}
            error={errorAt('purchaseOrder')}
            onChange={({ target }) => change({ purchaseOrder: target.value || null })}
          />
          {entities.length > 0 && (
            <Select
              label="Sold by"
              placeholder="The default entity"
              clearable
              data={entities.map(({ code, legalName }) => ({ value: code, label: legalName }))}
              value={draft.billingEntityCode ?? null}
              error={errorAt('billingEntityCode')}
              onChange={(billingEntityCode) => change({ billingEntityCode })}
            />
          )}
        </FieldGrid>
      </Section>
      <Section title="The offer">
        <Stack>
          <FieldGrid>
            <TextInput
              label="Sales contact"
              value={draft.contact?.name ?? ''}
              error={errorAt('contact.name')}
              onChange={({ target }) => setContact({ name: target.value })}
            />
            <TextInput
              label="Contact's email"
              inputMode="email"
              value={draft.contact?.email ?? ''}
              error={errorAt('contact.email')}
              onChange={({ target }) => setContact({ email: target.value })}
            />
            <DayInput
              label="Valid until"
              value={draft.validUntil ?? quote?.validUntil ?? null}
              error={errorAt('validUntil')}
              onChange={(validUntil) => change({ validUntil })}
            />
          </FieldGrid>
          <Textarea
            label="Note for the buyer"
            rows={3}
            value={draft.description ?? ''}
            error={errorAt('description')}
            onChange={({ target }) => change({ description: target.value || null })}
          />
          <CustomFieldInputs
            owner="quote"
            saved={savedFields}
            changes={draft.customFields ?? {}}
            onChange={(customFields) => change({ customFields })}
            errors={Object.fromEntries(
              Object.keys(draft.customFields ?? {}).map((name) => [
                `customFields.${name}`,
                errorAt(`customFields.${name}`),
              ]),
            )}
          />
        </Stack>
      </Section>
    </>
  );
}
