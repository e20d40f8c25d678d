import Stripe from 'stripe';
import { formatMoney, type Money } from '../pricing/index.js';
import type { ChargeOutcome, ChargeRequest, PaymentGateway } from './payment-gateway.js';
import { toStripeUnits } from './stripe-units.js';

export interface StripeOptions {
  secretKey: string;
  apiUrl: string;
  timeoutMs: number;
}

const MOST_UNITS = 999_999_999_999n;

/** Collects with an off-session PaymentIntent. */
export class StripeGateway implements PaymentGateway {
  readonly name = 'Stripe';
  /** Stripe keeps a key for at least 24 hours. */
  readonly keyLifetimeSeconds = 23 * 3600;
  private readonly stripe: Stripe;

  constructor({ secretKey, apiUrl, timeoutMs }: StripeOptions) {
    const { protocol, hostname: host, port } = new URL(apiUrl);
    const isPlain = protocol === 'http:';
    this.stripe = new Stripe(secretKey, {
      protocol: isPlain ? 'http' : 'https',
      host,
      port: port || (isPlain ? 80 : 443),
      timeout: timeoutMs,
      // The collection's job repeats a request, and records each outcome.
      maxNetworkRetries: 0,
      telemetry: false,
    });
  }

  objectionTo(amount: Money, currency: string): string | null {
    const units = toStripeUnits(amount, currency);
    const shown = `${formatMoney(amount, currency)} ${currency}`;
    if (units === null) return `Stripe cannot take exactly ${shown}. Collect a rounder amount.`;
    return units > MOST_UNITS ? `${shown} is more than Stripe takes in one payment.` : null;
  }

  async charge(
    { key, amount, currency, customerId, paymentMethodId, invoiceNumber }: ChargeRequest,
    isRepeat: boolean,
  ): Promise<ChargeOutcome> {
    const intent = {
      amount: Number(toStripeUnits(amount, currency)),
      currency: currency.toLowerCase(),
      customer: customerId,
      payment_method: paymentMethodId,
      confirm: true,
      off_session: true,
      description: `Invoice ${invoiceNumber}`,
      metadata: { invoice: invoiceNumber, collection: key },
    };
    try {
      return outcomeOf(await this.stripe.paymentIntents.create(intent, { idempotencyKey: key }));
    } catch (error) {
      if (!(error instanceof Stripe.errors.StripeError)) throw error;
      const { statusCode = 0, rawType, payment_intent: declined } = error;
      // A key that is wrong or a rate limit is turned away before Stripe looks for an earlier attempt.
      const turnedAway = [401, 403, 429].includes(statusCode);
      const isFinal = turnedAway ? !isRepeat : [400, 402, 404].includes(statusCode) && rawType !== 'idempotency_error';
      return { status: isFinal ? 'DECLINED' : 'PENDING', reference: declined?.id ?? null, message: wordsOf(error) };
    }
  }

  async check(reference: string): Promise<ChargeOutcome> {
    try {
      return outcomeOf(await this.stripe.paymentIntents.retrieve(reference));
    } catch (error) {
      if (!(error instanceof Stripe.errors.StripeError)) throw error;
      return { status: 'PENDING', reference, message: wordsOf(error) };
    }
  }
}

function outcomeOf({ id: reference, status, last_payment_error: failure }: Stripe.PaymentIntent): ChargeOutcome {
  if (status === 'succeeded') return { status: 'SUCCEEDED', reference, message: null };
  if (status === 'requires_payment_method' || status === 'canceled') {
    return { status: 'DECLINED', reference, message: failure?.message ?? `The payment is ${status}.` };
  }
  return { status: 'PENDING', reference, message: `The payment is ${status}.` };
}

/** Stripe's own message about a wrong key repeats a part of it. */
function wordsOf({ statusCode, message }: Stripe.errors.StripeError): string {
  return statusCode === 401 || statusCode === 403 ? "Stripe did not accept the server's key." : message;
}
