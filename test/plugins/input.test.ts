import { beforeAll, expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import { brief } from '../support/client.js';
import { useServer } from '../support/server.js';
import { AFTER, BEFORE, setting, shop } from './support.js';

const server = useServer();
let at: Awaited<ReturnType<typeof shop>>;

beforeAll(async () => {
  const seats = line('SEAT', 5, { priceTags: [{ code: 'INTRO' }], discountPercent: 10 });
  at = await shop(server, [seats, line('PRO', 2), line('SUITE')]);
});

const TRIAL = 'logs headerObject quote { totalPrice delta { tcv } }';

async function itemsFor(changes: object[], trigger = BEFORE) {
  const input = { trigger, code: ';', amendment: at.inputOf('2025-07-01', changes) };
  return (await at.owner.mutate('pluginTry', { input }, TRIAL)).headerObject.lineItems;
}

test('an item has its prices, tags and requests, and after the calculation its change items', async () => {
  const changes = [{ updateQuantity: { ...at.sub(), quantity: 8 } }, { renew: { ...at.sub(), term: 24 } }];
  const prices = { quantity: 8, listPrice: 100, netSalesPrice: 72 };
  expect(await itemsFor(changes, AFTER)).toMatchObject([
    {
      id: '1',
      ...prices,
      product: { sku: 'SEAT', priceModel: 'PerUnit', chargeType: 'Recurring' },
      priceTags: [
        {
          code: 'INTRO',
          recordType: 'DiscountDimension',
          priceDimensionType: 'Quantity',
          priceType: 'Volume',
          active: true,
          priceTiers: [{ tierNumber: 1, startUnit: 0, endUnit: null, chargeModel: 'PerUnit', discountPercentage: 20 }],
        },
      ],
      changeRequests: [
        { changeType: 'UpdateQuantity', quantity: 3, startDate: '2025-07-01' },
        { changeType: 'Renew', renewalTerm: 24, startDate: '2026-01-01' },
      ],
      changeItems: [
        { changeType: 'UpdateQuantity', ...prices, months: 6, subtotal: 320, discountPercentage: 10, totalPrice: 288 },
        { changeType: 'Renew', endDate: '2028-01-01', listTotalPrice: 1600, discountAmount: 128, totalPrice: 1152 },
      ],
      childrenLineItems: [],
    },
  ]);
});

type Item = { product: { sku: string }; changeRequests: object[]; childrenLineItems: Item[] };

const requestsOf = (items: Item[]): string[] =>
  items.flatMap(({ product, changeRequests, childrenLineItems }) => [
    [product.sku, ...changeRequests.flatMap(Object.values).filter((value) => value !== '2025-07-01')].join(' '),
    ...requestsOf(childrenLineItems),
  ]);

const inSuite = (request: string) => ['SUITE', 'DISK', 'HELP', 'BASIC'].map((sku) => `${sku} ${request}`);

test.each<[string, () => object[], string[]]>([
  ['fewer', () => [{ updateQuantity: { ...at.sub(), delta: -2 } }], ['SEAT UpdateQuantity -2']],
  [
    'two totals',
    () => [9, 7].map((quantity) => ({ updateQuantity: { ...at.sub(), quantity } })),
    ['SEAT UpdateQuantity 4 UpdateQuantity -2'],
  ],
  ['a cancellation', () => [{ cancel: at.sub('SUITE') }], inSuite('Cancel')],
  ['a removal', () => [{ remove: at.sub() }], ['SEAT Cancel']],
  ['a discount', () => [{ adjustPrice: { ...at.sub(), discountPercent: 5 } }], ['SEAT AdjustPrice']],
  ['a dearer product', () => [{ swap: { ...at.sub('PRO'), to: line('HELP', 9) } }], ['PRO Upgrade', 'HELP Upgrade']],
  ['a cheaper one', () => [{ swap: { ...at.sub('PRO'), to: line('HELP', 8) } }], ['PRO Downgrade', 'HELP Downgrade']],
  ['a new line', () => [{ add: line('HELP') }], ['HELP Add']],
  [
    'a shorter term',
    () => [{ updateTerm: { endDate: '2025-10-01' } }],
    ['SEAT UpdateTerm -3', 'PRO UpdateTerm -3', ...inSuite('UpdateTerm -3')],
  ],
  ['more of a bundle', () => [{ updateQuantity: { ...at.sub('SUITE'), delta: 1 } }], inSuite('UpdateQuantity 1')],
  [
    'more of a child',
    () => [{ updateQuantity: { ...at.sub('DISK'), delta: 1 } }],
    inSuite('Reconfigure').with(1, 'DISK UpdateQuantity 1'),
  ],
])('the requests for %s', async (_what, changes, requests) => {
  expect(requestsOf(await itemsFor(changes()))).toEqual(requests);
});

test('a trial runs in place of the saved plugins, on a change or a quote', async () => {
  const { owner, plugin, inputOf, sub } = await shop(server);
  await plugin('Broken', BEFORE, 'throw 1');
  const code = `console.debug('lines', $$headerObject.lineItems.length, { a: [1] }); ${setting('netSalesPrice: 3')}`;
  const tried = (sample: object) => owner.mutate('pluginTry', { input: { trigger: BEFORE, code, ...sample } }, TRIAL);
  expect(await tried({ amendment: inputOf('2026-01-01', [{ renew: sub() }]) })).toMatchObject({
    logs: ['lines 1 {"a":[1]}'],
    quote: { delta: { tcv: '15.00' } },
    warnings: [],
  });
  expect(
    (await tried({ quote: { startDate: '2025-01-01', term: 12, lines: [line('PRO', 2)] } })).quote.totalPrice,
  ).toBe('72.00');
});

test('a failed trial keeps its logs, and bad samples are located', async () => {
  const code = `console.log('so far');\nnothing.here;`;
  const tried = (sample: object) =>
    at.owner.attempt('pluginTry', { input: { trigger: BEFORE, code, ...sample } }, TRIAL);
  expect(await tried({ quote: { startDate: '2025-01-01', term: 12, lines: [line('PRO')] } })).toMatchObject({
    logs: ['so far'],
    headerObject: { currency: 'USD' },
    errors: [
      {
        code: 'PLUGIN_FAILED',
        field: ['input', 'quote'],
        message: `The plugin "Trial" threw ReferenceError: 'nothing' is not defined (line 2).`,
      },
    ],
  });
  expect(brief((await tried({})).errors)).toEqual(['INVALID_INPUT input']);
  const unknown = await tried({ quote: { startDate: '2025-01-01', term: 12, lines: [line('NONE')] } });
  expect(brief(unknown.errors)).toEqual(['INVALID_INPUT input.quote.lines.0.sku']);
});
