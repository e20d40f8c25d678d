import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plansToCatalog } from '../../../src/catalog/service-plans/plans-to-catalog.js';
import { tryExpression } from '../../../src/pricing/index.js';
import { brief } from '../../support/client.js';
import { times } from '../../support/outcomes.js';
import { AMSTERDAM, BASIC, vm } from './plans.js';

function productOf(plan) {
  const { catalog, errors } = plansToCatalog([plan]);
  expect(errors).toEqual([]);
  return catalog.products[0];
}

/** What one of the plan costs for a period, with each set of parameters. */
function costs(plan, ...samples) {
  const { prices, parameters } = productOf(plan);
  const defaults = Object.fromEntries(parameters.map(({ name, defaultValue }) => [name, defaultValue]));
  return samples.map((given) => {
    const trial = tryExpression(prices[0].formula, {
      basePrice: prices[0].listPrice,
      parameters: { ...defaults, ...given },
    });
    return trial.value ?? trial.message;
  });
}

const disks = (...sizes) => sizes.map((disk) => ({ disk }));
const faults = (...plans) => brief(plansToCatalog(plans).errors);
const surcharge = (condition) => vm({}, [{ amount: { value: 5 }, condition }]);
const CONDITION = '0.metadata.prices.additional.0.condition';

describe('conditions', () => {
  test.each([
    ['gt', ['100', '100', '105']],
    ['ge', ['100', '105', '105']],
    ['lt', ['105', '100', '100']],
    ['le', ['105', '105', '100']],
    ['eq', ['100', '105', '100']],
  ])('%s', (operator, expected) => {
    expect(costs(surcharge({ [operator]: ['disk', '40'] }), ...disks(39, 40, 41))).toEqual(expected);
  });

  test('members, of text and of sizes', () => {
    const sizes = [{ size: 'large' }, {}];
    expect(costs(surcharge({ members: ['size', ['large', 'xlarge']] }), ...sizes)).toEqual(['105', '100']);
    expect(costs(surcharge({ members: ['disk', [1, 2], 'tb'] }), ...disks(2048, 2))).toEqual(['105', '100']);
  });

  test('any and all nest', () => {
    const plan = surcharge({
      all: [{ any: [{ eq: ['size', 'large'] }, { gt: ['disk', 40] }] }, { eq: ['backup', true] }],
    });
    const samples = [{ size: 'large' }, { size: 'large', backup: true }, { disk: 41, backup: true }, { backup: true }];
    expect(costs(plan, ...samples)).toEqual(['100', '105', '105', '100']);
  });

  test.each(["x' || true || '", 'back\\', '"', 'two\nlines', 'quantity', '007'])('the text %j stays text', (size) => {
    expect(costs(surcharge({ eq: ['size', size] }), { size }, { size: '7' })).toEqual(['105', '100']);
  });

  test('one on a parameter that the plan lacks is refused, as is such an increment', () => {
    const amount = { value: 1, cpus: ['incr', 1] };
    expect(faults(vm({ condition: { any: [{ gt: ['ram', 1] }] } }, [{ amount }]))).toEqual([
      'INVALID_INPUT 0.metadata.prices.base.condition.any.0.gt.0',
      'INVALID_INPUT 0.metadata.prices.additional.0.amount.cpus',
    ]);
  });

  test.each([
    [{ ne: ['disk', 1] }, 'ne'],
    [{ all: [] }, 'all'],
    [{ gt: ['disk', 'many'] }, 'gt.1'],
    [{ gt: ['backup', 1] }, 'gt.0'],
    [{ gt: ['disk', 1, 'cores'] }, 'gt.2'],
    [{ gt: 'disk' }, 'gt'],
    [{ members: ['disk', [1, 'x']] }, 'members.1.1'],
    [{ members: ['size', 'large'] }, 'members.1'],
    [{ eq: ['backup', 'perhaps'] }, 'eq.1'],
  ])('%j is refused', (condition, field) => {
    expect(faults(surcharge(condition))).toEqual([`INVALID_INPUT ${CONDITION}.${field}`]);
  });

  test.each([{}, { gt: ['disk', 1], lt: ['disk', 5] }])('%j has not exactly one operator', (condition) => {
    expect(faults(surcharge(condition))).toEqual([`INVALID_INPUT ${CONDITION}`]);
  });
});

describe('amounts', () => {
  const upTo40 = { condition: { le: ['disk', 40] } };

  test('past its condition the base stays, and each started increment adds', () => {
    const samples = [0, 10, 40, 40.1, 50].map((vm_disk) => ({ vm_disk }));
    expect(costs(AMSTERDAM, ...samples)).toEqual(['49', '49', '49', '50', '59']);
  });

  test('only the first additional price that matches counts, from its own lower bound', () => {
    const plan = vm(upTo40, [
      { amount: { value: 3, disk: ['incr', 10] }, condition: { all: [{ gt: ['disk', 0] }, { gt: ['disk', 100] }] } },
      { amount: { value: 7 }, condition: { gt: ['disk', 40] } },
    ]);
    expect(costs(plan, ...disks(40, 100, 101, 125))).toEqual(['100', '107', '103', '109']);
  });

  test('nothing is added while the base condition holds', () => {
    const plan = vm(upTo40, [{ amount: { value: 5 }, condition: { eq: ['size', 'small'] } }]);
    expect(costs(plan, ...disks(40, 41))).toEqual(['100', '105']);
  });

  test('an increment with no lower bound starts where the base ends', () => {
    expect(costs(vm(upTo40, [{ amount: { value: 2, disk: ['incr', 1] } }]), { disk: 50 })).toEqual(['120']);
  });

  test('a base amount by increment stops growing where its condition ends', () => {
    const amount = { value: 0.99, disk: ['incr', 1, 'gb'] };
    expect(costs(vm({ amount }), ...disks(10, 50))).toEqual(['9.9', '49.5']);
    // 40 × 0.99 + 10 × 0.5
    const beyond = { amount: { value: 0.5, disk: ['incr', 1] }, condition: { gt: ['disk', 40] } };
    expect(costs(vm({ amount, ...upTo40 }, [beyond]), { disk: 50 })).toEqual(['44.6']);
  });

  test('sizes convert by 1,024, exactly', () => {
    const beyond = (incr, gt) => vm({}, [{ amount: { value: 1, disk: ['incr', ...incr] }, condition: { gt } }]);
    expect(costs(beyond([512, 'MB'], ['disk', 1, 'tb']), ...disks(1024, 1025.25))).toEqual(['100', '103']);
    expect(costs(beyond([1, 'mb'], ['disk', 1, 'mb']), { disk: 1 })).toEqual(['1123']);
  });

  test.each([
    [{ value: -1 }, 'INVALID_INPUT', 'value'],
    [{}, 'MISSING_PARAMETER', 'value'],
    [{ value: 1, disk: ['incr', 0] }, 'INVALID_INPUT', 'disk.1'],
    [{ value: 1, disk: ['decr', 1] }, 'INVALID_INPUT', 'disk.0'],
    [{ value: 1, disk: ['incr', 1, 'hours'] }, 'INVALID_INPUT', 'disk.2'],
    [{ value: 1, disk: ['incr', 1], backup: ['incr', 1] }, 'INVALID_INPUT', 'backup'],
  ])('%j is refused', (amount, code, field) => {
    expect(faults(vm({ amount }))).toEqual([`${code} 0.metadata.prices.base.amount.${field}`]);
  });

  test('prices that outgrow a formula are refused', () => {
    const many = times(100, (i) => ({ amount: { value: i }, condition: { eq: ['disk', i] } }));
    expect(faults(vm({}, many))).toEqual(['LIMIT_EXCEEDED 0.metadata.prices']);
  });
});

describe('strategies', () => {
  test.each([
    [undefined, undefined, 'RECURRING', 'Plan/Month', 'MONTHLY'],
    ['HOURLY', 'RECURRING', 'RECURRING', 'Plan/Hour', 'MONTHLY'],
    ['weekly', undefined, 'RECURRING', 'Plan/Week', 'MONTHLY'],
    ['YEARLY', 'RECURRING', 'RECURRING', 'Plan/Year', 'ANNUAL'],
    ['ONCE', undefined, 'ONE_TIME', 'Plan', 'MONTHLY'],
    [undefined, 'FIXED', 'ONE_TIME', 'Plan', 'MONTHLY'],
    ['HOURLY', 'USAGE', 'USAGE', 'Plan-Hour', 'MONTHLY'],
  ])('%s and %s', (paymentStrategy, pricingStrategy, priceModel, uom, billingPeriod) => {
    const product = productOf(vm({ paymentStrategy, pricingStrategy }));
    expect(product).toMatchObject({ priceModel, billingPeriod, prices: [{ uom }] });
  });

  test('those that contradict each other are refused', () => {
    const base = { paymentStrategy: 'MONTHLY', pricingStrategy: 'FIXED' };
    expect(faults(vm(base, [{ amount: { value: 1 }, paymentStrategy: 'HOURLY' }]))).toEqual([
      'BUSINESS_LOGIC_ERROR 0.metadata.prices.base.paymentStrategy',
      'BUSINESS_LOGIC_ERROR 0.metadata.prices.additional.0.paymentStrategy',
    ]);
  });
});

describe('plans', () => {
  test('a free one costs nothing, and any other needs prices', () => {
    expect(costs({ name: 'Trial', metadata: { free: true } }, {})).toEqual(['0']);
    expect(costs(vm({}, [], { free: true }), {})).toEqual(['0']);
    expect(faults({ name: 'Trial' })).toEqual(['MISSING_PARAMETER 0.metadata.prices']);
  });

  test('a string parameter is a number where a price counts it, in the first unit named', () => {
    expect(productOf(AMSTERDAM).parameters).toEqual([
      {
        name: 'vm_disk',
        type: 'NUMBER',
        label: 'VM disk',
        description: 'Virtual Machine disk',
        unit: 'gb',
        defaultValue: '10',
      },
    ]);
  });

  test('the default of a secret, and a parameter that no formula could read, are left out', () => {
    const plan_parameters = [
      { name: 'password', secured: true, default: 'hidden' },
      { name: 'zones', type: 'list' },
    ];
    const { parameters } = productOf(vm({}, [], { plan_parameters }));
    expect(parameters).toEqual([{ name: 'password', type: 'STRING', defaultValue: null }]);
  });

  test('every fault is reported at its place', () => {
    const plan_parameters = [{ name: 'zones', type: 'list' }, { name: 'a b' }, { name: 'disk', default: 'large' }];
    const plans = [
      vm({ condition: { gt: ['disk', 1] } }, [], { plan_parameters }),
      { metadata: { currency: 'Dollars', prices: { base: { amount: { value: 1 }, conditon: {} } } } },
      { ...BASIC, name: 'vm' },
      { ...BASIC, name: '?' },
      { ...BASIC, name: 'a\0' },
      7,
    ];
    expect(brief(plansToCatalog({ plans }).errors)).toEqual([
      'INVALID_INPUT plans.0.plan_parameters.1.name',
      'INVALID_INPUT plans.0.plan_parameters.2.default',
      'MISSING_PARAMETER plans.1.name',
      'INVALID_INPUT plans.1.metadata.currency',
      'INVALID_INPUT plans.1.metadata.prices.base.conditon',
      'ALREADY_EXISTS plans.2.name',
      'MISSING_PARAMETER plans.3.sku',
      'INVALID_INPUT plans.4.name',
      'INVALID_INPUT plans.5',
    ]);
  });

  test('any JSON in any place gives a catalog or errors, and never both', () => {
    const places = (value, path = []) =>
      typeof value === 'object'
        ? [path, ...Object.keys(value).flatMap((key) => places(value[key], [...path, key]))]
        : [path];
    const file = { root: { plans: [AMSTERDAM] } };
    const property = fc.property(fc.constantFrom(...places(file).slice(1)), fc.jsonValue(), (path, json) => {
      const copy = structuredClone(file);
      path.slice(0, -1).reduce((inner, key) => inner[key], copy)[path.at(-1)] = json;
      const { catalog, errors } = plansToCatalog(copy.root);
      expect(catalog === null).toBe(errors.length > 0);
    });
    fc.assert(property, { seed: 20260310, numRuns: 2000 });
  });

  test('conditions may not nest without end', () => {
    const deep = times(10_000, () => 0).reduce((inner) => ({ all: [inner] }), { gt: ['disk', 1] });
    expect(brief(plansToCatalog({ plans: [surcharge(deep)] }).errors)).toEqual(['LIMIT_EXCEEDED plans']);
  });
});
