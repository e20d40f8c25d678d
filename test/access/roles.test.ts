import { expect, test } from 'vitest';
import { BUILT_IN_ROLES } from '../../src/access/roles.js';
import { apiSchema } from '../../src/server/schemas.js';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { errorCodes } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { leastInput, rootFields } from './root-fields.js';

const server = useServer();

const ITEMS = [
  'unit',
  'priceBook',
  'priceTag',
  'feature',
  'customField',
  'product',
  'price',
  'option',
  'relationship',
  'taxRate',
  'offering',
];
const changesTo = (noun: string) => [`${noun}Create`, `${noun}Update`, `${noun}Delete`];

const ADMINS = ['OWNER', 'ADMIN'];
const STAFF = [...ADMINS, 'SALES_REP', 'APPROVER', 'BILLING', 'VIEWER'];
const CUSTOM = 'LEGAL';

/** Who may call what. It is written out, so that a new root field or grant has to be decided here too. */
const TABLE = [
  { roles: [...BUILT_IN_ROLES, CUSTOM], fields: ['viewer', 'passwordChange'] },
  {
    roles: [...STAFF, 'CATALOG_MANAGER', 'CHECKOUT', 'PARTNER'],
    fields: ['publishedProduct', 'publishedProducts', 'publishedOffering', 'publishedOfferings'],
  },
  {
    roles: [...STAFF, 'CATALOG_MANAGER'],
    fields: [...ITEMS.flatMap((noun) => [noun, `${noun}s`]), 'formulaTry', 'priceCurve'],
  },
  {
    roles: [...ADMINS, 'CATALOG_MANAGER'],
    fields: [
      ...ITEMS.flatMap(changesTo),
      ...['catalogImport', 'productsPublish', 'productsUnpublish', 'offeringsPublish', 'offeringsUnpublish'],
      ...['offeringClone', 'offeringRateSave', 'offeringRateRemove', 'servicePlansImport'],
    ],
  },
  { roles: [...STAFF, 'CHECKOUT', 'PARTNER'], fields: ['account', 'accounts'] },
  { roles: [...ADMINS, 'SALES_REP', 'BILLING', 'CHECKOUT', 'PARTNER'], fields: ['accountCreate', 'accountUpdate'] },
  { roles: [...ADMINS, 'SALES_REP', 'BILLING', 'PARTNER'], fields: ['accountDelete'] },
  { roles: [...ADMINS, 'CHECKOUT'], fields: ['checkoutCreate', 'checkoutAmend', 'checkoutSubscriptions'] },
  { roles: [...STAFF, 'CATALOG_MANAGER', 'PARTNER'], fields: ['quotePreview', 'invoicePreview'] },
  { roles: [...STAFF, 'PARTNER'], fields: ['quote', 'quotes', 'quoteTotals', 'contract', 'contracts'] },
  {
    roles: [...ADMINS, 'SALES_REP', 'PARTNER'],
    fields: [
      ...changesTo('quote'),
      ...['quoteClone', 'quoteReprice', 'quoteLinesAdd', 'quoteLineUpdate', 'quoteLineRemove', 'quoteLinesReorder'],
      ...['quoteReplace', 'quoteOfferingAdd', 'quoteOfferingUpdate', 'quoteOfferingRemove'],
      ...['quoteSubmit', 'quoteRecall', 'quoteSend', 'quoteResend', 'quoteLinkCreate', 'quoteExpire', 'quoteDecline'],
    ],
  },
  // Only staff can vouch for a signature made elsewhere, and templates may hold what a partner must not see.
  {
    roles: [...ADMINS, 'SALES_REP'],
    fields: ['quoteAccept', 'quoteConvert', ...changesTo('quoteTemplate'), 'quoteCreateFromTemplate'],
  },
  { roles: [...STAFF, 'PARTNER'], fields: ['amendmentPreview'] },
  {
    roles: [...ADMINS, 'SALES_REP', 'PARTNER'],
    fields: ['amendmentCreate', 'amendmentUpdate', 'amendmentLineUpdate', 'amendmentRevert', 'amendmentRebase'],
  },
  { roles: [...ADMINS, 'SALES_REP'], fields: ['amendmentProcess', 'contractAmend'] },
  // The roles that an approval rule may name. Each sees and decides only the steps that name it.
  {
    roles: [...ADMINS, 'APPROVER', 'SALES_REP', 'BILLING', 'CATALOG_MANAGER', CUSTOM],
    fields: ['pendingApprovals', 'quoteApprove', 'quoteReject'],
  },
  { roles: ['OWNER'], fields: ['quoteOverride'] },
  {
    roles: STAFF,
    fields: [
      ...['approvalRule', 'quoteTemplate', 'billGroup', 'invoice', 'credit'].flatMap((noun) => [noun, `${noun}s`]),
      ...['billingEntity', 'billingEntities', 'usageReport', 'accountUsageReport'],
    ],
  },
  {
    roles: [...ADMINS, 'BILLING'],
    fields: [
      ...changesTo('billGroup'),
      ...['contractRegroup', 'billingRun', 'usageReprice', 'invoiceCancel', 'invoiceRebill'],
      ...['paymentRecord', 'invoiceCollect', 'collectionResolve'],
      ...['creditIssue', 'creditApply', 'creditReverse', 'creditExpire'],
    ],
  },
  { roles: [...ADMINS, 'BILLING', 'METERING'], fields: ['usageRecord'] },
  {
    roles: ADMINS,
    fields: [
      ...['approvalRule', 'billingEntity', 'webhook'].flatMap(changesTo),
      ...['webhook', 'webhooks', 'webhookDeliveries', 'webhookRedeliver', 'auditEntries'],
    ],
  },
  { roles: STAFF, fields: ['plugin', 'plugins'] },
  { roles: ADMINS, fields: [...changesTo('plugin'), 'pluginTry'] },
  { roles: ADMINS, fields: ['apiKeys', 'apiKeyCreate', 'apiKeyRevoke', 'tenantUpdate'] },
  {
    roles: ADMINS,
    fields: [
      'user',
      'users',
      'userInvite',
      'userUpdate',
      'userDisable',
      'userEnable',
      'userLinkCreate',
      'userSessionsRevoke',
    ],
  },
  { roles: [], fields: ['tenants', 'tenantCreate'] },
];

async function allowedFields(client: Client) {
  const allowed: string[] = [];
  for (const { name, args } of rootFields(apiSchema)) {
    const codes = errorCodes(await client.call(name, leastInput(args), '__typename'));
    expect(['FORBIDDEN', 'INVALID_INPUT', 'MISSING_PARAMETER', 'NOT_FOUND'], name).toEqual(
      expect.arrayContaining(codes),
    );
    if (!codes.includes('FORBIDDEN')) allowed.push(name);
  }
  return allowed.sort();
}

const grantedTo = (...held: string[]) =>
  TABLE.flatMap(({ roles, fields }) => (held.some((role) => roles.includes(role)) ? fields : [])).sort();

test('the table has every root field, and the operator may call them all', async () => {
  expect(await allowedFields(server.operator)).toEqual(TABLE.flatMap(({ fields }) => fields).sort());
});

test.each([...BUILT_IN_ROLES, CUSTOM])('%s may call what the table says, and nothing else', async (role) => {
  expect(await allowedFields(await (await server.newTenant()).as(role))).toEqual(grantedTo(role));
});

test('the roles of one key add up', async () => {
  const roles = ['CATALOG_MANAGER', 'CHECKOUT'];
  expect(await allowedFields(await (await server.newTenant()).as(roles))).toEqual(grantedTo(...roles));
});

test('a refusal says what was missing and which roles have it', async () => {
  const viewer = await (await server.newTenant()).as('VIEWER');
  const message = async (field: string, args = {}) => (await viewer.call(field, args, '__typename')).errors[0].message;
  expect(await message('productsPublish', { skus: [] })).toBe(
    'productsPublish needs the catalog:write permission, which this key lacks. Use a key with one of these roles: OWNER, ADMIN, CATALOG_MANAGER.',
  );
  expect(await message('tenants')).toBe(
    "tenants needs the tenants:manage permission, which this key lacks. Use the operator's key.",
  );
});

test('a preview does not show an account to a role that cannot read accounts', async () => {
  const owner = await server.newTenant();
  await owner.products(monthly('SEAT', 10));
  const input = { accountId: await owner.account(), startDate: '2025-01-01', term: 12, lines: [line('SEAT')] };
  const body = await (
    await owner.as('CATALOG_MANAGER')
  ).call('quotePreview', { input }, 'quote { totalPrice account { name } }');
  expect([body.data.result.quote, errorCodes(body)]).toEqual([{ totalPrice: '120.00', account: null }, ['FORBIDDEN']]);
});
