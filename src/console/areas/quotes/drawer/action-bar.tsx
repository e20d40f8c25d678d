import { Button, Group, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useViewer } from '../../../shared/viewer.js';
import { commandOf, commandsFor, type CommandName } from './commands.js';
import { PdfButton } from './document-tab.js';
import type { QuoteDetailsFragment } from './drawer.generated.js';

const LEADING: CommandName[] = ['SUBMIT', 'APPROVE', 'SEND', 'COPY_LINK', 'CONVERT', 'REBASE'];
const BESIDE: CommandName[] = ['REJECT', 'RESEND', 'RECALL'];

export function ActionBar({
  quote,
  onPick,
}: {
  quote: QuoteDetailsFragment;
  onPick: (name: CommandName) => void;
}): ReactNode {
  const { can } = useViewer();
  const { id, amendment, contractId, status } = quote;
  const names = commandsFor(quote, can);
  const leading = status === 'REJECTED' || status === 'EXPIRED' ? ['CLONE', 'REBASE'] : LEADING;
  const shown = names.filter((name) => leading.includes(name) || BESIDE.includes(name));
  const more = names.filter((name) => !shown.includes(name));
  return (
    <Group gap="xs">
      {shown.map((name) => (
        <Button key={name} variant={leading.includes(name) ? 'filled' : 'default'} onClick={() => onPick(name)}>
          {commandOf(name).label}
        </Button>
      ))}
      {contractId && can('contracts:read') && (
        <Button component={Link} to={`/contracts/${contractId}`}>
          View contract
        </Button>
      )}
      {quote.actions.includes('EDIT') && (
        <Button
          component={Link}
          variant="default"
          to={amendment ? `/contracts/${amendment.contractId}/amend?quote=${id}` : `/quotes/${id}/edit`}
        >
          Edit
        </Button>
      )}
      <PdfButton quote={quote} />
      {more.length > 0 && (
        <Menu position="bottom-start" withInitialFocusPlaceholder={false}>
          <Menu.Target>
            <Button variant="default" rightSection={<IconChevronDown size={14} aria-hidden />}>
              More
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {more.map((name) => (
              <Menu.Item key={name} c={commandOf(name).danger ? 'red' : undefined} onClick={() => onPick(name)}>
                {commandOf(name).label}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
    </Group>
  );
}
