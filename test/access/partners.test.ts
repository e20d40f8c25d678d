import { describe, expect, test } from 'vitest';
import { DEAL, PROSPECT, YEAR } from '../quotes/shop.js';
import { discountTag, line, oneTime } from '../support/catalog.js';
import { errorCodes } from '../support/outcomes.js';
import { useServer } from '../support/server.js';

const server = useServer();
const lines = [line('KIT')];

/** A partner on the GOLD book, which falls back on the default one. SECRET is another customer's book. */
async function channel() {
  const owner = await server.newTenant();
  const [{ code: parentCode }] = (await owner.query('priceBooks', {}, 'nodes { code }')).nodes;
  const secretly = (listPrice: number) => ({ priceBookCode: 'SECRET', listPrice });
  await owner.catalog({
    customFields: ['product', 'account', 'quote'].flatMap((on) => [
      { code: `${on}.open`, type: 'TEXT', public: true },
      { code: `${on}.margin`, type: 'TEXT' },
    ]),
    priceBooks: [
      { code: 'GOLD', name: 'Gold', parentCode },
      { code: 'SECRET', name: 'Secret' },
    ],
    priceTags: [discountTag('OPEN', 10, { public: true }), discountTag('HIDDEN', 50, { public: false })],
    products: [
      oneTime('KIT', [100, { priceBookCode: 'GOLD', listPrice: 80 }, secretly(1)], {
        customFields: { open: 'yes', margin: 'high' },
      }),
      oneTime('CABLE', [10, secretly(2)]),
      oneTime('TAGGED', 100, { priceTagCodes: ['OPEN', 'HIDDEN'] }),
      oneTime('UNRELEASED', 5),
    ],
  });
  await owner.publish('KIT', 'CABLE', 'TAGGED');
  const partnerAccountId = await owner.account({ name: 'Reseller', priceBookCode: 'GOLD' });
  return { owner, partnerAccountId, partner: await owner.as('PARTNER', { partnerAccountId }) };
}

describe('the catalog', () => {
  test('shows published products with its own prices, public tags and public fields', async () => {
    const { partner } = await channel();
    const selection = 'nodes { sku customFields prices { listPrice } priceTags { code } }';
    expect((await partner.query('publishedProducts', {}, selection)).nodes).toEqual([
      { sku: 'CABLE', customFields: {}, prices: [{ listPrice: '10' }], priceTags: [] },
      { sku: 'KIT', customFields: { open: 'yes' }, prices: [{ listPrice: '80' }], priceTags: [] },
      { sku: 'TAGGED', customFields: {}, prices: [{ listPrice: '100' }], priceTags: [{ code: 'OPEN' }] },
    ]);
  });

  test('is priced as published, from its own book, without private tags', async () => {
    const { owner, partner } = await channel();
    await owner.products(oneTime('CABLE', 999));
    const input = { lines: [line('KIT'), { productName: 'Cable' }, line('TAGGED')] };
    expect((await partner.preview(input, 'lines { totalPrice }')).lines).toEqual(
      ['80.00', '10.00', '90.00'].map((totalPrice) => ({ totalPrice })),
    );
  });

  test('has nothing unpublished or private, however it is named', async () => {
    const { owner, partner } = await channel();
    const [secret] = (await owner.query('prices', { filter: { priceBookCode: ['SECRET'] } }, 'nodes { id }')).nodes;
    const input = {
      ...YEAR,
      lines: [
        line('UNRELEASED'),
        { productName: 'UNRELEASED' },
        { priceId: secret.id },
        line('KIT', 1, { priceTags: [{ code: 'HIDDEN' }] }),
      ],
    };
    expect(await partner.refusals('quotePreview', { input })).toEqual([
      'INVALID_INPUT input.lines.0.sku',
      'INVALID_INPUT input.lines.1.productName',
      'PRICEBOOK_ENTRY_MISMATCH input.lines.2.priceId',
      'INVALID_INPUT input.lines.3.priceTags.0.code',
    ]);
  });

  test('has no other book, by the quote or by an account', async () => {
    const { owner, partner } = await channel();
    expect(await partner.refusals('quotePreview', { input: { ...YEAR, lines, priceBookCode: 'SECRET' } })).toEqual([
      'INVALID_INPUT input.priceBookCode',
    ]);
    const input = { name: 'Customer', priceBookCode: 'SECRET' };
    expect(errorCodes(await partner.call('accountCreate', { input }, '__typename'))).toEqual(['FORBIDDEN']);
    const accountId = await partner.account();
    await owner.mutate('accountUpdate', { id: accountId, input });
    expect(await partner.preview({ accountId, lines })).toEqual({ totalPrice: '80.00' });
  });

  test('has the default book for a key without an account', async () => {
    const { owner } = await channel();
    expect(await (await owner.as('PARTNER')).preview({ lines })).toEqual({ totalPrice: '100.00' });
  });
});

describe('accounts and quotes', () => {
  test.each(['staff', 'another partner'])('of %s are out of reach', async (who) => {
    const { owner, partner } = await channel();
    const other = who === 'staff' ? owner : await owner.as('PARTNER');
    const accountId = await other.account();
    const { id } = await other.quote({ accountId, lines });
    const { partnerId } = await other.query('viewer', {}, 'partnerId');

    expect(await partner.query('account', { id: accountId }, 'id')).toBeNull();
    expect(await partner.query('quote', { id }, 'id')).toBeNull();
    for (const list of ['accounts', 'quotes']) {
      expect(await partner.query(list, { filter: { partnerId } }, 'totalCount nodes { id }')).toEqual({
        totalCount: 0,
        nodes: [],
      });
    }
    expect(await partner.query('quoteTotals', {}, 'totalPrice')).toEqual([]);
    for (const [field, args] of Object.entries({
      accountUpdate: { id: accountId, input: {} },
      accountDelete: { id: accountId },
      quoteUpdate: { id, input: {} },
      quoteClone: { id },
      quoteReprice: { id },
      quoteDelete: { id },
    })) {
      expect(await partner.refusals(field, args)).toEqual(['NOT_FOUND id']);
    }
    expect(await partner.refusals('quotePreview', { input: { ...YEAR, lines, accountId } })).toEqual([
      'INVALID_INPUT input.accountId',
    ]);
    expect(await partner.refusals('accountCreate', { input: { name: 'A', parentId: accountId } })).toEqual([
      'INVALID_INPUT input.parentId',
    ]);
  });

  test('are shared by the keys of one partner account, and stay its own when staff edit them', async () => {
    const { owner, partner, partnerAccountId } = await channel();
    const { id } = await partner.quote({ lines });
    await owner.mutate('quoteReprice', { id });
    const colleague = await owner.as('PARTNER', { partnerAccountId });
    expect(await colleague.query('quote', { id }, 'partnerId totalPrice account { name }')).toEqual({
      partnerId: partnerAccountId,
      totalPrice: '80.00',
      account: { name: 'Example Ltd' },
    });
  });

  test('do not lead to what staff attach to them', async () => {
    const { owner, partner } = await channel();
    const id = await partner.account();
    const parentId = await owner.account();
    await owner.mutate('accountUpdate', { id, input: { parentId } });
    await owner.quote({ accountId: id, lines });
    expect(await partner.query('account', { id }, 'parentId parent { name }')).toEqual({
      parentId: null,
      parent: null,
    });
    await partner.mutate('accountUpdate', { id, input: { parentId: null } });
    expect(await owner.query('account', { id }, 'parentId')).toEqual({ parentId });
    expect((await partner.attempt('accountDelete', { id })).errors).toMatchObject([
      { code: 'IN_USE', message: expect.not.stringContaining('Q-2026') },
    ]);
  });

  test.each(['account', 'quote'])('keep the private fields of its %s unseen and unchanged', async (noun) => {
    const { owner, partner } = await channel();
    const id = noun === 'account' ? await partner.account() : (await partner.quote({ lines })).id;
    const setting = (customFields: unknown) => ({ id, input: { customFields } });
    await owner.mutate(`${noun}Update`, setting({ open: 'yes', margin: 'high' }));

    expect(await partner.query(noun, { id }, 'customFields')).toEqual({ customFields: { open: 'yes' } });
    expect(await partner.refusals(`${noun}Update`, setting({ margin: null }))).toEqual([
      'INVALID_INPUT input.customFields.margin',
    ]);
    await partner.mutate(`${noun}Update`, setting(null));
    expect(await owner.query(noun, { id }, 'customFields')).toEqual({ customFields: { margin: 'high' } });
  });
});

describe('what staff pin to its quote', () => {
  test('a private tag stays where it was put, and cannot be used elsewhere', async () => {
    const { owner, partner } = await channel();
    const {
      id,
      lines: [kit, cable],
    } = await partner.quote({ prospect: PROSPECT, lines: [line('KIT'), line('CABLE')] }, 'lines { id }');
    const priceTags = [{ code: 'HIDDEN' }];
    await owner.mutate('quoteLineUpdate', { id, lineId: cable.id, input: { priceTags } });

    const kept = await partner.mutate(
      'quoteLineUpdate',
      { id, lineId: cable.id, input: { quantity: 2 } },
      'quote { totalPrice }',
    );
    expect(kept.quote.totalPrice).toBe('90.00');
    const refused = ['INVALID_INPUT input.priceTags.0.code'];
    expect(await partner.refusals('quoteUpdate', { id, input: { priceTags } })).toEqual(refused);
    expect(await partner.refusals('quoteLineUpdate', { id, lineId: kit.id, input: { priceTags } })).toEqual(refused);
    expect(await partner.refusals('quoteLinesAdd', { id, lines: [line('KIT', 1, { priceTags })] })).toEqual([
      'INVALID_INPUT lines.0.priceTags.0.code',
    ]);
  });

  test('another book prices no further products', async () => {
    const { owner, partner } = await channel();
    const { id } = await partner.quote({ ...DEAL, lines });
    await owner.mutate('quoteUpdate', { id, input: { priceBookCode: 'SECRET' } });
    expect(await partner.refusals('quoteUpdate', { id, input: { name: 'Renamed' } })).toEqual([]);
    expect(await partner.refusals('quoteLinesAdd', { id, lines: [line('CABLE')] })).toEqual([
      'BUSINESS_LOGIC_ERROR id',
    ]);
  });

  test('an unpublished product cannot be added again', async () => {
    const { owner, partner } = await channel();
    const { id } = await partner.quote({ ...DEAL, lines });
    const args = { id, lines: [line('UNRELEASED')] };
    await owner.mutate('quoteLinesAdd', args);
    expect(await partner.refusals('quoteLinesAdd', args)).toEqual(['INVALID_INPUT lines.0.sku']);
  });
});
