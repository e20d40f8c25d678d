import { ObjectType } from 'type-graphql';
import type { Work } from '../access/context.js';
import { saveBillGroup } from '../accounts/bill-groups/bill-group-for.js';
import { BillGroup } from '../accounts/bill-groups/bill-group.js';
import { gatewayOf } from '../billing/payments/collect.js';
import { Required } from '../graphql/fields.js';
import type { CheckoutPaymentInput } from './checkout-input.js';

const CARD_NUMBER = /^(\d[ -]?){12,19}$/;

@ObjectType({ description: "What a bill group's invoices are collected from." })
export class PaymentMethod {
  @Required(() => String, 'The name of the gateway.') gateway!: string;
  @Required(() => String, 'Its ID at the gateway.') externalId!: string;
  @Required(() => String, "The payer's ID at the gateway.") gatewayCustomerId!: string;
}

/** Only stores it. The gateway first hears of it when an invoice is collected. */
export async function savePaymentMethod(
  work: Work,
  billGroupId: string,
  { paymentToken, ...given }: CheckoutPaymentInput,
): Promise<PaymentMethod> {
  const { store, rows, report } = work;
  const path = ['input', 'payment'];
  const gateway = gatewayOf(work);
  if (!gateway) throw report.refusal('NO_GATEWAY', 'No payment gateway is set up for this tenant.', path);
  if (CARD_NUMBER.test(paymentToken)) {
    const message = "This looks like a card number. Give the gateway's token for the card.";
    throw report.refusal('INVALID_INPUT', message, [...path, 'paymentToken']);
  }

  await store.lock(`bill groups ${(await rows.existing(BillGroup, 'id', billGroupId)).accountId}`);
  const [group] = await store.find(BillGroup, { id: billGroupId });
  const gatewayCustomerId = given.gatewayCustomerId ?? group?.gatewayCustomerId;
  if (gatewayCustomerId == null) {
    const message = 'The gateway needs to know whose payment method this is.';
    throw report.refusal('MISSING_PARAMETER', message, [...path, 'gatewayCustomerId']);
  }
  await saveBillGroup(work, group, { gatewayCustomerId, gatewayPaymentMethodId: paymentToken });
  return { gateway: gateway.name, externalId: paymentToken, gatewayCustomerId };
}
