// Follows docs.stripe.com/api: payment_intents, errors and idempotent_requests.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const SECRET_KEY = 'sk_test_local';

interface Reply {
  status: number;
  body: object | string;
}

/** What befalls one request to pay. */
export interface Mishap {
  /** Given before the key is looked at, so it is not saved. */
  turnAway?: Reply;
  /** Given in place of the payment, and saved. */
  fail?: Reply;
  /** The request stays in progress until this resolves. */
  wait?: () => Promise<unknown>;
  /** The payment is made, but its reply is lost. */
  lose?: 'hang up' | 'silence';
}

const failure = (status: number, type: string, message: string, more = {}) => ({
  status,
  body: { error: { type, message, ...more } },
});

export const WRONG_KEY = failure(401, 'invalid_request_error', 'Invalid API Key provided: sk_test_*ocal');
export const RATE_LIMITED = failure(429, 'invalid_request_error', 'Too many requests.', { code: 'rate_limit' });
export const SERVER_ERROR = failure(500, 'api_error', 'An unknown error occurred.');
export const BAD_GATEWAY = { status: 502, body: '<html>Bad gateway</html>' };

const CARD_ERRORS: Record<string, { code: string; decline_code: string; message: string }> = {
  pm_insufficient_funds: {
    code: 'card_declined',
    decline_code: 'insufficient_funds',
    message: 'Your card has insufficient funds.',
  },
  pm_authentication_required: {
    code: 'authentication_required',
    decline_code: 'authentication_required',
    message: 'This transaction requires authentication.',
  },
};
const STATUSES: Record<string, string> = { pm_card: 'succeeded', pm_bank_debit: 'processing' };

interface Intent {
  id: string;
  object: 'payment_intent';
  amount: number;
  currency: string;
  customer: string;
  status: string;
  last_payment_error: object | null;
}

/** Stripe's PaymentIntents on loopback. The payment method decides how a payment goes. */
export class LocalStripe {
  /** For the next requests to pay. */
  mishaps: Mishap[] = [];
  readonly requests: { key: string; form: Record<string, string> }[] = [];
  readonly intents: Intent[] = [];
  private readonly saved = new Map<string, { form: string; reply?: Reply }>();
  private readonly server = createServer((request, response) => void this.serve(request, response));

  /** Gives the settings that lead here. The key never goes without the address. */
  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    const { port } = this.server.address() as AddressInfo;
    return { STRIPE_API_URL: `http://127.0.0.1:${port}`, STRIPE_SECRET_KEY: SECRET_KEY };
  }

  stop() {
    this.server.closeAllConnections();
    return new Promise((resolve) => this.server.close(resolve));
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const form = await text(request);
    const { turnAway, lose, ...mishap } = (request.method === 'POST' && this.mishaps.shift()) || {};
    const key = String(request.headers['idempotency-key'] ?? randomUUID());
    if (request.method === 'POST') this.requests.push({ key, form: Object.fromEntries(new URLSearchParams(form)) });
    const { status, body } = turnAway ?? (await this.route(request, key, form, mishap));
    if (lose === 'hang up') request.socket.destroy();
    else if (!lose) response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
  }

  private async route({ method, url, headers }: IncomingMessage, key: string, form: string, mishap: Mishap) {
    if (headers.authorization !== `Bearer ${SECRET_KEY}`) return WRONG_KEY;
    if (method === 'POST' && url === '/v1/payment_intents') return this.payOnce(key, form, mishap);
    const intent = this.intents.find(({ id }) => method === 'GET' && url === `/v1/payment_intents/${id}`);
    return intent ? { status: 200, body: intent } : failure(404, 'invalid_request_error', 'Unrecognized request URL.');
  }

  private async payOnce(key: string, form: string, { wait, fail }: Mishap): Promise<Reply> {
    const first = this.saved.get(key);
    if (first && first.form !== form)
      return failure(400, 'idempotency_error', 'This key was used with other parameters.');
    if (first)
      return (
        first.reply ?? failure(409, 'idempotency_error', 'This key is in use.', { code: 'idempotency_key_in_use' })
      );
    this.saved.set(key, { form });
    await wait?.();
    const reply = fail ?? structuredClone(this.pay(Object.fromEntries(new URLSearchParams(form))));
    this.saved.set(key, { form, reply });
    return reply;
  }

  private pay({
    amount = '',
    currency = '',
    customer = '',
    payment_method: method = '',
  }: Record<string, string>): Reply {
    const [status = 'requires_payment_method', declined] = [STATUSES[method], CARD_ERRORS[method]];
    if (!declined && !STATUSES[method])
      return failure(400, 'invalid_request_error', `No such PaymentMethod: '${method}'`, { code: 'resource_missing' });
    const id = `pi_${this.intents.length + 1}`;
    const intent: Intent = {
      id,
      object: 'payment_intent',
      amount: Number(amount),
      currency,
      customer,
      status,
      last_payment_error: declined ?? null,
    };
    this.intents.push(intent);
    return declined
      ? failure(402, 'card_error', declined.message, { ...declined, payment_intent: intent })
      : { status: 200, body: intent };
  }
}
