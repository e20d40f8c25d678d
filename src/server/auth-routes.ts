import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { hashSecret } from '../access/api-key.js';
import { VISITOR } from '../access/caller.js';
import type { Flow, Services } from '../access/context.js';
import { csrfTokenOf, Session } from '../access/session.js';
import { DEFAULT_TENANT_SLUG, Tenant } from '../access/tenant.js';
import { flowOf } from '../access/transact.js';
import { normalEmail } from '../access/user.js';
import { isStorableText } from '../graphql/check-input.js';
import type { InputRule } from '../graphql/fields.js';
import { Refusal } from '../graphql/report.js';
import { NEW_PASSWORD } from '../users/passwords.js';
import { deadLink, setPassword, userOfLink } from '../users/set-password.js';
import { Throttled } from '../users/throttle.js';
import { USER_EMAIL, USER_NAME } from '../users/user-input.js';
import { UserLink } from '../users/user-link.js';
import { HttpError, sendError } from './http-errors.js';
import { checkCsrfToken, refuseOtherOrigins, sessionOf, signedOut } from './identify.js';
import { readSessionCookie, writeSessionCookie } from './session-cookie.js';
import { signIn } from './sign-in.js';

const OPTIONS = { bodyLimit: 8192, config: { cors: false } } as const;

const text = ({ check, maxLength = 1000 }: InputRule = {}) =>
  z
    .string('Give this as text.')
    .max(maxLength, { error: `Give at most ${maxLength} characters.`, abort: true })
    .refine(isStorableText, { error: 'Remove the NUL or broken Unicode from this text.', abort: true })
    .superRefine((value, context) => {
      const fault = check?.(value as never);
      if (fault) context.addIssue(fault);
    });

const SIGN_IN = z.object({
  email: text().transform(normalEmail),
  password: text(),
  tenant: text()
    .nullish()
    .transform((slug) => (slug?.trim() ? slug.trim().toLowerCase() : DEFAULT_TENANT_SLUG)),
});
const LINK = z.object({ token: text() });
const SET_PASSWORD = LINK.extend({
  password: text(NEW_PASSWORD),
  name: text(USER_NAME).trim().optional(),
  email: text(USER_EMAIL).transform(normalEmail).optional(),
});

/** Starts and ends the sessions of users. No other origin may call these. */
export function authRoutes(app: FastifyInstance, services: Services): void {
  const { reader } = services.database;
  app.setErrorHandler(sendFailure);
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('cache-control', 'no-store');
    refuseOtherOrigins(request);
    done();
  });

  async function endSession(request: FastifyRequest): Promise<void> {
    const secret = readSessionCookie(services.site, request);
    if (secret)
      await services.database.transaction((manager) => manager.delete(Session, { secretHash: hashSecret(secret) }));
  }

  async function welcome(reply: FastifyReply, secret: string): Promise<{ csrfToken: string }> {
    await endSession(reply.request);
    writeSessionCookie(services.site, reply, secret);
    return { csrfToken: csrfTokenOf(secret) };
  }

  async function openLink(token: string): Promise<{ flow: Flow; id: string }> {
    const link = await reader.findOneBy(UserLink, { tokenHash: hashSecret(token) });
    if (!link) throw deadLink();
    const tenant = await reader.findOneByOrFail(Tenant, { id: link.tenantId });
    return { flow: flowOf(services, { tenant, caller: VISITOR }), id: link.id };
  }

  app.options('/auth/*', OPTIONS, (_request, reply) => reply.code(204).send());

  app.post('/auth/sign-in', OPTIONS, async ({ body, ip }, reply) =>
    welcome(reply, await signIn(services, read(SIGN_IN, body), ip)),
  );

  app.post('/auth/link', OPTIONS, async ({ body }) => {
    const { flow, id } = await openLink(read(LINK, body).token);
    const user = await userOfLink(flow, id);
    return { email: user?.email ?? null, name: user?.name ?? null, tenant: flow.tenant.slug };
  });

  app.post('/auth/set-password', OPTIONS, async ({ body }, reply) => {
    const { token, ...details } = read(SET_PASSWORD, body);
    const { flow, id } = await openLink(token);
    return welcome(reply, await setPassword(flow, id, details));
  });

  app.get('/auth/session', OPTIONS, async (request) => {
    const secret = readSessionCookie(services.site, request);
    if (!secret || !(await sessionOf(services, secret))) throw signedOut();
    return { csrfToken: csrfTokenOf(secret) };
  });

  app.post('/auth/sign-out', OPTIONS, async (request, reply) => {
    const secret = readSessionCookie(services.site, request);
    if (secret) {
      if (await sessionOf(services, secret)) checkCsrfToken(request, secret);
      await endSession(request);
      writeSessionCookie(services.site, reply, null);
    }
    return {};
  });
}

function read<Body>(shape: z.ZodType<Body>, body: unknown): Body {
  const result = shape.safeParse(body);
  if (result.success) return result.data;
  const { issues } = result.error;
  if (issues.some(({ path }) => path.length === 0)) throw new HttpError(400, 'BAD_REQUEST', 'Send a JSON object.');
  throw new Refusal(issues.map(({ message, path }) => ({ code: 'INVALID_INPUT', message, field: path.map(String) })));
}

function sendFailure(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  if (error instanceof Throttled) {
    reply.header('retry-after', error.seconds);
    return sendError(new HttpError(429, 'LIMIT_EXCEEDED', error.message), request, reply);
  }
  if (!(error instanceof Refusal)) return sendError(error, request, reply);
  const errors = error.errors.map(({ message, ...extensions }) => ({ message, extensions }));
  return reply.code(error.errors[0]?.code === 'NOT_FOUND' ? 404 : 400).send({ errors });
}
