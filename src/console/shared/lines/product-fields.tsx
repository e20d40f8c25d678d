import { Checkbox, Select, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { DecimalInput } from '../inputs/decimal-input.js';
import type { DraftLine, LineProps } from './line.js';
import type { Sellable } from './use-sellable.js';

const textOf = (value: unknown): string =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';

function nameOfPrice({ uom, attributes }: Pick<DraftLine, 'uom' | 'attributes'>): string {
  return [uom, ...(attributes ?? []).map(({ name, value }) => `${name}: ${value}`).sort()].join(' · ');
}

/** What only some products have: a choice of prices, parameters, an allowance, a trial. */
export function ProductFields({
  line,
  onChange,
  priced,
  errorAt,
  product,
}: LineProps & { product: Sellable }): ReactNode {
  const prices = new Map(product.prices.map((price) => [nameOfPrice(price), price]));
  function setParameter(name: string, value: string | boolean | null): void {
    const entries = Object.entries({ ...line.parameters, [name]: value });
    onChange({ ...line, parameters: Object.fromEntries(entries.filter(([, each]) => each !== null && each !== '')) });
  }
  return (
    <>
      {prices.size > 1 && (
        <Select
          label="Unit"
          allowDeselect={false}
          data={[...prices.keys()]}
          value={nameOfPrice(line.uom ? line : (priced ?? { uom: product.defaultUom }))}
          error={errorAt?.('uom') ?? errorAt?.('attributes')}
          onChange={(name) => {
            const price = prices.get(name ?? '');
            const attributes = price?.attributes.map(({ name, value }) => ({ name, value }));
            onChange({ ...line, priceId: null, uom: price?.uom, attributes });
          }}
        />
      )}
      {product.parameters.map(({ name, label, description, type, unit, defaultValue, allowedValues }) => {
        const value = textOf(line.parameters?.[name]);
        const field = { label: label ?? name, description, error: errorAt?.(`parameters.${name}`) };
        const typed = { ...field, value, placeholder: textOf(defaultValue) };
        if (type === 'BOOLEAN')
          return (
            <Checkbox
              key={name}
              {...field}
              mt={32}
              checked={(value || textOf(defaultValue)) === 'true'}
              onChange={({ target }) => setParameter(name, target.checked)}
            />
          );
        if (allowedValues?.length)
          return (
            <Select
              key={name}
              {...typed}
              value={value || null}
              data={allowedValues.map(textOf)}
              onChange={(next) => setParameter(name, next)}
            />
          );
        if (type === 'NUMBER')
          return (
            <DecimalInput
              key={name}
              {...typed}
              unit={unit ?? undefined}
              onChange={(next) => setParameter(name, next)}
            />
          );
        return <TextInput key={name} {...typed} onChange={({ target }) => setParameter(name, target.value)} />;
      })}
      {product.priceModel === 'USAGE' && (
        <>
          <DecimalInput
            label="Included usage"
            value={line.includedQuantity}
            error={errorAt?.('includedQuantity')}
            onChange={(value) => onChange({ ...line, includedQuantity: value || null })}
          />
          <Select
            label="Included for"
            placeholder="Default"
            data={[
              { value: 'TERM', label: 'The whole term' },
              { value: 'PERIOD', label: 'Each billing period' },
            ]}
            value={line.includedPer ?? null}
            error={errorAt?.('includedPer')}
            onChange={(includedPer) => onChange({ ...line, includedPer })}
          />
        </>
      )}
      {Boolean(product.freeTrialLength) && (
        <Checkbox
          label="Free trial"
          mt={32}
          checked={line.freeTrial ?? false}
          error={errorAt?.('freeTrial')}
          onChange={({ target }) => onChange({ ...line, freeTrial: target.checked })}
        />
      )}
    </>
  );
}
