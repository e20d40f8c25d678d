import { beforeAll, expect, test } from 'vitest';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { count, draft, openDesk, read, sent, step } from '../workflow/support.js';

const server = useServer();
let owner: Client, partner: Client, rival: Client;
let own: string, others: string[];

const contractOf = async (id: string) => (await read(owner, id, 'contractId')).contractId as string;

/** Staff and two partners each sell to the same prospect. */
beforeAll(async () => {
  owner = await openDesk(server);
  await owner.publish('SEAT');
  [partner, rival] = [await owner.as('PARTNER'), await owner.as('PARTNER')];
  [own, ...others] = [await sent(partner), await sent(rival), await sent(owner)];
  for (const id of [own, ...others]) await step(owner, 'quoteAccept', id);
});

test('a partner sees only its own quotes, contracts and the accounts made for them', async () => {
  for (const list of ['quotes', 'contracts', 'accounts'])
    expect([await count(partner, list), await count(owner, list)], list).toEqual([1, 3]);
  expect(await read(partner, own, 'contract { account { name } quote { id } subscriptions { sku } }')).toEqual({
    contract: { account: { name: 'Example Ltd' }, quote: { id: own }, subscriptions: [{ sku: 'SEAT' }] },
  });
  for (const id of others) {
    expect(await read(partner, id, 'id')).toBeNull();
    expect(await partner.query('contract', { id: await contractOf(id) }, 'id')).toBeNull();
  }
  const { partnerId } = await read(owner, others[0]!, 'partnerId');
  expect(await count(partner, 'contracts', { filter: { partnerId } })).toBe(0);
});

test("it cannot act on another's quote", async () => {
  const id = await sent(rival);
  for (const action of ['Submit', 'Recall', 'Send', 'Resend', 'LinkCreate', 'Expire', 'Decline', 'Clone'])
    expect(await partner.refusals(`quote${action}`, { id }), action).toEqual(['NOT_FOUND id']);
});

test("the tenant's rules, people and private fields stay out of its own quote", async () => {
  const id = await draft(partner);
  await step(partner, 'quoteSubmit', id);
  await owner.mutate('quoteUpdate', { id, input: { name: 'Checked', customFields: { margin: 'thin' } } });
  const selection = 'approvals { role } requiredApprovals { role } activity { type } comparison { changes { name } }';
  expect(await read(partner, id, selection)).toEqual({
    approvals: null,
    requiredApprovals: null,
    activity: null,
    comparison: { changes: [{ name: 'name' }] },
  });
  expect((await read(owner, id, selection)).comparison.changes).toContainEqual({ name: 'customFields' });
});
