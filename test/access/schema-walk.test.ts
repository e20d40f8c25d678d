import { beforeAll, describe, expect, test } from 'vitest';
import { close } from '../support/billing.js';
import { line } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { usePayingServer } from '../support/paying-server.js';
import { dumpTables } from '../support/tables.js';
import type { Records } from './walk/arguments.js';
import type { Crawler } from './walk/crawler.js';
import { addBusiness, addCatalog, addSettings } from './walk/records.js';
import { browse, OBJECT_TYPES, walk } from './walk/walk.js';

const { server } = usePayingServer({ demo: true });

const ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;
/** In the texts of what no partner may see, and of what one may but no other tenant. */
const [PRIVATE, SHARED] = ['zqprivate', 'zqshared'];

/** These take a buyer's answer, a payment or a failure in the very call, a job that has run, or the operator's key. */
const OUT_OF_REACH = [
  'AmendmentBilling',
  'BillingFailure',
  'ChangeRequest',
  'DeliveryAttempt',
  'PaymentMethod',
  'TenantConnection',
  'TenantEdge',
];

let owner: Client, partner: Client, stranger: Client;
let everything: Records;
/** The records that belong together and are open to edits, so that a call with them gets furthest. */
let favourites: string[];
let tenantSecrets: Set<string>, partnerSecrets: Set<string>;

const idsIn = (text: string) => new Set(text.match(ID));
const rows = async () => (await dumpTables(server)).split('\n');
const mentions = (text: string, secrets: Set<string>) =>
  [...idsIn(text), ...[PRIVATE, SHARED].filter((mark) => text.includes(mark))].some((each) => secrets.has(each));

async function idsMadeBy(action: () => Promise<unknown>) {
  const before = idsIn(await dumpTables(server));
  await action();
  return [...idsIn(await dumpTables(server))].filter((id) => !before.has(id));
}

beforeAll(async () => {
  owner = await server.operator.as('OWNER');
  const openIds = await idsMadeBy(() => addCatalog(owner, 'open', SHARED, { open: true }));
  const published = (await browse(await owner.as('PARTNER'))).records;
  await addCatalog(owner, 'closed', PRIVATE, { open: false });
  await addSettings(owner, 'closed', PRIVATE);
  const newPartner = async (name: string) => owner.as('PARTNER', { partnerAccountId: await owner.account({ name }) });

  const staffDeals = await addBusiness(owner, owner, 'closed', PRIVATE);
  const invoiceId = staffDeals.invoice.id;
  const gateway = { gatewayCustomerId: PRIVATE, gatewayPaymentMethodId: PRIVATE };
  await owner.mutate('billGroupUpdate', { id: staffDeals.contract.billGroupId, input: gateway });
  await owner.mutate('invoiceCollect', { invoiceId, amount: 1 });
  const rivalDeals = await addBusiness(await newPartner(PRIVATE), owner, 'open', PRIVATE);

  let deals!: Awaited<ReturnType<typeof addBusiness>>;
  const partnerIds = await idsMadeBy(async () => {
    partner = await newPartner('Reseller');
    deals = await addBusiness(partner, owner, 'open', SHARED);
  });
  // The staff ties records of its own to the partner's customer.
  const { accountId, draft, contract } = deals;
  const customFields = { closed: PRIVATE };
  await owner.mutate('accountUpdate', { id: accountId, input: { parentId: staffDeals.accountId, customFields } });
  await owner.mutate('quoteUpdate', { id: draft.id, input: { customFields } });
  await owner.mutate('billGroupUpdate', { id: contract.billGroupId, input: gateway });
  await owner.account({ name: PRIVATE, parentId: accountId });
  await close(owner, (await owner.quote({ accountId, name: PRIVATE, lines: [line('closed-KIT')] })).id);

  tenantSecrets = new Set([...idsIn(await dumpTables(server)), PRIVATE, SHARED]);
  // The operator makes the other tenant, so its key is in that one's audit trail.
  tenantSecrets.delete((await server.operator.query('viewer', {}, 'id')).id);
  const catalogIds = [...published].filter(([type]) => /^(Published|Tenant)/.test(type));
  const allowed = new Set([...partnerIds, ...openIds, ...idsIn(JSON.stringify(catalogIds)), SHARED]);
  partnerSecrets = new Set([...tenantSecrets].filter((secret) => !allowed.has(secret)));
  everything = (await browse(owner)).records;

  stranger = await server.newTenant();
  await addCatalog(stranger, 'open', 'own', { open: true });
  await addSettings(stranger, 'own', 'own');
  const strangerDeals = await addBusiness(stranger, stranger, 'open', 'own');
  favourites = [...idsIn(JSON.stringify([staffDeals, rivalDeals, deals, strangerDeals]))];
}, 300_000);

/** Where a caller was told a secret. An error may repeat an ID that it was sent. */
function leaks({ told }: Crawler, secrets: Set<string>) {
  const places = told.flatMap(([edge, values]) =>
    Object.entries(values)
      .filter(([name, value]) => mentions(JSON.stringify(value).replace(name === 'message' ? ID : /^$/, ''), secrets))
      .map(([name]) => `${edge}.${name}`),
  );
  return [...new Set(places)];
}

function arrange(records: Records, keep: (record: Record<string, unknown>) => boolean): Records {
  const rank = ({ id }: Record<string, unknown>) =>
    favourites.includes(id as string) ? favourites.indexOf(id as string) : 1e6;
  const kept = new Map([...records].map(([type, all]) => [type, all.filter(keep).sort((a, b) => rank(a) - rank(b))]));
  return kept.set(
    'AmendmentQuote',
    kept.get('Quote')!.filter(({ input }) => input === null),
  );
}

async function walkAs(client: Client, secrets: Set<string>) {
  const isSecret = (record: object) => secrets.has(record['id']);
  const theirs = arrange(everything, isSecret);
  const own = arrange((await browse(client)).records, ({ id }) => Boolean(id));
  // What it calls its own must not include the key that it calls with.
  own.set('ApiKey', own.get('ApiKey')?.filter(({ roles }) => String(roles) === 'VIEWER') ?? []);
  own.set('Product', own.get('Product') ?? own.get('PublishedProduct')!);
  theirs.set(
    'ApiKey',
    theirs.get('ApiKey')!.filter(({ name }) => name === PRIVATE),
  );

  // A row is the caller's to change if it is, or is part of, one of its own records.
  const isTiedToOwn = (row: string) => {
    const { id, quoteId, contractId, subjectId, fromId } = JSON.parse(row);
    const holder = subjectId ?? fromId ?? contractId ?? quoteId ?? id;
    return client === partner && !secrets.has(holder);
  };
  const theirRows = async () => (await rows()).filter((row) => mentions(row, secrets) && !isTiedToOwn(row));
  const before = await theirRows();
  const { crawler, tried, recognized } = await walk(client, own, theirs);
  const after = new Set(await theirRows());
  const changed = [...before.filter((row) => !after.delete(row)), ...after];
  return { crawler, tried, recognized: [...recognized], changed, leaks: leaks(crawler, secrets) };
}

describe('a walk of every root field and every path from it', { timeout: 300_000 }, () => {
  test.each([
    ['another tenant', () => walkAs(stranger, tenantSecrets)],
    ['a partner', () => walkAs(partner, partnerSecrets)],
  ])("shows %s nothing of anyone else's, and changes none of it", async (_, run) => {
    const { crawler, leaks, recognized, changed } = await run();
    expect({ failures: [...crawler.failures], leaks, recognized, changed }).toEqual({
      failures: [],
      leaks: [],
      recognized: [],
      changed: [],
    });
  });

  // This one edits and deletes the records, so it comes last.
  test('shows the owner everything, so the others had it all to find', async () => {
    const { crawler, leaks, tried, recognized, changed } = await walkAs(owner, tenantSecrets);
    expect([...crawler.failures]).toEqual([]);
    const unreached = OBJECT_TYPES.map(({ name }) => name).filter((name) => !crawler.records.has(name));
    expect(unreached.toSorted()).toEqual(OUT_OF_REACH);
    // An ID deep in an input may be refused for something else first. One that a root field is about never is.
    const unrecognized = [...tried].filter((name) => !recognized.includes(name));
    expect(unrecognized.filter((name) => /^\w+\.id$/.test(name))).toEqual([]);
    expect(unrecognized.length).toBeLessThan(tried.size / 4);
    expect(leaks).toEqual(expect.arrayContaining(['Quote.account.name', 'Invoice.lines.name', 'root.user.email']));
    expect(changed).not.toEqual([]);
  });
});
