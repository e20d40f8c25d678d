import type { DialogProps } from '../../../shared/layout/use-dialog.js';
import type { InvoiceDetailsFragment } from './invoices.generated.js';

/** Only a preview lacks an ID. */
export type IssuedInvoice = InvoiceDetailsFragment & { id: string };

export interface InvoiceDialogProps extends DialogProps {
  invoice: IssuedInvoice;
}
