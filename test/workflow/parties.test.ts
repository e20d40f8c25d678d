import { beforeEach, expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { count, draft, openDesk, PROSPECT, read, sent, step } from './support.js';

const server = useServer();
let owner: Client;
beforeEach(async () => void (owner = await openDesk(server)));

async function entity(code: string, more = {}): Promise<string> {
  const input = { code, legalName: `${code} Ltd`, ...more };
  return (await owner.mutate('billingEntityCreate', { input }, 'billingEntity { id }')).billingEntity.id;
}

async function contractTerms(id: string) {
  await step(owner, 'quoteAccept', id);
  return (await read(owner, id, 'contract { billingEntityCode paymentTerms purchaseOrder }')).contract;
}

test('a quote is for an account or for a prospect, and never both', async () => {
  const accountId = await owner.account();
  const refusals = (buyer: object) =>
    owner.refusals('quoteCreate', {
      input: { name: 'Deal', startDate: '2025-01-01', term: 12, lines: [line('SEAT')], ...buyer },
    });
  expect(await refusals({ accountId, prospect: PROSPECT })).toEqual(['INVALID_INPUT input.prospect']);
  expect(await refusals({ prospect: { ...PROSPECT, email: 'a@example.com, b@example.com', company: ' ' } })).toEqual([
    'INVALID_INPUT input.prospect.email',
    'INVALID_INPUT input.prospect.company',
  ]);
  const id = await draft(owner);
  expect(await count(owner, 'quotes', { search: 'buyer@example.com' })).toBe(1);
  await owner.mutate('quoteUpdate', { id, input: { accountId } });
  expect(await read(owner, id, 'accountId prospect { name }')).toEqual({ accountId, prospect: null });
});

test('exactly one billing entity is the default', async () => {
  const defaults = async () =>
    (await owner.query('billingEntities', {}, 'nodes { code default }')).nodes.filter((each) => each.default);
  const [first, second] = [await entity('UK'), await entity('US')];
  expect(await defaults()).toMatchObject([{ code: 'UK' }]);
  expect(await owner.refusals('billingEntityUpdate', { id: first, input: { default: false } })).toEqual([
    'BUSINESS_LOGIC_ERROR input.default',
  ]);
  expect(await owner.refusals('billingEntityDelete', { id: first })).toEqual(['IN_USE id']);
  await owner.mutate('billingEntityUpdate', { id: second, input: { default: true } });
  expect(await defaults()).toMatchObject([{ code: 'US' }]);
  await owner.mutate('billingEntityDelete', { id: first });
});

test('a bad billing entity is refused, as is a quote that names none that exists', async () => {
  await entity('UK');
  const input = { code: 'UK', legalName: 'Again Ltd', logo: 'logo.png', color: 'red' };
  expect(await owner.refusals('billingEntityCreate', { input })).toEqual([
    'INVALID_INPUT input.logo',
    'INVALID_INPUT input.color',
    'ALREADY_EXISTS input.code',
  ]);
  expect(await owner.refusals('quoteUpdate', { id: await draft(owner), input: { billingEntityCode: 'US' } })).toEqual([
    'INVALID_INPUT input.billingEntityCode',
  ]);
});

test("the contract has the quote's terms, or else net 30 and the entity that was the default on sending", async () => {
  await entity('UK');
  const plain = await sent(owner);
  await entity('US', { default: true });
  const terms = { billingEntityCode: 'US', paymentTerms: 'DUE_ON_RECEIPT', purchaseOrder: 'PO-7' };
  expect(await contractTerms(await sent(owner, terms))).toEqual(terms);
  expect(await contractTerms(plain)).toEqual({ billingEntityCode: 'UK', paymentTerms: 'NET_30', purchaseOrder: null });
});

test.each([[{}], [{ billingEntityCode: 'UK' }]])('the entity that sent a quote with %j stays', async (input) => {
  const id = await entity('UK');
  const quote = await sent(owner, input);
  expect(await owner.refusals('billingEntityDelete', { id })).toEqual(['IN_USE id']);
  await owner.mutate('quoteUpdate', { id: quote, input: { billingEntityCode: null } });
  expect(await owner.refusals('billingEntityDelete', { id })).toEqual([]);
});
