import { Select, SimpleGrid, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { addDays } from '../format/dates.js';
import { optionsOf } from '../format/words.js';
import { DayInput } from '../inputs/day-input.js';
import { DecimalInput } from '../inputs/decimal-input.js';
import { BILLING_PERIODS, BILLING_TIMINGS, type DraftLine, type LineProps } from './line.js';
import { TagPicker } from './tag-picker.js';

const INHERITED = { placeholder: 'As the quote', clearable: true };

/** Where a line differs from its quote. */
export function ScheduleFields({ line, onChange, errorAt }: LineProps): ReactNode {
  const set = (change: Partial<DraftLine>): void => onChange({ ...line, ...change });
  return (
    <>
      <SimpleGrid type="container" cols={{ base: 2, '520px': 3 }} spacing="sm">
        <DayInput
          label="First day"
          {...INHERITED}
          value={line.startDate ?? null}
          error={errorAt?.('startDate')}
          onChange={(startDate) => set({ startDate })}
        />
        <DayInput
          label="Last day"
          {...INHERITED}
          value={line.endDate ? addDays(line.endDate, -1) : null}
          error={errorAt?.('endDate')}
          onChange={(day) => set({ endDate: day && addDays(day, 1), term: null })}
        />
        <DecimalInput
          label="Own term"
          placeholder={INHERITED.placeholder}
          value={line.term}
          error={errorAt?.('term')}
          onChange={(term) => set({ term: term || null, endDate: null })}
        />
        <Select
          label="Billing period"
          {...INHERITED}
          data={optionsOf(BILLING_PERIODS)}
          value={line.billingPeriod ?? null}
          error={errorAt?.('billingPeriod')}
          onChange={(billingPeriod) => set({ billingPeriod })}
        />
        <Select
          label="Billed"
          {...INHERITED}
          data={optionsOf(BILLING_TIMINGS)}
          value={line.billingTiming ?? null}
          error={errorAt?.('billingTiming')}
          onChange={(billingTiming) => set({ billingTiming })}
        />
        <TagPicker value={line.priceTags} error={errorAt?.('priceTags')} onChange={(priceTags) => set({ priceTags })} />
      </SimpleGrid>
      <Textarea
        label="Note on this line"
        rows={2}
        value={line.description ?? ''}
        error={errorAt?.('description')}
        onChange={({ target }) => set({ description: target.value || null })}
      />
    </>
  );
}
