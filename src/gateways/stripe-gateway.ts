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
      const status = tookNothing(error, isRepeat) ? 'DECLINED' : 'PENDING';
      return { status, reference: error.payment_intent?.id ?? null, message: wordsOf(error) };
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

/**
 * Stripe checks the key and the rate limit before it looks for an earlier attempt, so those refusals say nothing of one.
 * Even a first request may have had one, as the library repeats a request whose connection was closed.
 */
function tookNothing(error: Stripe.errors.StripeError, isRepeat: boolean): boolean {
  if (isAboutKey(error)) return !isRepeat;
  return error instanceof Stripe.errors.StripeCardError || error instanceof Stripe.errors.StripeInvalidRequestError;
}

function isAboutKey({ statusCode }: Stripe.errors.StripeError): boolean {
  return statusCode === 401 || statusCode === 403;
}

function outcomeOf({ id: reference, status, last_payment_error: failure }: Stripe.PaymentIntent): ChargeOutcome {
  if (status === 'succeeded') return { status: 'SUCCEEDED', reference, message: null };
  if (status === 'requires_payment_method' || status === 'canceled') {
    return { status: 'DECLINED', reference, message: failure?.message ?? `The payment is ${status}.` };
  }
  return { status: 'PENDING', reference, message: `The payment is ${status}.` };
}

/** Stripe's own message about a wrong key repeats a part of it. */
function wordsOf(error: Stripe.errors.StripeError): string {
  return isAboutKey(error) ? "Stripe did not accept the server's key." : error.message;
}
