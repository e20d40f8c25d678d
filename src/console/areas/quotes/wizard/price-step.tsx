import { Box, Group, Select, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney, formatQuantity } from '../../../shared/format/numbers.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { Section } from '../../../shared/layout/section.js';
import { DiscountFields } from '../../../shared/lines/discount-fields.js';
import { LinePrice } from '../../../shared/lines/line-price.js';
import { below, type DraftLine, type LineProps } from '../../../shared/lines/line.js';
import { TagPicker } from '../../../shared/lines/tag-picker.js';
import { pricedLineOf, replaced, type StepProps } from './draft.js';
import { FieldGrid } from './field-grid.js';
import { linesOfOffering } from './offering-card.js';

const MODES = [
  { value: 'TARGET', label: 'Includes line discounts' },
  { value: 'ADDITIONAL', label: 'Comes on top of line discounts' },
] as const;

export function PriceStep(props: StepProps): ReactNode {
  const { draft, change, quote, errorAt } = props;
  const currency = quote?.currency ?? props.currency;
  return (
    <>
      <Section title="On the whole quote">
        <FieldGrid>
          <DecimalInput
            label="Quote discount"
            unit="%"
            description="For lines without a discount of their own."
            value={draft.discountPercent}
            error={errorAt('discountPercent')}
            onChange={(value) =>
              change({ discountPercent: value || null, discountAmount: null, discountAmountMode: null })
            }
          />
          <DecimalInput
            label="Or an amount off"
            unit={currency}
            description="Spread over the lines."
            value={draft.discountAmount}
            error={errorAt('discountAmount')}
            onChange={(value) => change({ discountAmount: value || null, discountPercent: null })}
          />
          <TagPicker
            value={draft.priceTags}
            error={errorAt('priceTags')}
            onChange={(priceTags) => change({ priceTags })}
          />
          {draft.discountAmount && (
            <Select
              label="The amount"
              allowDeselect={false}
              data={MODES}
              value={draft.discountAmountMode ?? 'TARGET'}
              onChange={(discountAmountMode) => change({ discountAmountMode })}
            />
          )}
        </FieldGrid>
      </Section>
      <Section title="Line by line">
        <Stack>
          {draft.lines.map((line, i) => (
            <LineRows
              key={`${line.sku} ${i}`}
              depth={0}
              line={line}
              currency={currency}
              priced={pricedLineOf(draft, i, quote)}
              errorAt={below(errorAt, `lines.${i}`)}
              onChange={(next) => change({ lines: replaced(draft.lines, i, next) })}
            />
          ))}
          {draft.offerings.map((offering, i) => {
            const lines = linesOfOffering(props, i);
            const name = lines[0]?.offering?.name ?? offering.offeringCode;
            return (
              <Stack key={i} gap={6} role="group" aria-label={name}>
                <Group gap="sm" align="flex-start">
                  <Text fw={600} flex={1} mt={7}>
                    {name}
                  </Text>
                  <DecimalInput
                    aria-label="Discount"
                    unit="%"
                    w={140}
                    mr={122}
                    value={offering.discountPercent}
                    error={errorAt(`offerings.${i}.discountPercent`)}
                    onChange={(value) =>
                      change({
                        offerings: replaced(draft.offerings, i, { ...offering, discountPercent: value || null }),
                      })
                    }
                  />
                </Group>
                {lines.map((line) => (
                  <Group key={line.sku} justify="space-between" pl={18}>
                    {line.name}
                    <LinePrice line={line} currency={currency} />
                  </Group>
                ))}
              </Stack>
            );
          })}
        </Stack>
      </Section>
    </>
  );
}

/** A line and its options. One that came unasked is written into the draft when it gets a discount. */
function LineRows({ depth, ...props }: LineProps & { depth: number }): ReactNode {
  const { line, onChange, currency, priced, errorAt } = props;
  const name = priced?.name ?? line.sku;
  const addOns = line.addOns ?? [];
  const skus = new Set([...(priced?.children ?? []), ...addOns].map(({ sku }) => sku));
  return (
    <>
      {!priced?.bundled && (
        <Group role="group" aria-label={name} gap="sm" align="flex-start" justify="flex-end">
          <Box flex="1 1 200px" pl={depth * 18}>
            <Text fw={depth === 0 ? 600 : 500}>{name}</Text>
            {priced && (
              <Text size="xs" c="dimmed">
                {formatQuantity(priced.quantity)} {priced.uom} · subtotal {formatMoney(priced.subtotal, currency)}
              </Text>
            )}
          </Box>
          <Group gap="sm" wrap="nowrap" align="flex-start" w={414} maw="100%">
            <SimpleGrid cols={2} spacing="sm" flex={1}>
              <DiscountFields inRow {...props} />
            </SimpleGrid>
            <Group justify="flex-end" miw={110} mt={7}>
              {priced && <LinePrice line={priced} currency={currency} />}
            </Group>
          </Group>
        </Group>
      )}
      {[...skus].map((sku) => {
        const index = addOns.findIndex((each) => each.sku === sku);
        const set = (next: DraftLine): void =>
          onChange({ ...line, addOns: index < 0 ? [...addOns, next] : replaced(addOns, index, next) });
        return (
          <LineRows
            key={sku}
            depth={depth + 1}
            line={addOns[index] ?? { sku }}
            onChange={set}
            currency={currency}
            priced={priced?.children?.find((child) => child.sku === sku)}
            errorAt={below(errorAt, `addOns.${index}`)}
          />
        );
      })}
    </>
  );
}
