import { ActionIcon, Group, Paper, Select, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatQuantity } from '../../../shared/format/numbers.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { Section } from '../../../shared/layout/section.js';
import { LinePrice } from '../../../shared/lines/line-price.js';
import { below, isZero, type PricedLine } from '../../../shared/lines/line.js';
import { useSellableName } from '../../../shared/lines/use-sellable.js';
import { replaced, type StepProps } from './draft.js';
import { useOfferings } from './use-offerings.js';
import type { QuoteOfferingInput } from './wizard.generated.js';

type Item = NonNullable<QuoteOfferingInput['items']>[number];

/** A preview lists the lines of each offering in turn, with nothing between two of the same kind but a repeated SKU. */
export function linesOfOffering({ draft, quote }: StepProps, index: number): PricedLine[] {
  const groups: PricedLine[][] = [];
  for (const line of quote?.lines.filter(({ offering }) => offering) ?? []) {
    const last = groups.at(-1);
    const goesOn = last?.every(
      ({ sku, offering }) => sku !== line.sku && JSON.stringify(offering) === JSON.stringify(line.offering),
    );
    if (goesOn) last?.push(line);
    else groups.push([line]);
  }
  const group = groups[index] ?? [];
  return group[0]?.offering?.offeringCode === draft.offerings[index]?.offeringCode ? group : [];
}

export function OfferingCard({
  offering,
  index,
  ...props
}: StepProps & { offering: QuoteOfferingInput; index: number }): ReactNode {
  const { draft, change, currency } = props;
  const { offerings, error } = useOfferings(props, { codes: [offering.offeringCode] });
  const [found] = offerings;
  const errorAt = below(props.errorAt, `offerings.${index}`);
  const lines = linesOfOffering(props, index);
  const name = found?.name ?? lines[0]?.offering?.name ?? offering.offeringCode;
  const set = (changes: Partial<QuoteOfferingInput>): void =>
    change({ offerings: replaced(draft.offerings, index, { ...offering, ...changes }) });
  const given = offering.items ?? [];
  const listed = found?.items ?? [];
  const items = [...listed, ...given.filter(({ sku }) => !listed.some((item) => item.sku === sku))];
  const rates = found?.rates ?? [];
  const pinned = rates.some(({ value }) => value === offering.rateCode)
    ? []
    : [{ value: offering.rateCode, label: offering.rateCode }];
  return (
    <Section
      title={name}
      actions={
        <ActionIcon
          variant="subtle"
          color="gray"
          aria-label={`Remove ${name}`}
          onClick={() => change({ offerings: replaced(draft.offerings, index) })}
        >
          <IconTrash size={16} aria-hidden />
        </ActionIcon>
      }
    >
      <Stack gap={4}>
        <SimpleGrid type="container" cols={{ base: 2, '520px': 3 }} spacing="sm" mb="sm">
          <Select
            label="Rate"
            allowDeselect={false}
            data={[...rates, ...pinned]}
            value={offering.rateCode}
            error={errorAt('rateCode') ?? error}
            onChange={(rateCode) => rateCode && set({ rateCode })}
          />
          <DayInput
            label="First day"
            placeholder="As the quote"
            clearable
            value={offering.startDate ?? null}
            error={errorAt('startDate')}
            onChange={(startDate) => set({ startDate })}
          />
          <DecimalInput
            label="Own term"
            placeholder="As the quote"
            value={offering.term}
            error={errorAt('term')}
            onChange={(term) => set({ term: term || null, endDate: null })}
          />
        </SimpleGrid>
        {items.map((item) => {
          const at = given.findIndex(({ sku }) => sku === item.sku);
          return (
            <ItemRow
              key={item.sku}
              item={item}
              currency={props.quote?.currency ?? currency}
              priced={lines.find(({ sku }) => sku === item.sku)}
              value={given[at]?.quantity}
              error={errorAt(`items.${at}.quantity`)}
              onChange={(quantity) =>
                set({ items: [...replaced(given, at), ...(quantity ? [{ sku: item.sku, quantity }] : [])] })
              }
            />
          );
        })}
      </Stack>
    </Section>
  );
}

interface ItemProps {
  item: Item;
  currency: string;
  priced?: PricedLine;
  value?: string;
  error?: string;
  onChange: (quantity: string) => void;
}

function ItemRow({ item, currency, priced, ...field }: ItemProps): ReactNode {
  const name = useSellableName(item.sku, currency);
  return (
    <Paper withBorder px="sm" py={8} bg={priced ? 'gray.0' : undefined}>
      <Group gap="xs" wrap="nowrap">
        <Text fw={500} flex={1}>
          {name}{' '}
          {isZero(item.quantity) && (
            <Text span size="xs" c="dimmed" fw={400}>
              Optional
            </Text>
          )}
        </Text>
        <DecimalInput
          aria-label={`Quantity of ${name}`}
          size="xs"
          w={field.error ? 180 : 68}
          placeholder={formatQuantity(item.quantity)}
          {...field}
        />
        <Group justify="flex-end" miw={108}>
          {priced && <LinePrice line={priced} currency={currency} />}
        </Group>
      </Group>
    </Paper>
  );
}
