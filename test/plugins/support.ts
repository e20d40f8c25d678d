import { sell } from '../support/billing.js';
import { discountTag, line, monthly, yearly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import type { TestServer } from '../support/server.js';

export const BEFORE = 'BEFORE_CALCULATION';
export const AFTER = 'AFTER_CALCULATION';
export const NEW_QUOTE = { type: 'NEW_QUOTE' };

export const LINE = `sku listTotalPrice systemDiscountAmount subtotal discountAmount totalPrice
  segments { startDate totalPrice } waterfall { stage description amount runningTotal }`;
const QUOTE = `id delta { tcv arr } lines { ${LINE} children { ${LINE} } }`;

export const forEachItem = (body: string) => `for (const item of $$headerObject.lineItems) { ${body} }`;
/** Code that gives each top-level item these fields before the calculation. */
export const setting = (fields: string) => forEachItem(`$$updatedLineItems.push({ id: item.id, ${fields} });`);
/** Code that gives each change item, called `part`, these fields after it. */
export const overriding = (fields: string) =>
  forEachItem(
    `$$updatedLineItemPrices.push({ id: item.id, changeItems: item.changeItems.map((part) => ({ ${fields} })) });`,
  );

export function tagOf(priceTiers: object[], more = {}) {
  const tag = { recordType: 'DiscountDimension', priceDimensionType: 'Quantity', priceType: 'Tiered', active: true };
  return JSON.stringify({ ...tag, priceTiers, ...more });
}

export const TEN_OFF = tagOf([{ tierNumber: 1, startUnit: 0, chargeModel: 'PerUnit', discountPercentage: 10 }]);

export async function addPlugin(owner: Client, name: string, trigger: string, code: string, more = {}) {
  const input = { name, trigger, code, ...more };
  return (await owner.mutate('pluginCreate', { input }, 'plugin { id }')).plugin.id as string;
}

/** A tenant with a contract for 2025. By default: 5 seats at 100 a year, less a tag of 20%, so 400. */
export async function shop(server: TestServer, lines = [line('SEAT', 5, { priceTags: [{ code: 'INTRO' }] })]) {
  const owner = await server.newTenant();
  await owner.catalog({
    priceTags: [discountTag('INTRO', 20)],
    products: [
      yearly('SEAT', 100),
      monthly('BASIC', 10),
      monthly('PRO', 30),
      monthly('DISK', 5),
      monthly('HELP', 7),
      monthly('SUITE', 50, {
        options: [
          { sku: 'DISK', required: true },
          { sku: 'HELP', required: true },
          { sku: 'BASIC', bundled: true },
        ],
      }),
    ],
  });
  const contract = await sell(owner, { lines });
  const sub = (sku = lines[0]!.sku) => ({
    subscriptionId: contract.subscriptions.find((each: { sku: string }) => each.sku === sku).id,
  });
  const inputOf = (effectiveDate: string, changes: object[]) => ({ contractId: contract.id, effectiveDate, changes });
  const amend = (effectiveDate: string, ...changes: object[]) =>
    owner.attempt('amendmentCreate', { input: inputOf(effectiveDate, changes) }, `quote { ${QUOTE} }`);
  return {
    owner,
    contract,
    sub,
    inputOf,
    amend,
    plugin: (name: string, trigger: string, code: string, more = {}) => addPlugin(owner, name, trigger, code, more),
    /** For 2026. */
    renew: () => amend('2026-01-01', { renew: { ...sub(), term: 12 } }),
  };
}

export const messagesOf = (notices: { message: string }[]) => notices.map(({ message }) => message);

export const rowsOf = ({ waterfall }: { waterfall: { stage: string; amount: string }[] }) =>
  waterfall.map(({ stage, amount }) => `${stage} ${amount}`);
