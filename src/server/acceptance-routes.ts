import formBody from '@fastify/formbody';
import rateLimit from '@fastify/rate-limit';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { hashSecret } from '../access/api-key.js';
import { VISITOR } from '../access/caller.js';
import type { Flow, Services } from '../access/context.js';
import { Tenant } from '../access/tenant.js';
import { flowOf } from '../access/transact.js';
import { tryToConvert } from '../contracts/convert-quote.js';
import { Refusal } from '../graphql/report.js';
import { AcceptanceLink, stateOf, TOKEN } from '../quotes/acceptance/acceptance-link.js';
import { acceptancePage, type Form } from '../quotes/documents/acceptance-page.js';
import { NO_ANSWER, readAnswer } from '../quotes/documents/answer.js';
import { plainNotice, quoteNotice } from '../quotes/documents/notice-pages.js';
import { quoteBrand, quoteDocument } from '../quotes/documents/quote-document.js';
import { takeAnswer, type Answered } from '../quotes/documents/take-answer.js';
import { StoredQuote } from '../quotes/stored-quote.js';
import { sendPage, sendPdf } from './send-document.js';
import type { Settings } from './settings.js';

const REQUESTS_A_MINUTE = 10;
/** Room for the longest message, at nine bytes to a character. */
const BODY_BYTES = 65_536;
const MAX_USER_AGENT_LENGTH = 1000;

const NOT_FOUND = plainNotice(
  'Quote not found',
  'Check that you have the whole link, or ask the sender for a new one.',
);
const TOO_MANY = plainNotice('Too many requests', 'Please wait a minute, then reload this page.');
const UNREADABLE = plainNotice('Your answer could not be read', 'It may be too long. Please go back and try again.');
const FAILED = plainNotice('Something went wrong', 'The fault is on our side. Please try again in a few minutes.');

interface Route {
  Params: { token: string };
}

interface Visit {
  flow: Flow;
  link: AcceptanceLink;
  row: StoredQuote;
}

/** The buyer's pages, where the token is the only credential. */
export async function acceptanceRoutes(app: FastifyInstance, services: Services, settings: Settings): Promise<void> {
  app.removeAllContentTypeParsers();
  await app.register(formBody, { bodyLimit: BODY_BYTES });
  if (settings.RATE_LIMIT === 'on') await app.register(rateLimit, { max: REQUESTS_A_MINUTE, timeWindow: 60_000 });
  app.setErrorHandler(sendFailure);

  const whileOpen =
    (send: (reply: FastifyReply, visit: Visit, token: string) => Promise<FastifyReply>) =>
    async ({ params: { token } }: FastifyRequest<Route>, reply: FastifyReply) => {
      const visit = await visitWith(services, token, null);
      if (!visit) return sendPage(reply, 404, NOT_FOUND);
      const state = stateOf(visit.link, visit.row, visit.flow);
      if (state === 'OPEN') return send(reply, visit, token);
      return sendPage(reply, 404, await quoteNotice(visit.flow, visit.row, state, token));
    };

  app.get<Route>(
    '/quote/:token',
    whileOpen((reply, visit, token) => sendForm(reply, 200, visit, { token, answer: NO_ANSWER, faults: {} })),
  );
  app.get<Route>(
    '/quote/:token/pdf',
    whileOpen(async (reply, { flow, row }) =>
      sendPdf(reply, await quoteDocument(flow, row), await quoteBrand(flow, row)),
    ),
  );
  app.post<Route>('/quote/:token', (request, reply) => receiveAnswer(services, request, reply));
  app.route({ method: ['GET', 'POST'], url: '/quote/*', handler: (_, reply) => sendPage(reply, 404, NOT_FOUND) });
}

/** The token is all that tells which tenant this is, so its link is looked for in all of them. */
async function visitWith(services: Services, token: string, name: string | null): Promise<Visit | null> {
  const { reader } = services.database;
  const link = TOKEN.test(token) && (await reader.findOneBy(AcceptanceLink, { tokenHash: hashSecret(token) }));
  if (!link) return null;
  const tenant = await reader.findOneByOrFail(Tenant, { id: link.tenantId });
  const flow = flowOf(services, { tenant, caller: { ...VISITOR, name } });
  const row = await flow.store.findOne(StoredQuote, { id: link.quoteId });
  return row && { flow, link, row };
}

async function receiveAnswer(services: Services, request: FastifyRequest<Route>, reply: FastifyReply) {
  const { token } = request.params;
  const answer = readAnswer(request.body);
  const visit = await visitWith(services, token, answer.choice === 'accept' ? answer.name : null);
  if (!visit) return sendPage(reply, 404, NOT_FOUND);

  const { flow, link } = visit;
  const origin = { ip: request.ip, userAgent: request.headers['user-agent']?.slice(0, MAX_USER_AGENT_LENGTH) ?? null };
  const answered = await flow
    .transact((work) => takeAnswer(work, link, answer, origin))
    .catch((error: unknown): Answered => {
      if (!(error instanceof Refusal)) throw error;
      // Other refusals are worded for the seller.
      const isForBuyer = error.errors[0]?.code === 'LIMIT_EXCEEDED';
      const form = isForBuyer ? error.message : 'This quote cannot be answered right now. Please write to the seller.';
      return { row: visit.row, outcome: 'FAULTY', faults: { form } };
    });

  const { row } = answered;
  if ('faults' in answered) {
    const status = answered.outcome === 'OUTDATED' ? 409 : 422;
    return sendForm(reply, status, { ...visit, row }, { token, answer, faults: answered.faults });
  }
  const { outcome } = answered;
  if (outcome === 'ACCEPTED') await tryToConvert(flow, row);
  const status = outcome === 'EXPIRED' || outcome === 'CLOSED' ? 404 : 200;
  return sendPage(reply, status, await quoteNotice(flow, row, outcome, token));
}

async function sendForm(reply: FastifyReply, status: number, { flow, row }: Visit, form: Form): Promise<FastifyReply> {
  return sendPage(reply, status, acceptancePage(await quoteDocument(flow, row), await quoteBrand(flow, row), form));
}

function sendFailure(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const status = error.statusCode ?? 500;
  if (status < 500) return sendPage(reply, status, status === 429 ? TOO_MANY : UNREADABLE);
  request.log.error({ err: error }, 'A request failed');
  return sendPage(reply, status, FAILED);
}
