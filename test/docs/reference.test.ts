import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { assertInputObjectType } from 'graphql';
import { expect, test } from 'vitest';
import { BUILT_IN_ROLES, permissionsOf } from '../../src/access/roles.js';
import { MAX_ACCOUNT_DEPTH } from '../../src/accounts/hierarchy.js';
import { YEARS_AHEAD } from '../../src/billing/horizon.js';
import { PREVIEW_LIMITS } from '../../src/billing/invoices/preview-invoices.js';
import { FILE_LIMITS } from '../../src/catalog-files/limits.js';
import { MAX_FIELDS, MAX_LIST_LENGTH, MAX_TEXT_LENGTH } from '../../src/catalog/custom-fields/custom-values.js';
import { MAX_BOOK_DEPTH } from '../../src/catalog/price-books/price-book.js';
import { MAX_WEBHOOKS } from '../../src/events/webhooks/webhook-type.js';
import type { InputRule } from '../../src/graphql/fields.js';
import { DEFAULT_PAGE_SIZE, REQUEST_LIMITS } from '../../src/graphql/limits.js';
import { PLUGIN_LIMITS } from '../../src/plugins/limits.js';
import { LIMITS } from '../../src/pricing/index.js';
import { MAX_WHOLE_DIGITS } from '../../src/pricing/numbers/read-decimal.js';
import { MAX_DECIMALS } from '../../src/pricing/numbers/rounding.js';
import { MAX_CHANGE_REQUESTS } from '../../src/quotes/acceptance/answer-quote.js';
import { RATE_LIMITS } from '../../src/server/rate-limits.js';
import { apiSchema } from '../../src/server/schemas.js';
import { readSettings, SETTING_NAMES } from '../../src/server/settings.js';
import { PAGES, read, tableUnder } from './pages.js';

function limitOfField(coordinate: string) {
  const [type = '', field = ''] = coordinate.split('.');
  const rule = assertInputObjectType(apiSchema.getType(type)).getFields()[field]?.extensions.rule as InputRule;
  return rule.maxItems ?? rule.maxLength;
}

test('the table of limits has the values of the source', () => {
  const [, ...rows] = tableUnder('docs/settings.md', 'Limits');
  const stated = Object.fromEntries(rows.map(([name, most = '']) => [name, Number(most.replaceAll(',', ''))]));
  const fields = Object.keys(stated).filter((name) => name.includes('.'));
  expect(stated).toEqual({
    ...REQUEST_LIMITS,
    ...LIMITS,
    ...FILE_LIMITS,
    ...RATE_LIMITS,
    ...PLUGIN_LIMITS,
    ...Object.fromEntries(fields.map((name) => [name, limitOfField(name)])),
    defaultPageSize: DEFAULT_PAGE_SIZE,
    wholeDigits: MAX_WHOLE_DIGITS,
    decimals: MAX_DECIMALS,
    webhooks: MAX_WEBHOOKS,
    changeRequests: MAX_CHANGE_REQUESTS,
    previewPeriods: PREVIEW_LIMITS.periods,
    previewLines: PREVIEW_LIMITS.lines,
    yearsAhead: YEARS_AHEAD,
    bookDepth: MAX_BOOK_DEPTH,
    accountDepth: MAX_ACCOUNT_DEPTH,
    customFields: MAX_FIELDS,
    customTextLength: MAX_TEXT_LENGTH,
    customListItems: MAX_LIST_LENGTH,
  });
});

test('the table of settings and .env.example have every setting, with its default', () => {
  const expected = new Set<string>();
  const defaults = readSettings({});
  const [, ...rows] = tableUnder('docs/settings.md', 'Settings');
  for (const name of SETTING_NAMES) {
    expected.add(`${name}=${Object(defaults)[name] ?? ''}`);
  }
  expect(new Set(rows.map(([name, value]) => `${name}=${value}`))).toEqual(expected);
  expect(new Set(read('.env.example').match(/[A-Z_]+=.*/g))).toEqual(expected);
});

test('the table of roles grants what the source does', () => {
  const [[, ...roles] = [], ...rows] = tableUnder('docs/api.md', 'Roles');
  expect(roles.toSorted()).toEqual(BUILT_IN_ROLES.toSorted());
  roles.forEach((role, i) => {
    const stated = rows.filter((row) => row[i + 1]).map(([permission]) => permission);
    expect(new Set(['self:read', ...stated]), role).toEqual(permissionsOf([role], false));
  });
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file: string) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      ?.map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  for (const [link, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
    const file = path ? join(dirname(page), path) : page;
    expect(existsSync(file), link).toBe(true);
    if (anchor) expect(anchorsOf(file), link).toContain(anchor);
  }
});
