import { afterAll, beforeAll, expect, test } from 'vitest';
import { Mailbox } from '../documents/mailbox.js';
import { UNITS, monthly } from '../support/catalog.js';
import type { TestServer } from '../support/server.js';
import { draft, secondsIn, sent, step, withoutContracts } from '../workflow/support.js';
import { ALLOW_LOOPBACK, restart, startPair } from './support.js';

const mailbox = new Mailbox();
let SMTP_URL: string;
beforeAll(async () => void (SMTP_URL = await mailbox.start()));
afterAll(() => mailbox.stop());

async function startMailing() {
  const { server } = await startPair({ SMTP_URL });
  await server.operator.catalog({ units: UNITS, products: [monthly('SEAT', 100)] });
  return server;
}

async function subjectsAt(server: TestServer, seconds: number) {
  server.now = secondsIn(seconds);
  await server.runJobs();
  return mailbox.take().map(({ subject }) => subject.replace(/ (from|with) .*/, ''));
}

test('sending twice mails once, a copied link never, and a resend once for each key', async () => {
  const server = await startMailing();
  const id = await sent(server.operator);
  const queued = async (field: string, more = {}) =>
    (await server.operator.mutate(field, { id, ...more }, 'mailQueued')).mailQueued;
  expect([await queued('quoteSend'), await queued('quoteLinkCreate')]).toEqual([false, false]);
  expect(await subjectsAt(server, 0)).toEqual(['Quote Q-2026-00001']);
  for (const idempotencyKey of ['again', 'again']) expect(await queued('quoteResend', { idempotencyKey })).toBe(true);
  expect(await subjectsAt(server, 0)).toEqual(['Quote Q-2026-00001']);
});

test('a buyer without an address gets no mail, and the seller is told', async () => {
  const server = await startMailing();
  const id = await draft(server.operator, { accountId: await server.operator.account() });
  await step(server.operator, 'quoteSubmit', id);
  expect(await server.operator.mutate('quoteSend', { id }, 'mailQueued')).toMatchObject({
    mailQueued: false,
    warnings: [{ code: 'MAIL_NOT_SENT', message: expect.stringContaining('no email address') }],
  });
  await step(server.operator, 'quoteAccept', id);
  expect(await subjectsAt(server, 0)).toEqual([]);
});

test('the welcome leaves only after a conversion that commits, and waits for a server that can send it', async () => {
  const server = await startMailing();
  const id = await sent(server.operator);
  await subjectsAt(server, 0);
  await withoutContracts(server, () => step(server.operator, 'quoteAccept', id));
  expect(await subjectsAt(server, 0)).toEqual([]);
  await step(server.operator, 'quoteConvert', id);
  await restart(server);
  expect(await subjectsAt(server, 60)).toEqual([]);
  await restart(server, { ...ALLOW_LOOPBACK, SMTP_URL });
  expect([await subjectsAt(server, 60), await subjectsAt(server, 3600)]).toEqual([['Your contract C-2026-00001'], []]);
});

test('after ten temporary refusals a mail is given up, and the trail says so', async () => {
  const server = await startMailing();
  await step(server.operator, 'quoteAccept', await sent(server.operator));
  mailbox.refusals = Array(10).fill(451);
  for (let day = 0; day < 11; day++) expect(await subjectsAt(server, day * 86_400)).toEqual([]);
  const filter = { type: ['MAIL_SENT', 'MAIL_FAILED'] };
  expect((await server.operator.query('auditEntries', { filter }, 'nodes { type at subjectName }')).nodes).toEqual([
    { type: 'MAIL_FAILED', at: secondsIn(9 * 86_400), subjectName: 'C-2026-00001' },
  ]);
});
