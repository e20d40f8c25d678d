import { Select, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { addDays, formatDay, formatPeriod } from '../../../../shared/format/dates.js';
import { formatQuantity } from '../../../../shared/format/numbers.js';
import { DayInput } from '../../../../shared/inputs/day-input.js';
import { DecimalInput } from '../../../../shared/inputs/decimal-input.js';
import { linesOf } from '../draft.js';
import { choiceOf, type ChangeFieldsProps } from './change-form.js';

/** `ways` has the labels by value, and the first is the empty one. */
function WaySelect({
  form,
  label,
  ways,
}: Pick<ChangeFieldsProps, 'form'> & { label: string; ways: Record<string, string> }): ReactNode {
  return (
    <Select
      label={label}
      allowDeselect={false}
      data={Object.entries(ways).map(([value, name]) => ({ value, label: name }))}
      value={form.values.way || Object.keys(ways)[0]}
      onChange={(way) => form.setValues({ way: way ?? '', amount: '' })}
    />
  );
}

export function QuantityFields({ form, draft, target }: ChangeFieldsProps): ReactNode {
  const segments = target?.segments.filter(({ endDate }) => !endDate || endDate > draft.terms.effectiveDate) ?? [];
  const present = target?.priceModel === 'USAGE' ? target.includedQuantity : segments[0]?.quantity;
  return (
    <>
      <SimpleGrid cols={2}>
        <WaySelect form={form} label="How" ways={{ quantity: 'Set a new total', delta: 'Add or take away' }} />
        <DecimalInput
          label={form.values.way === 'delta' ? 'Difference' : 'New quantity'}
          required
          data-autofocus
          description={present && `It is ${formatQuantity(present)} now.`}
          {...form.getInputProps('amount')}
        />
      </SimpleGrid>
      {segments.length > 1 && (
        <Select
          label="Segment"
          placeholder="Every later segment"
          clearable
          {...form.getInputProps('segmentStartDate')}
          data={segments.map(({ startDate, endDate, quantity }) => ({
            value: startDate,
            label: `${formatPeriod(startDate, endDate)}: ${formatQuantity(quantity)}`,
          }))}
        />
      )}
    </>
  );
}

export function PriceFields({ form, draft: { quote } }: ChangeFieldsProps): ReactNode {
  const isPrice = form.values.way === 'netUnitPrice';
  return (
    <SimpleGrid cols={2}>
      <WaySelect
        form={form}
        label="How"
        ways={{ discountPercent: 'Percent off', netUnitPrice: 'Set the unit price' }}
      />
      <DecimalInput
        label={isPrice ? 'Net unit price' : 'Discount'}
        required
        data-autofocus
        unit={isPrice ? quote.currency : '%'}
        {...form.getInputProps('amount')}
      />
    </SimpleGrid>
  );
}

export function RenewalFields({ form }: ChangeFieldsProps): ReactNode {
  return (
    <SimpleGrid cols={2}>
      <DecimalInput label="Months" placeholder="Its renewal term" {...form.getInputProps('term')} />
      <WaySelect
        form={form}
        label="Prices"
        ways={{ today: "Today's prices", keep: 'The old prices', uplift: 'The old prices, raised' }}
      />
      {form.values.way === 'uplift' && (
        <DecimalInput label="Uplift" required unit="%" {...form.getInputProps('amount')} />
      )}
    </SimpleGrid>
  );
}

export function AutoRenewFields({ form }: ChangeFieldsProps): ReactNode {
  return <WaySelect form={form} label="At its end" ways={{ on: 'It renews by itself', off: 'It ends' }} />;
}

export function TermFields({ form, draft: { quote } }: ChangeFieldsProps): ReactNode {
  const last = quote.endDate && addDays(quote.endDate, -1);
  return (
    <DayInput
      label="Last day"
      required
      defaultDate={last ?? undefined}
      description={last && `It is ${formatDay(last)} now.`}
      {...form.getInputProps('endDate')}
    />
  );
}

export function CotermFields({ form, draft, target }: ChangeFieldsProps): ReactNode {
  const others = linesOf(draft).filter((line) => line !== target && line.endDate && (line.before || !draft.unsaved));
  return (
    <Select
      label="End it with"
      placeholder="The contract"
      clearable
      data={others.map(choiceOf)}
      {...form.getInputProps('withSubscriptionId')}
    />
  );
}
