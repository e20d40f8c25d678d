import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Client } from '../support/client.js';

/** A status, or a dropped connection. */
type Answer = number | 'hang up';

/** An HTTP server on loopback, which keeps the webhooks that it is sent. */
export class Receiver {
  url = '';
  /** For the next requests. After them it answers 204. */
  answers: (Answer | Promise<Answer>)[] = [];
  received: { path: string; headers: Record<string, string>; body: string }[] = [];

  private readonly server = createServer(async (request, response) => {
    const headers = request.headers as Record<string, string>;
    this.received.push({ path: request.url!, headers, body: await text(request) });
    const answer = await (this.answers.shift() ?? 204);
    if (answer === 'hang up') request.socket.destroy();
    else response.writeHead(answer, { location: `${this.url}/moved` }).end();
  });

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop() {
    return new Promise((resolve) => this.server.close(resolve));
  }

  /** What has arrived since the last call. */
  take() {
    return this.received.splice(0);
  }

  /** Makes a webhook that leads here. */
  async subscribe(owner: Client, events: string[], path = '/hook') {
    const input = { url: this.url + path, events };
    const { webhook, secret } = await owner.mutate('webhookCreate', { input }, 'webhook { id } secret');
    return { id: webhook.id as string, secret: secret as string };
  }
}
