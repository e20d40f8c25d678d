import { InputType } from 'type-graphql';
import { authorize } from '../../access/caller.js';
import type { Work } from '../../access/context.js';
import { Optional, Required } from '../../graphql/fields.js';
import { POSITIVE } from '../../graphql/input-rules.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import { checkHorizon } from '../horizon.js';
import { gatewayOf } from '../payments/collect.js';

@InputType({ description: 'Money that was received outside the gateway, for the invoices of an amendment.' })
export class ExternalPaymentInput {
  @Required(() => Decimal, 'How much. It must equal what is open on them, after credit.', POSITIVE) amount!: string;
  @Optional(() => CalendarDate, 'The day on which it was received. Today unless given.') paidOn?: string | null;
  @Optional(() => String, 'How it was paid, such as `Bank transfer`.') method?: string | null;
  @Optional(() => String, "The bank's ID for it.") reference?: string | null;
}

@InputType({ description: 'Invoices what an amended contract has due. It needs the `billing:write` permission.' })
export class AmendBillingInput {
  @Optional(() => CalendarDate, 'The last billing date to invoice. Today unless given.') targetDate?: string | null;
  @Optional(() => CalendarDate, 'Puts all on one invoice of this date. Otherwise each billing date has its own.')
  invoiceDate?: string | null;
  @Optional(() => Boolean, "Whether the payer's credit goes toward the invoices, as in a run. True unless given.")
  applyCredit?: boolean | null;
  @Optional(() => Boolean, "Takes what is open from the bill group's payment method.") collect?: boolean | null;
  @Optional(() => ExternalPaymentInput, 'Records the invoices as paid. It cannot go with `collect`.')
  externalPayment?: ExternalPaymentInput | null;
}

export function checkBillingOptions(work: Work, options: AmendBillingInput): void {
  const { caller, report, today } = work;
  const { collect, externalPayment } = options;
  authorize(caller, 'billing:write', 'billing an amendment');
  for (const name of ['targetDate', 'invoiceDate'] as const)
    checkHorizon(work, options[name] ?? today, ['billing', name]);
  if (collect && externalPayment)
    report.error('INVALID_INPUT', 'Collect, or record an outside payment, but not both.', ['billing', 'collect']);
  else if (collect && !gatewayOf(work))
    report.error('NO_GATEWAY', 'No payment gateway is set up for this tenant.', ['billing', 'collect']);
  const paidOn = externalPayment?.paidOn ?? today;
  if (paidOn > today)
    report.error('INVALID_INPUT', `${paidOn} is still to come.`, ['billing', 'externalPayment', 'paidOn']);
}
