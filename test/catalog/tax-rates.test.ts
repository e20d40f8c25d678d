import { expect, test } from 'vitest';
import type { Client } from '../support/client.js';
import { idOf, importErrors, listed, useTenant } from './support.js';

let api: Client;
useTenant((owner) => (api = owner));

const CALIFORNIA = { taxCode: 'STD', country: 'US', region: 'CA', percent: 7.25 };

test('a rate is known by its code and place, whatever the case of the region', async () => {
  await api.catalog({
    taxRates: [CALIFORNIA, { taxCode: 'STD', country: 'US', percent: 5 }, { taxCode: 'STD', percent: 0 }],
  });
  await api.catalog({ taxRates: [{ ...CALIFORNIA, region: 'ca', percent: 8 }] });
  expect(await listed(api, 'taxRates', {}, 'code')).toEqual(['STD@*', 'STD@US', 'STD@US-CA']);
  expect(await listed(api, 'taxRates', {}, 'percent')).toEqual(['0', '5', '8']);
});

test('one is created once, then updated and deleted', async () => {
  await api.mutate('taxRateCreate', { input: CALIFORNIA });
  expect((await api.attempt('taxRateCreate', { input: CALIFORNIA })).errors).toMatchObject([
    { code: 'ALREADY_EXISTS' },
  ]);
  const id = await idOf(api, 'taxRate', { code: 'STD@US-CA' });
  const { taxRate } = await api.mutate('taxRateUpdate', { id, input: { percent: 9 } }, 'taxRate { region percent }');
  expect(taxRate).toEqual({ region: 'CA', percent: '9' });
  await api.mutate('taxRateDelete', { id });
  expect(await listed(api, 'taxRates', {}, 'code')).toEqual([]);
});

test.each([
  [{ percent: -1 }, 'INVALID_INPUT input.taxRates.0.percent'],
  [{ percent: 101 }, 'INVALID_INPUT input.taxRates.0.percent'],
  [{ country: 'UK' }, 'INVALID_INPUT input.taxRates.0.country'],
  [{ country: null }, 'MISSING_PARAMETER input.taxRates.0.country'],
])('%j is refused', async (more, error) => {
  expect(await importErrors(api, { taxRates: [{ ...CALIFORNIA, ...more }] })).toEqual([error]);
});
