import { ActionIcon, Group, Paper } from '@mantine/core';
import { IconArrowUp, IconPackage, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { Section } from '../../../shared/layout/section.js';
import { LineConfigurator } from '../../../shared/lines/line-configurator.js';
import { LinePrice } from '../../../shared/lines/line-price.js';
import { below, type DraftLine } from '../../../shared/lines/line.js';
import { SellablePicker } from '../../../shared/lines/sellable-picker.js';
import { useSellableName } from '../../../shared/lines/use-sellable.js';
import { occurrenceOf, pricedLineOf, replaced, type StepProps } from './draft.js';
import { FieldGrid } from './field-grid.js';
import { OfferingCard } from './offering-card.js';
import { OfferingPicker } from './offering-picker.js';

export function ConfigureStep(props: StepProps): ReactNode {
  const { lines, offerings } = props.draft;
  return (
    <>
      <Paper withBorder p="lg">
        <FieldGrid>
          <SellablePicker label="Add a product" onPick={(sku) => props.change({ lines: [...lines, { sku }] })} />
          <OfferingPicker {...props} />
        </FieldGrid>
        {lines.length + offerings.length === 0 && (
          <EmptyState
            icon={IconPackage}
            title="Nothing on this quote yet"
            description="A bundle shows its options once you add it. An offering is a set of products at an agreed rate."
          />
        )}
      </Paper>
      {lines.map((line, i) => (
        <LineCard key={`${line.sku} ${occurrenceOf(lines, i)}`} line={line} index={i} {...props} />
      ))}
      {offerings.map((offering, i) => (
        <OfferingCard key={`${offering.offeringCode} ${i}`} offering={offering} index={i} {...props} />
      ))}
    </>
  );
}

function LineCard({
  line,
  index,
  draft,
  change,
  currency,
  quote,
  errorAt,
}: StepProps & { line: DraftLine; index: number }): ReactNode {
  const priced = pricedLineOf(draft, index, quote);
  const current = useSellableName(line.sku, currency);
  const name = priced?.name ?? current;
  const set = (next?: DraftLine): void => change({ lines: replaced(draft.lines, index, next) });
  const above = draft.lines[index - 1];
  return (
    <Section
      title={name}
      actions={
        <Group gap={4}>
          {priced && <LinePrice line={priced} currency={quote?.currency ?? currency} />}
          {above && (
            <ActionIcon
              variant="subtle"
              color="gray"
              ml="xs"
              aria-label={`Move ${name} up`}
              onClick={() => change({ lines: replaced(replaced(draft.lines, index, above), index - 1, line) })}
            >
              <IconArrowUp size={16} aria-hidden />
            </ActionIcon>
          )}
          <ActionIcon variant="subtle" color="gray" aria-label={`Remove ${name}`} onClick={() => set()}>
            <IconTrash size={16} aria-hidden />
          </ActionIcon>
        </Group>
      }
    >
      <LineConfigurator
        withoutDiscounts
        line={line}
        onChange={set}
        currency={currency}
        priced={priced}
        errorAt={below(errorAt, `lines.${index}`)}
      />
    </Section>
  );
}
