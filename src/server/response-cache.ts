import { createHash } from 'node:crypto';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { Identity } from '../access/caller.js';
import { dayIn, type Services } from '../access/context.js';
import { parseJson } from './parse-json.js';

const MAX_BYTES = 32 * 1024 * 1024;
const REMEMBERED_REQUESTS = 10_000;
const MAX_ENTRY_BYTES = 1024 * 1024;

/** A CDN may reuse an answer for as long as another server may lag, and a browser asks again with its ETag. */
const CACHE_CONTROL = 'public, max-age=0, s-maxage=1';

interface Answer {
  body: Buffer;
  contentType: string;
  etag: string;
}

/**
 * Keeps the storefront's answers as ready bytes. They depend on nothing but the request, the tenant, its catalog and the
 * day, so all of those are in the key, and nothing is ever invalidated.
 */
export function cacheResponses(app: FastifyInstance, { clock }: Services): void {
  const answers = new LRUCache<string, Answer>({
    maxSize: MAX_BYTES,
    maxEntrySize: MAX_ENTRY_BYTES,
    sizeCalculation: ({ body }, key) => body.length + key.length,
  });
  // An answer is kept when it is asked for again, so that one-off requests do not push out the popular ones.
  const asked = new LRUCache<string, true>({ max: REMEMBERED_REQUESTS });

  // The body is parsed only after a miss.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'string' }, (_request, body, done) => done(null, body));
  app.decorateRequest('missedKey', null);

  app.addHook('preHandler', (request, reply, done) => {
    const { tenant } = request.getDecorator<Identity>('identity');
    const { id, version, catalogVersion, timeZone } = tenant;
    const text = typeof request.body === 'string' ? request.body : null;
    const { method, url, headers } = request;
    const key = [id, version, catalogVersion, dayIn(timeZone, clock()), method, url, headers.accept, text].join('\n');
    const answer = answers.get(key);
    if (answer) return void reply.type(answer.contentType).send(bodyFor(request, reply, answer));
    request.setDecorator('missedKey', key);
    if (text !== null) request.body = parseJson(text);
    done();
  });

  app.addHook('onSend', (request, reply, payload: unknown, done) => {
    const key = request.getDecorator<string | null>('missedKey');
    // Apollo puts errors first. An answer that has any may have met a passing fault.
    if (key === null || reply.statusCode !== 200 || typeof payload !== 'string' || !payload.startsWith('{"data":'))
      return done(null, payload);
    const digest = digestOf(key);
    const isRepeated = asked.has(digest);
    asked.set(digest, true);
    if (!isRepeated && request.method !== 'GET') return done(null, payload);
    const body = Buffer.from(payload);
    const answer = { body, etag: `"${digestOf(body)}"`, contentType: String(reply.getHeader('content-type')) };
    if (isRepeated) answers.set(key, answer);
    done(null, bodyFor(request, reply, answer));
  });
}

function digestOf(content: string | Buffer): string {
  return createHash('sha1').update(content).digest('base64url');
}

/** Sets the headers by which a GET can be cached further on, and gives no body where the caller has it already. */
function bodyFor({ method, headers }: FastifyRequest, reply: FastifyReply, { body, etag }: Answer): Buffer | null {
  if (method !== 'GET') return body;
  reply.headers({ etag, 'cache-control': CACHE_CONTROL, vary: 'Accept' });
  // A proxy that compresses makes the tag weak.
  const held = headers['if-none-match']?.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  if (!held?.includes(etag)) return body;
  reply.code(304);
  return null;
}
