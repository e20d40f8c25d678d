import { Button, Menu } from '@mantine/core';
import { IconArrowBackUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { Problems } from '../../../shared/layout/problems.js';
import { Section } from '../../../shared/layout/section.js';
import { LineTable } from '../../../shared/lines/line-table.js';
import { flatten, type PricedLine } from '../../../shared/lines/line.js';
import { AmendmentRevertDocument } from './amend.generated.js';
import { useEdit, type Draft } from './draft.js';

export function AmendedLines({ draft, isEditable }: { draft: Draft; isEditable: boolean }): ReactNode {
  const { quote, terms, unsaved } = draft;
  const edit = useEdit(draft);
  const revert = useAction(AmendmentRevertDocument, { success: 'Line reverted' });

  /** The changes that name a line, what is inside it, or the rest of its offering. */
  function changesTo(line: PricedLine): string[] {
    const group = line.offering ? quote.lines.filter(({ offering }) => offering?.id === line.offering?.id) : [line];
    const ids = flatten(group).map((each) => each.line.id);
    return terms.changes.filter(({ subscriptionId }) => ids.includes(subscriptionId)).map(({ id }) => id);
  }

  // Only a saved amendment can leave one line out of a change of term.
  const revertible = quote.lines.filter(
    (line) => line.before && (changesTo(line).length > 0 || (!unsaved && line.changeState !== 'NO_CHANGE')),
  );
  const takeBack = (line: PricedLine): Promise<unknown> =>
    unsaved
      ? edit.run({ removeChangeIds: changesTo(line) })
      : revert.run({ id: quote.id ?? '', expectedVersion: quote.version, lineId: line.id ?? '' });

  return (
    <Section
      title="Lines"
      actions={
        isEditable &&
        revertible.length > 0 && (
          <Menu position="bottom-end" withinPortal={false} withInitialFocusPlaceholder={false}>
            <Menu.Target>
              <Button
                variant="default"
                size="xs"
                loading={edit.running || revert.running}
                leftSection={<IconArrowBackUp size={14} aria-hidden />}
              >
                Revert a line
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              {revertible.map((line) => (
                <Menu.Item key={line.id} onClick={() => void takeBack(line)}>
                  {line.name}
                </Menu.Item>
              ))}
            </Menu.Dropdown>
          </Menu>
        )
      }
    >
      <Problems problems={[...edit.problems, ...revert.problems]} />
      <LineTable lines={quote.lines} currency={quote.currency} />
    </Section>
  );
}
