import { expect, test } from 'vitest';
import { line, monthly, relationship } from '../support.js';
import { Deal, endOn, resize } from './support.js';

const BUNDLES = 400;

test('1,200 subscriptions with relationships take 100 changes and a longer term within the time limit', () => {
  const options = ['SEAT', 'CARE'].map((sku) => ({ sku }));
  const products = [monthly('SUITE', 100, { options }), monthly('SEAT', 10), monthly('CARE', 1)];
  const relationships = [
    relationship('CARE', 'PERCENT_OF_TOTAL', 'BUNDLE', ['CARE'], "like(product.sku, 'SE%')", { percent: 20 }),
    relationship('ALONE', 'EXCLUDES', 'QUOTE', ['SUITE'], "like(product.sku, 'RIVAL%')"),
  ];
  const bundles = Array.from({ length: BUNDLES }, (_, i) =>
    line('SUITE', 1, { id: `suite ${i}`, addOns: options.map(({ sku }) => line(sku, 1, { id: `${sku} ${i}` })) }),
  );
  const deal = new Deal({ products, relationships }, bundles);
  const changes = Array.from({ length: 100 }, (_, i) => resize(`SEAT ${i}`, '2'));

  // One more month of 400 × 112, and seven months of 100 × 12.
  expect(deal.amend('2025-07-01', ...changes, endOn('2026-02-01')).delta.tcv).toBe('53200.00');
}, 30_000);
