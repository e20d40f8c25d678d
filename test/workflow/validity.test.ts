import { expect, test } from 'vitest';
import { useServer } from '../support/server.js';
import { draft, openDesk, read, rule, sent, step } from './support.js';

const server = useServer();

test('a quote is valid for 30 days, and never until a day that has passed', async () => {
  const owner = await openDesk(server);
  const id = await draft(owner);
  expect(await read(owner, id, 'validUntil')).toEqual({ validUntil: '2026-04-09' });
  const until = (validUntil: string) => owner.refusals('quoteUpdate', { id, input: { validUntil } });
  expect([await until('2026-03-09'), await until('2026-03-10')]).toEqual([['INVALID_INPUT input.validUntil'], []]);
});

test("acceptance ends with the last day in the tenant's time zone, before any job has run", async () => {
  const owner = await openDesk(server, { timeZone: 'Asia/Tokyo' });
  const [early, late] = [await sent(owner), await sent(owner)];
  server.now = '2026-04-09T14:59:59.000Z';
  expect(await step(owner, 'quoteAccept', early)).toBe('CONVERTED');
  server.now = '2026-04-09T15:00:00.000Z';
  for (const field of ['quoteAccept', 'quoteResend', 'quoteLinkCreate'])
    expect(await owner.refusals(field, { id: late }), field).toEqual(['QUOTE_EXPIRED id']);
  expect(await read(owner, late, 'status actions')).toEqual({
    status: 'SENT',
    actions: ['EDIT', 'CLONE', 'EXPIRE', 'DECLINE'],
  });
});

test('a link may end sooner than its quote, but not in the past', async () => {
  const owner = await openDesk(server);
  const id = await draft(owner);
  await step(owner, 'quoteSubmit', id);
  expect(await owner.refusals('quoteSend', { id, linkExpiresAt: server.now })).toEqual(['INVALID_INPUT linkExpiresAt']);
  expect(await read(owner, id, 'status')).toEqual({ status: 'APPROVED' });
});

test('the job expires drafts and sent quotes, which can then be cloned, and leaves the others', async () => {
  const owner = await openDesk(server);
  await rule(owner, 'DISCOUNT_PCT', 10);
  const [inReview, approved] = [await draft(owner, { discountPercent: 20 }), await draft(owner)];
  for (const id of [inReview, approved]) await step(owner, 'quoteSubmit', id);
  const offered = await sent(owner);
  const ids = [await draft(owner), offered, inReview, approved, await sent(owner, { validUntil: '2026-04-10' })];
  async function statusesAt(now: string) {
    server.now = now;
    await server.runJobs();
    return Promise.all(ids.map(async (id) => (await read(owner, id, 'status')).status));
  }
  expect(await statusesAt('2026-04-09T23:55:00.000Z')).toEqual(['DRAFT', 'SENT', 'IN_REVIEW', 'APPROVED', 'SENT']);
  expect(await statusesAt('2026-04-10T00:00:00.000Z')).toEqual(['EXPIRED', 'EXPIRED', 'IN_REVIEW', 'APPROVED', 'SENT']);

  const { expiredAt, activity } = await read(owner, offered, 'expiredAt activity { type actorKind }');
  expect([expiredAt, activity.at(-1)]).toEqual([server.now, { type: 'QUOTE_EXPIRED', actorKind: 'SYSTEM' }]);
  expect(await owner.refusals('quoteSend', { id: approved })).toEqual(['QUOTE_EXPIRED id']);
  expect((await owner.mutate('quoteClone', { id: offered }, 'quote { status validUntil sentAt }')).quote).toEqual({
    status: 'DRAFT',
    validUntil: '2026-05-10',
    sentAt: null,
  });
});
