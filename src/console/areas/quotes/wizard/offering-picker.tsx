import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { StepProps } from './draft.js';
import { useOfferings } from './use-offerings.js';

export function OfferingPicker(props: StepProps): ReactNode {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const { offerings, error } = useOfferings(props, { search: search || undefined });
  function add(offeringCode: string | null): void {
    const rateCode = offerings.find(({ code }) => code === offeringCode)?.rates[0]?.value;
    if (offeringCode && rateCode) props.change({ offerings: [...props.draft.offerings, { offeringCode, rateCode }] });
  }
  return (
    <Select
      label="Add an offering"
      placeholder="Type to search"
      searchable
      value={null}
      data={offerings.filter(({ rates }) => rates.length > 0).map(({ code, name }) => ({ value: code, label: name }))}
      filter={({ options }) => options}
      nothingFoundMessage={error ?? `None with a rate in ${props.currency}`}
      onSearchChange={setTyped}
      onChange={add}
    />
  );
}
