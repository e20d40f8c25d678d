import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney, formatQuantity } from '../../../shared/format/numbers.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import type { Column } from '../../../shared/list/data-table.js';
import { counted, describeWindow, METHODS } from '../labels.js';
import { hasTiers, type PriceTerms } from './price-terms.js';

const TIERS_SHOWN = 4;

function describeAmount({ method, currency, listPrice, packageSize, formula, tiers }: PriceTerms): string[] {
  const money = (amount: string): string => formatMoney(amount, currency);
  if (method === 'FORMULA') return [formula ?? ''];
  if (!hasTiers(method))
    return [`${listPrice ? money(listPrice) : ''}${packageSize ? ` for each ${formatQuantity(packageSize)}` : ''}`];
  const lines = tiers.map(({ upTo, unitPrice, flatPrice, multiplier }, i) => {
    const below = tiers[i - 1]?.upTo;
    const amount = [unitPrice && money(unitPrice), flatPrice && `${money(flatPrice)} flat`].filter(Boolean).join(' + ');
    const range = upTo ? `up to ${formatQuantity(upTo)}` : below && `above ${formatQuantity(below)}`;
    return [amount, multiplier && `(× ${formatQuantity(multiplier)})`, range].filter(Boolean).join(' ');
  });
  return lines.length > TIERS_SHOWN
    ? [...lines.slice(0, TIERS_SHOWN - 1), `and ${counted(lines.length - TIERS_SHOWN + 1, 'more tier')}`]
    : lines;
}

function Amount({ price }: { price: PriceTerms }): ReactNode {
  const notes = [
    ...(price.method === 'FORMULA'
      ? [price.listPrice ? `Base price ${formatMoney(price.listPrice, price.currency)}` : `In ${price.currency}`]
      : []),
    ...(price.adjustments.length > 0 ? ['Adjusted by quantity'] : []),
    ...(price.priceTagCodes.length > 0 ? [`Tagged ${price.priceTagCodes.join(', ')}`] : []),
  ];
  return (
    <>
      {describeAmount(price).map((line, i) =>
        price.method === 'FORMULA' ? (
          <Text key={i} ff="monospace" size="xs" lineClamp={2} maw={280}>
            {line}
          </Text>
        ) : (
          <div key={i} className="figure">
            {line}
          </div>
        ),
      )}
      {notes.map((note) => (
        <Text key={note} size="xs" c="dimmed">
          {note}
        </Text>
      ))}
    </>
  );
}

function Applies({ price }: { price: PriceTerms }): ReactNode {
  if (!price.active) return <StatusChip status="INACTIVE" />;
  const conditions = price.attributes.map(({ name, value }) => `${name}: ${value}`);
  const isDated = price.effectiveFrom ?? price.effectiveThrough;
  return [...conditions, ...(isDated || conditions.length === 0 ? [describeWindow(price)] : [])].map((line) => (
    <div key={line}>{line}</div>
  ));
}

export const PRICE_COLUMNS: Column<PriceTerms>[] = [
  { header: 'Method', cell: ({ method }) => METHODS[method] },
  { header: 'Price', cell: (price) => <Amount price={price} /> },
  { header: 'Applies', cell: (price) => <Applies price={price} /> },
];
