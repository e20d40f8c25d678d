import { Button, Checkbox, Group, Paper, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { formatQuantity } from '../format/numbers.js';
import { DecimalInput } from '../inputs/decimal-input.js';
import { ProductPicker } from '../inputs/pickers.js';
import { StatusChip } from '../layout/status-chip.js';
import { useViewer } from '../viewer.js';
import { LinePrice } from './line-price.js';
import { below, type DraftLine, type LineProps } from './line.js';
import type { Sellable, SellableOption } from './use-sellable.js';

interface Props extends LineProps {
  /** Renders the fields and options of a chosen option. */
  details: (props: LineProps) => ReactNode;
}

const OPTIONAL = { name: null, featureCode: null, bundled: false, required: false, recommended: false };

/** The options by feature, then the dynamic ones, then any that the line has and the catalog does not list. */
function groupsOf(
  { features, options, dynamicOptions }: Sellable,
  { line, priced }: LineProps,
): { title: string; options: SellableOption[] }[] {
  const groups = [
    ...features.map(({ code, name }) => ({
      title: name,
      options: options.filter(({ featureCode }) => featureCode === code),
    })),
    {
      title: 'Options',
      options: options.filter(({ featureCode }) => !features.some(({ code }) => code === featureCode)),
    },
    ...dynamicOptions.map(({ name, maxProducts, products, ...rule }) => ({
      title: maxProducts ? `${name} (up to ${maxProducts})` : name,
      options: products.map((product) => ({
        ...rule,
        ...OPTIONAL,
        sku: product.sku,
        product,
        defaultQuantity: rule.defaultQuantity ?? '1',
        quantityEditable: rule.quantityEditable ?? true,
        linkToBundleQuantity: rule.linkToBundleQuantity ?? false,
      })),
    })),
  ];
  const listed = new Set(groups.flatMap((group) => group.options.map(({ sku }) => sku)));
  const others = (line.addOns ?? [])
    .filter(({ sku }) => !listed.has(sku))
    .map(({ sku }) => ({
      ...OPTIONAL,
      sku,
      product: {
        name: priced?.children?.find((child) => child.sku === sku)?.name ?? sku,
        description: null,
        configurable: false,
      },
      defaultQuantity: '1',
      minQuantity: null,
      maxQuantity: null,
      quantityEditable: true,
      linkToBundleQuantity: false,
    }));
  return [...groups, { title: 'Other options', options: others }].filter((group) => group.options.length > 0);
}

export function OptionList({ product, ...props }: Props & { product: Sellable }): ReactNode {
  const { line, onChange } = props;
  const isStaff = useViewer().can('catalog:read');
  const addOns = line.addOns ?? [];
  return (
    <>
      {groupsOf(product, props).map(({ title, options }, i) => (
        <Stack key={i} gap={4} role="group" aria-label={title}>
          <Text size="xs" fw={600} c="dimmed">
            {title}
          </Text>
          {options.map((option) => (
            <OptionRow key={option.sku} option={option} {...props} />
          ))}
        </Stack>
      ))}
      {isStaff &&
        product.dynamicOptions
          .filter(({ products }) => products.length === 0)
          .map(({ name }) => (
            <ProductPicker
              key={name}
              label={`Add to ${name}`}
              filter={{ status: ['ACTIVE'] }}
              value={null}
              onChange={(sku) =>
                sku && !addOns.some((each) => each.sku === sku) && onChange({ ...line, addOns: [...addOns, { sku }] })
              }
            />
          ))}
    </>
  );
}

function OptionRow({
  option,
  line,
  onChange,
  currency,
  priced,
  errorAt,
  details,
}: Props & { option: SellableOption }): ReactNode {
  const [isOpen, { toggle }] = useDisclosure();
  const { sku, product, bundled, required, recommended, minQuantity, maxQuantity } = option;
  const name = option.name ?? product.name;
  const addOns = line.addOns ?? [];
  const index = addOns.findIndex((each) => each.sku === sku);
  const isChosen = index >= 0 || bundled || required;
  const child = addOns[index] ?? { sku };
  const pricedChild = priced?.children?.find((each) => each.sku === sku);
  const childErrorAt = below(errorAt, `addOns.${index}`);
  const set = (next: DraftLine): void =>
    onChange({ ...line, addOns: index < 0 ? [...addOns, next] : addOns.map((each) => (each === child ? next : each)) });
  const hints = [
    product.description,
    option.linkToBundleQuantity && 'Counted for each unit of the bundle.',
    minQuantity && `At least ${formatQuantity(minQuantity)}.`,
    maxQuantity && `At most ${formatQuantity(maxQuantity)}.`,
  ];
  const error = childErrorAt('quantity') ?? childErrorAt('sku');
  return (
    <Paper withBorder px="sm" py={8} role="group" aria-label={name} bg={isChosen ? 'gray.0' : undefined}>
      <Group gap="sm" justify="flex-end">
        <Checkbox
          flex="1 1 220px"
          label={
            <Group component="span" gap={8}>
              <Text span fw={500} c="black" lh="inherit">
                {name}
              </Text>
              {required && !bundled && <StatusChip status="REQUIRED" />}
              {recommended && <StatusChip status="RECOMMENDED" tone="info" />}
            </Group>
          }
          description={hints.filter(Boolean).join(' ')}
          error={error}
          checked={isChosen}
          disabled={bundled || required}
          onChange={({ target }) =>
            target.checked ? set(child) : onChange({ ...line, addOns: addOns.filter((each) => each !== child) })
          }
        />
        {isChosen && (
          <Group gap="xs" wrap="nowrap">
            {option.quantityEditable && !bundled && (
              <DecimalInput
                aria-label={`Quantity of ${name}`}
                size="xs"
                w={68}
                placeholder={formatQuantity(option.defaultQuantity)}
                value={child.quantity}
                error={Boolean(error)}
                onChange={(quantity) => set({ ...child, quantity: quantity || null })}
              />
            )}
            <Group justify="flex-end" miw={108}>
              {pricedChild && <LinePrice line={pricedChild} currency={currency} />}
            </Group>
            <Button
              variant="subtle"
              size="compact-xs"
              w={56}
              aria-expanded={isOpen}
              onClick={toggle}
              style={{ visibility: bundled && !product.configurable ? 'hidden' : undefined }}
            >
              Adjust
            </Button>
          </Group>
        )}
      </Group>
      {isChosen && isOpen && (
        <Stack mt="sm" mb={4}>
          {details({ line: child, onChange: set, currency, priced: pricedChild, errorAt: childErrorAt })}
        </Stack>
      )}
    </Paper>
  );
}
