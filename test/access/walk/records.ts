import { bill, close, pay } from '../../support/billing.js';
import { discountTag, line, monthly, oneTime } from '../../support/catalog.js';
import type { Client } from '../../support/client.js';
import { items, rate } from '../../support/offerings.js';

const YEAR = { startDate: '2026-01-01', term: 12, billingPeriod: 'MONTHLY' };

/** An item of each kind, with codes that start with `prefix` and texts that hold `mark`. Partners see it only if it is open. */
export async function addCatalog(owner: Client, prefix: string, mark: string, { open }: { open: boolean }) {
  const code = (name: string) => `${prefix}-${name}`;
  const named = { name: mark, description: mark };
  const seat = { ...named, taxCode: code('TAX'), featureCodes: [code('FEATURE')], priceTagCodes: [code('TAG')] };
  const attributes = [{ name: 'tier', value: mark }];
  await owner.catalog({
    units: [{ name: code('Unit'), quantityDimension: mark }],
    customFields: ['account', 'quote'].map((on) => ({
      code: `${on}.${prefix}`,
      type: 'TEXT',
      label: mark,
      public: open,
    })),
    features: [{ code: code('FEATURE'), ...named }],
    priceBooks: [{ code: code('BOOK'), parentCode: 'DEFAULT', ...named }],
    priceTags: [discountTag(code('TAG'), 10, { ...named, public: open })],
    taxRates: [{ taxCode: code('TAX'), country: 'FR', percent: 20, name: mark }],
    products: [
      monthly(code('SEAT'), [10, { listPrice: 9, attributes }, { listPrice: 8, priceBookCode: code('BOOK') }], seat),
      monthly(code('CALLS'), 1, { ...named, priceModel: 'USAGE', meters: [{ name: 'calls' }] }),
      monthly(code('SUITE'), 100, { ...named, options: [{ sku: code('SEAT'), required: true }] }),
      oneTime(code('KIT'), 50, named),
    ],
    relationships: [
      {
        ...{ code: code('NEEDS'), description: mark, type: 'REQUIRES', scope: 'QUOTE', level: 'WARNING' },
        ...{ base: { skus: [code('SUITE')] }, target: { skus: [code('KIT')] } },
      },
    ],
    offerings: [
      {
        code: code('PLAN'),
        ...named,
        items: items({ [code('SEAT')]: 5 }),
        rates: [rate('USD', { [code('SEAT')]: 7 })],
      },
    ],
  });
  if (!open) return;
  await owner.publish(...['SEAT', 'CALLS', 'SUITE', 'KIT'].map(code));
  await owner.mutate('offeringsPublish', { codes: [code('PLAN')] });
}

/** What only the staff of a tenant has. */
export async function addSettings(owner: Client, prefix: string, mark: string) {
  const create = (field: string, input: object) => owner.mutate(field, { input });
  await create('apiKeyCreate', { name: mark, roles: ['VIEWER'] });
  await create('userInvite', { name: mark, email: `${mark}@example.com`, roles: ['SALES_REP'] });
  await create('billingEntityCreate', { code: `${prefix}-ENTITY`, legalName: mark });
  await create('approvalRuleCreate', { name: mark, type: 'DISCOUNT_PCT', threshold: 15, role: 'APPROVER' });
  await create('pluginCreate', { name: mark, trigger: 'AFTER_CALCULATION', code: 'void 0;', active: false });
  // No job runs in these tests, so its deliveries stay in the queue.
  await create('webhookCreate', { url: `https://hooks.example/${mark}`, events: ['CONTRACT_CREATED'] });
}

/** A seller's customer with a parent, a quote in each of several states, and a contract. */
async function addDeals(seller: Client, staff: Client, prefix: string, mark: string) {
  const contact = { name: mark, email: `${mark}@example.com` };
  const parentId = await seller.account({ name: `${mark} group` });
  const accountId = await seller.account({ ...contact, parentId, country: 'FR' });
  const lines = [line(`${prefix}-SUITE`, 2, { description: mark }), line(`${prefix}-CALLS`)];
  const offerings = [{ offeringCode: `${prefix}-PLAN`, rateCode: 'USD' }];
  const quote = async (more: object) => (await seller.quote({ ...YEAR, name: mark, contact, lines, ...more })).id;

  const parts = 'lines { id priceId offering { id } }';
  const draft = await seller.quote({ ...YEAR, name: mark, accountId, lines, offerings }, parts);
  await seller.mutate('quoteSubmit', { id: await quote({ accountId, discountPercent: 20 }) });
  const revised = await quote({ prospect: { ...contact, company: mark } });
  await seller.mutate('quoteSubmit', { id: revised });
  await seller.mutate('quoteUpdate', { id: revised, input: { term: 24 } });
  const contract = await close(staff, await quote({ accountId, offerings }));
  const subscription = (name: string) => contract.subscriptions.find(({ sku }) => sku === `${prefix}-${name}`).id;
  return { accountId, draft, contract, subscription };
}

/** What the staff goes on to do with a seller's customer. */
async function addAftermath(staff: Client, deals: Awaited<ReturnType<typeof addDeals>>, mark: string) {
  const { accountId, draft, contract, subscription } = deals;
  const usage = { id: mark + accountId, subscriptionId: subscription('CALLS'), quantity: 3 };
  await staff.mutate('usageRecord', { events: [{ ...usage, occurredAt: '2026-01-15T00:00:00Z' }] });
  const { invoices } = await bill(staff, '2026-03-01', accountId);
  await pay(staff, invoices[0], 1);
  const credit = { accountId, invoiceId: invoices[0].id, type: 'SERVICE', amount: 1, reason: mark };
  await staff.mutate('creditIssue', { input: credit });
  await staff.mutate('quoteTemplateCreate', { input: { name: mark + accountId, quoteId: draft.id } });
  const changes = [{ updateQuantity: { subscriptionId: subscription('SUITE'), delta: 1 } }];
  const input = { contractId: contract.id, name: mark, effectiveDate: '2026-06-01', changes };
  await staff.mutate('contractAmend', { input });
  const { quote } = await staff.mutate('amendmentCreate', { input }, 'quote { id amendment { changes { id } } }');
  return { ...deals, invoice: invoices[0], amendment: quote };
}

export async function addBusiness(seller: Client, staff: Client, prefix: string, mark: string) {
  return addAftermath(staff, await addDeals(seller, staff, prefix, mark), mark);
}
