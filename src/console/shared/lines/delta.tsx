import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney } from '../format/numbers.js';
import { Blank } from '../format/values.js';
import { StatusChip } from '../layout/status-chip.js';
import { isZero } from './line.js';

/** A change in an amount, with its sign. */
export function Delta({ amount, currency }: { amount: string | null | undefined; currency: string }): ReactNode {
  if (!amount || isZero(amount)) return <Blank />;
  const isGain = !amount.startsWith('-');
  return (
    <Text span inherit className="figure" c={isGain ? 'green' : 'red'}>
      {isGain && '+'}
      {formatMoney(amount, currency)}
    </Text>
  );
}

const TONES = { ADDED: 'good', UPDATED: 'info', REMOVED: 'bad', NO_CHANGE: 'neutral' } as const;

export function ChangeChip({ state }: { state: keyof typeof TONES }): ReactNode {
  return <StatusChip status={state} tone={TONES[state]} />;
}
