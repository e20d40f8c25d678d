import type { Money } from '../pricing/index.js';

export interface ChargeRequest {
  /** The same on every attempt at one payment, so that the gateway takes it once. */
  key: string;
  amount: Money;
  currency: string;
  customerId: string;
  paymentMethodId: string;
  invoiceNumber: string;
}

export interface ChargeOutcome {
  /** `PENDING` is whatever is not known for sure, such as after a time-out. */
  status: 'SUCCEEDED' | 'DECLINED' | 'PENDING';
  /** The gateway's own ID for the payment, once there is one. */
  reference: string | null;
  message: string | null;
}

/** Takes money from a saved payment method. Neither call throws for what the gateway or the network does. */
export interface PaymentGateway {
  readonly name: string;
  /** How long the gateway remembers a key. After that, repeating a request might take the money again. */
  readonly keyLifetimeSeconds: number;
  /** Why the gateway cannot take exactly this amount; null if it can. */
  objectionTo(amount: Money, currency: string): string | null;
  /** `isRepeat` says that an earlier attempt may have gone through, so that a refusal to listen proves nothing. */
  charge(request: ChargeRequest, isRepeat: boolean): Promise<ChargeOutcome>;
  /** How a payment that was pending stands now. */
  check(reference: string): Promise<ChargeOutcome>;
}
