import { Checkbox, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatQuantity } from '../../../../shared/format/numbers.js';
import { DecimalInput } from '../../../../shared/inputs/decimal-input.js';
import { QueryBoundary } from '../../../../shared/layout/query-boundary.js';
import { sellableOf, useSellable } from '../../../../shared/lines/use-sellable.js';
import type { ChangeFieldsProps, ChangeValues } from './change-form.js';
import { ProductName } from './line-fields.js';
import { useOfferings } from './offering-fields.js';

interface Part {
  sku: string;
  name?: string;
  isLinked?: boolean | null;
  isFixed?: boolean;
  required?: boolean;
}

/** The options of a bundle, or the items of an offering: those that it has, and those that it could. */
export function PartFields({ form, draft: { quote, terms }, target }: ChangeFieldsProps): ReactNode {
  const { currency } = quote;
  const query = useSellable(target?.sku ?? '', currency);
  const offerings = useOfferings(currency);
  const { parts, effectiveDate } = form.values;
  const day = effectiveDate ?? terms.effectiveDate;
  const product = query.data && sellableOf(query.data);
  const options: Part[] = [
    ...(product?.options ?? []).map((option) => ({
      sku: option.sku,
      name: option.name ?? option.product.name,
      isLinked: option.linkToBundleQuantity,
      isFixed: option.bundled || !option.quantityEditable,
      required: option.bundled || option.required,
    })),
    ...(product?.dynamicOptions ?? []).flatMap(({ products, linkToBundleQuantity }) =>
      products.map(({ sku, name }) => ({ sku, name, isLinked: linkToBundleQuantity })),
    ),
  ];
  const offering = options.length === 0 ? target?.offering : null;
  const members = offering ? quote.lines.filter((line) => line.offering?.id === offering.id) : (target?.children ?? []);
  const running = members.filter(({ endDate, priceModel }) => priceModel !== 'ONE_TIME' && (!endDate || endDate > day));
  const possible: Part[] = [
    ...options,
    ...running,
    ...(offerings.data?.find(({ code }) => code === offering?.offeringCode)?.items ?? []),
  ];
  const listed = possible.filter(({ sku }, i) => possible.findIndex((each) => each.sku === sku) === i);
  const set = (sku: string, part: ChangeValues['parts'][string]): void =>
    form.setFieldValue('parts', { ...parts, [sku]: part });

  return (
    <QueryBoundary query={query} pick={() => listed} empty={<Text>This line has no options.</Text>}>
      {() => (
        <Stack gap={6}>
          {listed.map(({ sku, name, isLinked, isFixed, required }) => {
            const present = running.find((line) => line.sku === sku);
            const quantity = present?.segments.find(({ endDate }) => !endDate || endDate > day)?.quantity;
            const isChosen = parts[sku]?.isChosen ?? Boolean(present);
            return (
              <Group key={sku} justify="space-between" wrap="nowrap" mih={40}>
                <Checkbox
                  label={name ?? <ProductName sku={sku} currency={currency} />}
                  checked={isChosen}
                  disabled={required && Boolean(present)}
                  description={[
                    quantity && `${formatQuantity(quantity)} now`,
                    isLinked && 'Counted for each unit of the bundle',
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                  onChange={({ target: { checked } }) =>
                    set(sku, checked === Boolean(present) ? {} : { isChosen: checked })
                  }
                />
                {isChosen && !isFixed && (
                  <DecimalInput
                    aria-label={`Quantity of ${name ?? sku}`}
                    w={110}
                    placeholder={present ? 'As it is' : 'Default'}
                    value={parts[sku]?.quantity}
                    onChange={(value) => set(sku, { ...parts[sku], quantity: value })}
                  />
                )}
              </Group>
            );
          })}
        </Stack>
      )}
    </QueryBoundary>
  );
}
