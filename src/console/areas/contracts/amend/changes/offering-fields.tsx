import { Select, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useData, type Loaded } from '../../../../shared/api/use-data.js';
import { formatQuantity } from '../../../../shared/format/numbers.js';
import { DecimalInput } from '../../../../shared/inputs/decimal-input.js';
import { QueryBoundary } from '../../../../shared/layout/query-boundary.js';
import { useViewer } from '../../../../shared/viewer.js';
import { AmendmentOfferingsDocument, type AmendmentOfferingsQuery } from '../amend.generated.js';
import type { ChangeFieldsProps } from './change-form.js';
import { ProductName } from './line-fields.js';

type Offering = NonNullable<AmendmentOfferingsQuery['publishedOfferings']>['nodes'][number];

/** Staff sell from the live catalog, and partners from the published one. */
export function useOfferings(currency: string): Loaded<Offering[]> {
  const query = useData({
    query: AmendmentOfferingsDocument,
    variables: { currency, staff: useViewer().can('catalog:read') },
  });
  return { ...query, data: (query.data?.offerings ?? query.data?.publishedOfferings)?.nodes };
}

/** An offering to add, or with a target the one to move to. */
export function OfferingFields({ form, draft: { quote }, target }: ChangeFieldsProps): ReactNode {
  const query = useOfferings(quote.currency);
  const { parts } = form.values;
  const code = form.values.offeringCode ?? target?.offering?.offeringCode ?? null;
  return (
    <QueryBoundary
      query={query}
      pick={(all) => all.filter(({ rates }) => rates.length > 0)}
      empty={<Text>No offering has a rate in {quote.currency}.</Text>}
    >
      {(offerings) => {
        const offering = offerings.find((each) => each.code === code);
        return (
          <>
            <SimpleGrid cols={2}>
              <Select
                label="Offering"
                required
                searchable
                allowDeselect={false}
                data={offerings.map((each) => ({ value: each.code, label: each.name }))}
                {...form.getInputProps('offeringCode')}
                value={code}
                onChange={(offeringCode: string | null) => form.setValues({ offeringCode, rateCode: '', parts: {} })}
              />
              <Select
                key={code}
                label="Rate"
                required
                allowDeselect={false}
                disabled={!offering}
                data={offering?.rates.map((rate) => ({ value: rate.code, label: rate.name ?? rate.code }))}
                {...form.getInputProps('rateCode')}
                value={form.values.rateCode || null}
              />
              {offering?.items.map(({ sku, quantity }) => (
                <DecimalInput
                  key={sku}
                  label={<ProductName sku={sku} currency={quote.currency} />}
                  placeholder={target ? 'As it is' : formatQuantity(quantity)}
                  value={parts[sku]?.quantity}
                  onChange={(value) => form.setFieldValue('parts', { ...parts, [sku]: { quantity: value } })}
                />
              ))}
              {offering && !target && <DecimalInput label="Discount" unit="%" {...form.getInputProps('amount')} />}
            </SimpleGrid>
          </>
        );
      }}
    </QueryBoundary>
  );
}
