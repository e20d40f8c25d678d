import { parse, print, TypeInfo, visit, visitWithTypeInfo } from 'graphql';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiSchema } from '../../src/server/schemas.js';

const FOLDER = 'src/console';

test('every mutation that can take an idempotency key passes the one that useAction fills', () => {
  const passed: [string, string | undefined][] = [];
  for (const file of readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.graphql')) continue;
    const types = new TypeInfo(apiSchema);
    const visitor = visitWithTypeInfo(types, {
      Field(field) {
        if (!types.getFieldDef()?.args.some(({ name }) => name === 'idempotencyKey')) return;
        const given = field.arguments?.find(({ name }) => name.value === 'idempotencyKey');
        passed.push([`${file} ${field.name.value}`, given && print(given.value)]);
      },
    });
    visit(parse(readFileSync(join(FOLDER, file), 'utf8')), visitor);
  }
  expect(passed).toContainEqual([`${join('areas', 'accounts', 'accounts.graphql')} accountCreate`, '$idempotencyKey']);
  expect(passed.filter(([, value]) => value !== '$idempotencyKey')).toEqual([]);
});
