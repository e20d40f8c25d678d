import { beforeEach, expect, test } from 'vitest';
import type { Client } from '../support/client.js';
import { errorCodes, race, times } from '../support/outcomes.js';
import { START_OF_TESTS, useServer } from '../support/server.js';
import { draft, openDesk, read, rule, step } from './support.js';

const server = useServer();
let owner: Client, rep: Client, approver: Client, legal: Client;
let legalRule: string;

/** A discount above 10% needs an `APPROVER`, and one above 20% then needs `LEGAL`. */
beforeEach(async () => {
  owner = await openDesk(server);
  await rule(owner, 'DISCOUNT_PCT', 10);
  legalRule = await rule(owner, 'DISCOUNT_PCT', 20, 'LEGAL');
  [rep, approver, legal] = await Promise.all([owner.as('SALES_REP'), owner.as('APPROVER'), owner.as('LEGAL')]);
});

async function submitted(client = rep, discountPercent = 25) {
  const id = await draft(client, { discountPercent });
  await step(client, 'quoteSubmit', id);
  return id;
}

const steps = async (id: string) =>
  (await read(owner, id, 'approvals { role status }')).approvals.map(({ role, status }) => `${role} ${status}`);
const queue = async (client: Client) =>
  (await client.query('pendingApprovals', {}, 'nodes { id }')).nodes.map(({ id }) => id).sort();
const topErrors = async (client: Client, id: string) =>
  errorCodes(await client.call('quoteApprove', { id }, 'quote { id }'));

test('steps are decided in turn, and keep who decided', async () => {
  const id = await submitted();
  expect(await steps(id)).toEqual(['APPROVER PENDING', 'LEGAL WAITING']);
  expect(await topErrors(legal, id)).toEqual(['FORBIDDEN']);
  expect(await step(approver, 'quoteApprove', id, { comment: 'A strategic deal.' })).toBe('IN_REVIEW');
  expect(await read(owner, id, 'pendingRole approvedAt')).toEqual({ pendingRole: 'LEGAL', approvedAt: null });
  expect(await step(legal, 'quoteApprove', id)).toBe('APPROVED');
  expect(await read(rep, id, 'pendingRole approvals { status decidedByName decidedAt comment }')).toEqual({
    pendingRole: null,
    approvals: [
      { status: 'APPROVED', decidedByName: 'APPROVER', decidedAt: START_OF_TESTS, comment: 'A strategic deal.' },
      { status: 'APPROVED', decidedByName: 'LEGAL', decidedAt: START_OF_TESTS, comment: null },
    ],
  });
});

test("an approver's repeats grant one step, as do those of a stand-in with an idempotency key", async () => {
  for (const [client, more] of [
    [approver, {}],
    [owner, { idempotencyKey: 'click-1' }],
  ] as const) {
    const id = await submitted();
    expect(await race(times(3, () => client.attempt('quoteApprove', { id, ...more })))).toEqual(['ok', 'ok', 'ok']);
    expect(await steps(id)).toEqual(['APPROVER APPROVED', 'LEGAL PENDING']);
  }
});

test('roles are pinned at submit, and a recall takes up the new rules', async () => {
  const id = await submitted();
  await owner.mutate('approvalRuleUpdate', { id: legalRule, input: { role: 'FINANCE' } });
  await step(approver, 'quoteApprove', id);
  expect(await topErrors(await owner.as('FINANCE'), id)).toEqual(['FORBIDDEN']);
  expect(await queue(legal)).toEqual([id]);

  expect(await step(rep, 'quoteRecall', id)).toBe('DRAFT');
  expect(await read(rep, id, 'revision submittedAt pendingRole')).toEqual({
    revision: 1,
    submittedAt: null,
    pendingRole: null,
  });
  expect(await queue(legal)).toEqual([]);
  await step(rep, 'quoteSubmit', id);
  await owner.mutate('approvalRuleDelete', { id: legalRule });
  expect(await steps(id)).toEqual(['APPROVER VOIDED', 'LEGAL VOIDED', 'APPROVER PENDING', 'FINANCE WAITING']);
});

test('a rejection needs a reason, which the seller sees', async () => {
  const id = await submitted();
  expect(await approver.refusals('quoteReject', { id, reason: ' ' })).toEqual(['INVALID_INPUT reason']);
  expect(await steps(id)).toEqual(['APPROVER PENDING', 'LEGAL WAITING']);
  await step(approver, 'quoteReject', id, { reason: 'Too deep.' });
  expect(await read(rep, id, 'status rejectedAt rejection { by reason }')).toEqual({
    status: 'REJECTED',
    rejectedAt: START_OF_TESTS,
    rejection: { by: 'APPROVER', reason: 'Too deep.' },
  });
  expect(await steps(id)).toEqual(['APPROVER REJECTED', 'LEGAL VOIDED']);
});

test('neither the creator nor the submitter decides, whatever their roles', async () => {
  const admin = await owner.as('ADMIN');
  const id = await draft(owner, { discountPercent: 15 });
  await step(admin, 'quoteSubmit', id);
  for (const client of [owner, admin]) {
    expect(await client.refusals('quoteApprove', { id })).toEqual(['SELF_APPROVAL id']);
    expect(await client.refusals('quoteReject', { id, reason: 'No.' })).toEqual(['SELF_APPROVAL id']);
    expect(await queue(client)).toEqual([]);
  }
  expect(await read(owner, id, 'actions')).toEqual({ actions: ['CLONE', 'RECALL', 'OVERRIDE'] });
});

test("an owner overrides the open steps, of the owner's own quote too, with a reason on the trail", async () => {
  const id = await submitted(owner);
  await step(approver, 'quoteApprove', id);
  expect(await owner.refusals('quoteOverride', { id, reason: '' })).toEqual(['INVALID_INPUT reason']);
  expect(await step(owner, 'quoteOverride', id, { reason: 'End of quarter.' })).toBe('APPROVED');
  expect(await steps(id)).toEqual(['APPROVER APPROVED', 'LEGAL OVERRIDDEN']);
  expect((await read(owner, id, 'activity { type details }')).activity.slice(-2)).toMatchObject([
    { type: 'QUOTE_OVERRIDDEN', details: { roles: ['LEGAL'], reason: 'End of quarter.' } },
    { type: 'QUOTE_APPROVED' },
  ]);
});

test('each queue has what its key may decide now, and an admin does not stand in for an owner', async () => {
  const admin = await owner.as('ADMIN');
  const [first, second] = [await submitted(), await submitted()];
  await step(approver, 'quoteApprove', second);
  await rule(owner, 'DISCOUNT_PCT', 1, 'OWNER');
  const third = await submitted();
  await draft(rep, { discountPercent: 25 });
  const both = await owner.as(['APPROVER', 'LEGAL']);
  expect(await Promise.all([rep, approver, legal, both, admin, owner].map(queue))).toEqual([
    [],
    [first],
    [second],
    [first, second],
    [first, second],
    [first, second, third],
  ]);
  expect(await topErrors(admin, third)).toEqual(['FORBIDDEN']);
});

test('a role that cannot read quotes is not shown one that others decided', async () => {
  const id = await submitted(rep, 15);
  await step(approver, 'quoteApprove', id);
  expect(await topErrors(legal, id)).toEqual(['FORBIDDEN']);
});
