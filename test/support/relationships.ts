import { line, monthly, yearly } from './catalog.js';

export function share(code: string, base: string, percent: number, more = {}) {
  const target = { where: "like(product.sku, 'db/%')" };
  return { code, type: 'PERCENT_OF_TOTAL', scope: 'BUNDLE', base: { skus: [base] }, target, percent, ...more };
}

/** A suite whose databases cost 15,960 a year for each user. Support is 10% of that, and training 5%. */
export const DATABASES = {
  products: [
    monthly('db/large', 200),
    monthly('db/xlarge', 300),
    monthly('db/bundle', 30, {
      options: ['db/large', 'db/xlarge'].map((sku) => ({ sku, linkToBundleQuantity: true })),
    }),
    yearly('support', 5000),
    monthly('training', 100),
    monthly('suite', 500, {
      options: [{ sku: 'db/bundle', required: true }, { sku: 'support', required: true }, { sku: 'training' }],
    }),
  ],
  relationships: [
    share('SUPPORT', 'support', 10, { minPerYear: 5000, maxPerYear: 100000 }),
    share('TRAINING', 'training', 5, { level: 'WARNING' }),
  ],
};

export function suite(users: number) {
  const databases = line('db/bundle', users, { addOns: [line('db/large', 2), line('db/xlarge', 3)] });
  return line('suite', 1, { addOns: [databases, line('training')] });
}
