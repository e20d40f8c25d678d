import { beforeAll, expect, test } from 'vitest';
import { BUILT_IN_ROLES } from '../../src/access/roles.js';
import type { Client } from '../support/client.js';
import { errorCodes, race } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { draft, openDesk, read, rule, step, withoutContracts } from './support.js';

const server = useServer({ settings: { LOG_LEVEL: 'silent' } });

const ROLES = [...BUILT_IN_ROLES, 'LEGAL'];
const STAFF = ['OWNER', 'ADMIN', 'SALES_REP'];
const SELLERS = [...STAFF, 'PARTNER'];
/** The one step of these quotes is for an `APPROVER`. */
const DECIDERS = ['OWNER', 'ADMIN', 'APPROVER'];
/** A rule could name these, so they get as far as the quote's status. */
const OTHER_DECIDERS = ['SALES_REP', 'BILLING', 'CATALOG_MANAGER', 'LEGAL'];
const READERS = [...SELLERS, 'APPROVER', 'BILLING', 'VIEWER'];
const reason = 'As discussed.';

const ACTIONS: Record<string, { field: string; roles: string[]; args?: object }> = {
  EDIT: { field: 'quoteUpdate', roles: SELLERS, args: { input: { name: 'Edited' } } },
  DELETE: { field: 'quoteDelete', roles: SELLERS },
  CLONE: { field: 'quoteClone', roles: SELLERS },
  SUBMIT: { field: 'quoteSubmit', roles: SELLERS },
  RECALL: { field: 'quoteRecall', roles: SELLERS },
  APPROVE: { field: 'quoteApprove', roles: DECIDERS },
  REJECT: { field: 'quoteReject', roles: DECIDERS, args: { reason } },
  OVERRIDE: { field: 'quoteOverride', roles: ['OWNER'], args: { reason } },
  SEND: { field: 'quoteSend', roles: SELLERS },
  RESEND: { field: 'quoteResend', roles: SELLERS },
  COPY_LINK: { field: 'quoteLinkCreate', roles: SELLERS },
  EXPIRE: { field: 'quoteExpire', roles: SELLERS },
  ACCEPT: { field: 'quoteAccept', roles: STAFF },
  DECLINE: { field: 'quoteDecline', roles: SELLERS },
  CONVERT: { field: 'quoteConvert', roles: STAFF },
};

/** How a quote comes to each status, where each action leads from there, and which would only repeat the last. */
const STATES: Record<string, { path: string[]; leads: Record<string, string>; repeats: string[] }> = {
  DRAFT: { path: [], leads: { EDIT: 'DRAFT', DELETE: 'gone', SUBMIT: 'IN_REVIEW', EXPIRE: 'EXPIRED' }, repeats: [] },
  IN_REVIEW: {
    path: ['SUBMIT'],
    leads: { RECALL: 'DRAFT', APPROVE: 'APPROVED', REJECT: 'REJECTED', OVERRIDE: 'APPROVED' },
    repeats: ['SUBMIT'],
  },
  APPROVED: {
    path: ['SUBMIT', 'OVERRIDE'],
    leads: { EDIT: 'DRAFT', SEND: 'SENT', EXPIRE: 'EXPIRED' },
    repeats: ['OVERRIDE'],
  },
  SENT: {
    path: ['SUBMIT', 'APPROVE', 'SEND'],
    leads: {
      EDIT: 'DRAFT',
      RESEND: 'SENT',
      COPY_LINK: 'SENT',
      EXPIRE: 'EXPIRED',
      ACCEPT: 'CONVERTED',
      DECLINE: 'REJECTED',
    },
    repeats: ['SEND'],
  },
  ACCEPTED: { path: ['SUBMIT', 'APPROVE', 'SEND', 'ACCEPT'], leads: { CONVERT: 'CONVERTED' }, repeats: ['ACCEPT'] },
  CONVERTED: { path: ['SUBMIT', 'APPROVE', 'SEND', 'ACCEPT', 'CONVERT'], leads: {}, repeats: ['ACCEPT', 'CONVERT'] },
  REJECTED: { path: ['SUBMIT', 'APPROVE', 'SEND', 'DECLINE'], leads: {}, repeats: ['DECLINE'] },
  EXPIRED: { path: ['EXPIRE'], leads: {}, repeats: ['EXPIRE'] },
};

const keys: Record<string, Client> = {};
let owner: Client;

beforeAll(async () => {
  owner = await openDesk(server);
  await owner.publish('SEAT');
  await rule(owner, 'TOTAL_ACV', 0);
  for (const role of ROLES) keys[role] = await owner.as(role);
});

const take = (client: Client, action: string, id: string) =>
  step(client, ACTIONS[action]!.field, id, ACTIONS[action]!.args);

/** It is the partner's, so that every role that reads quotes can see it. */
async function quoteAfter(path: string[]) {
  const id = await draft(keys.PARTNER!);
  for (const action of path) {
    const act = () => take(action === 'SUBMIT' ? keys.PARTNER! : owner, action, id);
    await (action === 'ACCEPT' ? withoutContracts(server, act) : act());
  }
  return id;
}

function expectedOutcome(status: string, action: string, role: string) {
  const { leads, repeats } = STATES[status]!;
  const { roles } = ACTIONS[action]!;
  if (!roles.includes(role)) {
    const reachesQuote = roles === DECIDERS && OTHER_DECIDERS.includes(role);
    return reachesQuote && status !== 'IN_REVIEW' ? 'INVALID_TRANSITION' : 'FORBIDDEN';
  }
  // Accepting again takes up the conversion that failed.
  if (action === 'ACCEPT' && status === 'ACCEPTED') return 'CONVERTED';
  if (action === 'CLONE' || repeats.includes(action)) return status;
  return leads[action] ?? 'INVALID_TRANSITION';
}

test.each(Object.keys(STATES))('every action by every role on a quote that is %s', async (status) => {
  const { path } = STATES[status]!;
  let id = await quoteAfter(path);
  let before = await read(owner, id, 'status version');
  expect(before.status).toBe(status);

  for (const [action, { field, args }] of Object.entries(ACTIONS)) {
    for (const role of ROLES) {
      const body = await keys[role]!.call(field, { id, ...args }, 'errors { code }');
      const refusal = errorCodes(body)[0] ?? body.data.result.errors[0]?.code;
      const after = await read(owner, id, 'status version');
      const cell = `${action} by ${role}`;
      expect(refusal ?? after?.status ?? 'gone', cell).toBe(expectedOutcome(status, action, role));
      if (refusal || (after?.status === status && action !== 'EDIT')) {
        expect(after, cell).toEqual(before);
      } else {
        id = await quoteAfter(path);
        before = await read(owner, id, 'status version');
      }
    }
  }
});

test.each(Object.entries(STATES))('a quote that is %s lists what each reader may do', async (_, { path, leads }) => {
  const id = await quoteAfter(path);
  for (const role of READERS) {
    const expected = ['CLONE', ...Object.keys(leads)].filter((action) => ACTIONS[action]!.roles.includes(role));
    expect((await read(keys[role]!, id, 'actions')).actions.sort(), role).toEqual(expected.sort());
  }
});

test.each([
  [['SUBMIT', 'RECALL'], 'DRAFT'],
  [['SUBMIT', 'APPROVE'], 'APPROVED'],
  [['SUBMIT', 'REJECT'], 'REJECTED'],
])('repeating the end of %j changes nothing', async (path, status) => {
  const id = await quoteAfter(path);
  const before = await read(owner, id, 'version activity { id }');
  expect(await take(owner, path.at(-1)!, id)).toBe(status);
  expect(await read(owner, id, 'version activity { id }')).toEqual(before);
});

test('each transition stamps its time', async () => {
  const id = await quoteAfter([]);
  const at = (hour: number) => `2026-03-10T${hour}:00:00.000Z`;
  for (const [i, action] of ['SUBMIT', 'APPROVE', 'SEND', 'ACCEPT'].entries()) {
    server.now = at(13 + i);
    await take(action === 'SUBMIT' ? keys.PARTNER! : owner, action, id);
  }
  expect(await read(owner, id, 'submittedAt approvedAt sentAt acceptedAt convertedAt rejectedAt expiredAt')).toEqual({
    submittedAt: at(13),
    approvedAt: at(14),
    sentAt: at(15),
    acceptedAt: at(16),
    convertedAt: at(16),
    rejectedAt: null,
    expiredAt: null,
  });
});

test('a stale version and an unknown quote are refused', async () => {
  const id = await quoteAfter(['SUBMIT']);
  expect(await owner.refusals('quoteApprove', { id, expectedVersion: 1 })).toEqual([
    'VERSION_CONFLICT expectedVersion',
  ]);
  for (const { field, args } of Object.values(ACTIONS))
    expect(await owner.refusals(field, { id: 'unknown', ...args }), field).toEqual(['NOT_FOUND id']);
});

test.each([
  [['SUBMIT'], ['APPROVE', 'REJECT']],
  [STATES.SENT!.path, ['ACCEPT', 'DECLINE', 'EXPIRE']],
])('after %j, only one of %j wins a race', async (path, rivals) => {
  const id = await quoteAfter(path);
  const attempts = rivals.map((action) => owner.attempt(ACTIONS[action]!.field, { id, ...ACTIONS[action]!.args }));
  expect(await race(attempts)).toEqual([...rivals.slice(1).map(() => 'INVALID_TRANSITION id'), 'ok']);
});
