import type { UseFormReturnType } from '@mantine/form';
import type { ComponentType } from 'react';
import { formatPeriod } from '../../../../shared/format/dates.js';
import type { DraftLine, PricedLine } from '../../../../shared/lines/line.js';
import type { ChangeInput } from '../amend.generated.js';
import { linesOf, type Draft } from '../draft.js';

/** The fields of every kind of change. Each kind shows and reads its own. */
export const BLANK_CHANGE = {
  subscriptionId: '',
  effectiveDate: null as string | null,
  wholeOffering: false,
  /** Which of a kind's ways is chosen. Empty for its first. */
  way: '',
  amount: '',
  segmentStartDate: null as string | null,
  endDate: null as string | null,
  withSubscriptionId: null as string | null,
  term: '',
  offeringCode: null as string | null,
  rateCode: '',
  line: null as DraftLine | null,
  /** By SKU. */
  parts: {} as Record<string, { isChosen?: boolean; quantity?: string }>,
};
export type ChangeValues = typeof BLANK_CHANGE;

export interface ChangeFieldsProps {
  form: UseFormReturnType<ChangeValues>;
  draft: Draft;
  target?: PricedLine;
}

export interface KindOfChange {
  label: string;
  help: string;
  /** Which lines it can name. A kind without this names none. */
  fits?: (line: PricedLine) => boolean;
  /** Whether it can take in the rest of an offering. */
  isGrouped?: boolean;
  /** Whether it can have a date of its own. */
  isDated?: boolean;
  Fields?: ComponentType<ChangeFieldsProps>;
  /** Null while something is still to choose. */
  toInput: (values: ChangeValues) => ChangeInput | null;
}

/** A new line has no lasting ID to be named by until the amendment is saved. */
export function targetsOf({ fits }: KindOfChange, draft: Draft): PricedLine[] {
  return linesOf(draft).filter(
    (line) => line.changeState !== 'REMOVED' && (line.before || !draft.unsaved) && fits?.(line),
  );
}

export function choiceOf({ id, name, startDate, endDate }: PricedLine): { value: string; label: string } {
  return { value: id ?? '', label: `${name} (${formatPeriod(startDate, endDate)})` };
}
