import { DecimalField } from './fields.js';
import type { RowColumn } from './rows-field.js';

export function decimalColumn(header: string, field: string, unit?: string | null): RowColumn {
  return { header, field, input: (props) => <DecimalField unit={unit ?? undefined} {...props} /> };
}

/** The upper bound of a tier, which the last may leave open. */
export function boundColumn(header = 'Up to quantity'): RowColumn {
  return {
    header,
    field: 'upTo',
    input: (props, isLast) => <DecimalField placeholder={isLast ? 'No limit' : undefined} {...props} />,
  };
}
