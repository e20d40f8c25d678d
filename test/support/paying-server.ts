import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { UNITS } from './catalog.js';
import { START_OF_TESTS, TestServer } from './server.js';

/** Takes payments on loopback as Stripe does, once for each key. It declines the method `pm_declined`. */
export class StripeStandIn {
  /** By idempotency key. */
  readonly charges = new Map<string, Record<string, string>>();
  /** Runs while a request waits. What it returns, if anything, is the status of an error to answer with. */
  meanwhile?: () => Promise<number | undefined>;

  readonly http = createServer(async (request, response) => {
    const intent = Object.fromEntries(new URLSearchParams(await text(request)));
    const answer = (status: number, body: object) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    const failure = await this.meanwhile?.();
    if (failure) return answer(failure, { error: { type: 'api_error', message: 'Something went wrong.' } });
    if (intent.payment_method === 'pm_declined')
      return answer(402, { error: { type: 'card_error', message: 'The card was declined.' } });
    const key = String(request.headers['idempotency-key']);
    this.charges.set(key, intent);
    answer(200, { id: `pi_${key}`, object: 'payment_intent', status: 'succeeded' });
  });

  /** Each payment so far, as `amount customer method`. */
  get taken() {
    return [...this.charges.values()].map((each) => `${each.amount} ${each.customer} ${each.payment_method}`);
  }
}

/** One server for the tests of a file. Only its default tenant has the gateway. */
export function usePayingServer({ demo = false } = {}) {
  const [server, stripe] = [new TestServer(), new StripeStandIn()];
  beforeAll(async () => {
    await once(stripe.http.listen(0, '127.0.0.1'), 'listening');
    const STRIPE_API_URL = `http://127.0.0.1:${(stripe.http.address() as AddressInfo).port}`;
    await server.start({
      demo,
      settings: { STRIPE_SECRET_KEY: 'sk_test_standin', STRIPE_API_URL, LOG_LEVEL: 'silent' },
    });
    await server.operator.catalog({ units: UNITS });
  });
  afterEach(() => {
    server.now = START_OF_TESTS;
    stripe.charges.clear();
    stripe.meanwhile = undefined;
  });
  afterAll(async () => {
    await server.stop();
    stripe.http.closeAllConnections();
    stripe.http.close();
  });
  return { server, stripe };
}
