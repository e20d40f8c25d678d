import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay, formatInstant, formatPeriod } from './dates.js';
import { formatMoney, formatPercent, formatQuantity } from './numbers.js';

type Value = string | null | undefined;

/** Stands where there is no value. */
export function Blank(): ReactNode {
  return (
    <Text span inherit c="dimmed">
      —
    </Text>
  );
}

const figure = (text: Value): ReactNode => (text ? <span className="figure">{text}</span> : <Blank />);

export function Money({ amount, currency }: { amount: Value; currency: string }): ReactNode {
  return figure(amount && formatMoney(amount, currency));
}

export function Quantity({ value, unit }: { value: Value; unit?: Value }): ReactNode {
  return figure(value && [formatQuantity(value), unit].filter(Boolean).join(' '));
}

export function Percent({ value }: { value: Value }): ReactNode {
  return figure(value && formatPercent(value));
}

export function Day({ value }: { value: Value }): ReactNode {
  return figure(value && formatDay(value));
}

export function Period({ startDate, endDate }: { startDate: Value; endDate: Value }): ReactNode {
  return figure(startDate && formatPeriod(startDate, endDate));
}

export function Instant({ value }: { value: Value }): ReactNode {
  return figure(value && formatInstant(value));
}
