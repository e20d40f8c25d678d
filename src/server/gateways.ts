import type { Site } from '../access/context.js';
import type { Settings } from './settings.js';

/** The Stripe library is loaded only where there is a key for it. */
export async function gatewaysOf(settings: Settings): Promise<Site['gateways']> {
  const { STRIPE_SECRET_KEY: secretKey, STRIPE_API_URL: apiUrl, STRIPE_TIMEOUT_MS: timeoutMs } = settings;
  if (secretKey === undefined) return new Map();
  const { StripeGateway } = await import('../gateways/stripe-gateway.js');
  return new Map([[settings.STRIPE_TENANT, new StripeGateway({ secretKey, apiUrl, timeoutMs })]]);
}
