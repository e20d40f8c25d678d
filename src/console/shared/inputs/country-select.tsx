import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { countryName } from '../format/words.js';

import type { SelectProps } from '@mantine/core';

const LETTERS = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
/** Intl names these too, but nobody has an address in them. */
const NOT_COUNTRIES = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

const COUNTRIES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  .filter((code) => !NOT_COUNTRIES.includes(code) && new Intl.Locale(`und-${code}`).region === code)
  .map((code) => ({ value: code, label: countryName(code) }))
  .filter(({ value, label }) => value !== label)
  .sort((a, b) => a.label.localeCompare(b.label));

/** Its value is an ISO 3166 code. */
export function CountrySelect(props: Omit<SelectProps, 'data'>): ReactNode {
  const isMissing = props.value && !COUNTRIES.some(({ value }) => value === props.value);
  const data =
    isMissing && props.value ? [...COUNTRIES, { value: props.value, label: countryName(props.value) }] : COUNTRIES;
  return <Select searchable clearable data={data} nothingFoundMessage="Nothing matches" {...props} />;
}
