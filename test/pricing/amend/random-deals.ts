// Random contracts and changes, for the engine's property tests and those through HTTP.
import fc from 'fast-check';
import { addDays } from '../../../src/pricing/index.js';

export const SKUS = ['FLAT', 'STEPS', 'YEARLY', 'DAILY', 'SUITE', 'CARE', 'SETUP', 'TRY'];

export const day = fc.integer({ min: 0, max: 560 }).map((days) => addDays('2025-01-01', days));
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const quantity = fc.integer({ min: 1, max: 40 });
const percent = fc.constantFrom('0', '7.5', '12.345', '33.33', '100');
const billingPeriod = fc.constantFrom('MONTHLY', 'QUARTERLY', 'SEMI_ANNUAL', 'ANNUAL');

export const anyLine = fc
  .record({
    sku: fc.constantFrom(...SKUS),
    quantity,
    discountPercent: sometimes(percent),
    billingPeriod: sometimes(billingPeriod),
    billingTiming: sometimes(fc.constantFrom('IN_ADVANCE', 'IN_ARREARS')),
    priceTags: sometimes(fc.subarray([{ code: 'RAMP' }, { code: 'LONG' }, { code: 'EARLY' }])),
  })
  .map((line) => (line.sku === 'TRY' ? { ...line, freeTrial: true } : line));

export const anyHeader = fc
  .record({
    startDate: fc.constantFrom('2025-01-01', '2025-01-15', '2025-01-31'),
    term: fc.constantFrom(7, 12, 18, null),
    billingDay: sometimes(fc.constantFrom(1, 10, 31)),
    billingPeriod,
  })
  .map((header) => ({ ...header, evergreen: header.term === null }));

/** `target` picks a subscription by its position. */
export const anyChange = fc.oneof(
  ...Object.entries({
    ADD: { line: anyLine },
    UPDATE_QUANTITY: { quantity },
    ADJUST_PRICE: { discountPercent: percent },
    SWAP: { line: anyLine },
    RECONFIGURE: { quantity },
    CANCEL: {},
    REMOVE: {},
    UPDATE_TERM: { endDate: day },
    COTERM: {},
    RENEW: { term: fc.constantFrom(1, 5, 12), upliftPercent: sometimes(fc.constant('3.3')) },
    CONVERT_TRIAL: {},
  }).map(([type, fields]) => fc.record({ type: fc.constant(type), target: fc.nat(20), ...fields })),
);

export const anyStory = fc.record({
  header: anyHeader,
  lines: fc.array(anyLine, { minLength: 1, maxLength: 4 }),
  amendments: fc.array(
    fc.record({
      runOn: sometimes(day),
      effectiveDate: day,
      changes: fc.array(anyChange, { minLength: 1, maxLength: 2 }),
    }),
    {
      minLength: 2,
      maxLength: 7,
    },
  ),
});
