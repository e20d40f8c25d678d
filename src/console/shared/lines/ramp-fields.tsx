import { Button, CloseButton, Group, Stack } from '@mantine/core';
import { IconStairsUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { DayInput } from '../inputs/day-input.js';
import { DecimalInput } from '../inputs/decimal-input.js';
import type { LineProps } from './line.js';

/** A first guess at a step's day: the first of the month, three months on. */
function quarterAfter(day: string): string {
  const date = new Date(day);
  date.setUTCMonth(date.getUTCMonth() + 3, 1);
  return date.toISOString().slice(0, 10);
}

export function RampFields({ line, onChange, priced, errorAt }: LineProps): ReactNode {
  const steps = line.ramp ?? [];
  const set = (ramp: typeof steps): void => onChange({ ...line, ramp: ramp.length > 0 ? ramp : null });
  const edit = (index: number, change: Partial<(typeof steps)[number]>): void =>
    set(steps.map((step, i) => (i === index ? { ...step, ...change } : step)));
  const last = steps.at(-1) ?? {
    startDate: line.startDate ?? priced?.startDate ?? new Date().toISOString(),
    quantity: line.quantity ?? '1',
  };
  return (
    <Stack gap="xs" align="flex-start">
      {steps.map((step, i) => (
        <Group key={i} align="flex-start" gap="sm" wrap="nowrap">
          <DayInput
            label={`Step ${i + 1} starts`}
            value={step.startDate}
            error={errorAt?.(`ramp.${i}.startDate`)}
            onChange={(startDate) => startDate && edit(i, { startDate })}
          />
          <DecimalInput
            label={`Step ${i + 1} quantity`}
            value={step.quantity}
            error={errorAt?.(`ramp.${i}.quantity`)}
            onChange={(quantity) => edit(i, { quantity })}
          />
          <CloseButton
            mt={26}
            aria-label={`Remove step ${i + 1}`}
            onClick={() => set(steps.filter((each) => each !== step))}
          />
        </Group>
      ))}
      <Button
        variant="default"
        size="xs"
        leftSection={<IconStairsUp size={14} aria-hidden />}
        onClick={() => set([...steps, { ...last, startDate: quarterAfter(last.startDate) }])}
      >
        Add a ramp step
      </Button>
    </Stack>
  );
}
