import { Anchor, Button, Group, Paper, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconArrowBackUp, IconArrowForwardUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { MessageList, type Notice } from '../message-list.js';
import { pricedLineOf, stepOf, STEPS, type Draft, type Fault } from './draft.js';
import type { History } from './use-history.js';
import type { Preview } from './use-preview.js';

interface Props {
  draft: Draft;
  faults: Fault[];
  preview: Preview;
  history: History<Draft>;
  step: number;
  goTo: (step: number) => void;
}

/** These only repeat what the fields and the line table show. */
const ROUTINE = ['DEFAULT_VALUE_APPLIED', 'HEADER_DISCOUNT_APPLIED', 'PRODUCT_DISCOUNT_APPLIED'];

/** What the last change led to, errors first, beside the way to take it back. */
export function MessagePanel({ draft, faults, preview, history: { undo, redo }, step, goTo }: Props): ReactNode {
  useHotkeys([
    ['mod+Z', () => undo?.()],
    ['mod+shift+Z', () => redo?.()],
  ]);
  function noticeOf(fault: Fault): Notice {
    const index = Number(/^lines\.(\d+)/.exec(fault.path)?.[1]);
    const line = pricedLineOf(draft, index, preview.quote)?.name ?? draft.lines[index]?.sku;
    const at = stepOf(fault);
    const message = (
      <>
        {line && `${line}: `}
        {fault.message}{' '}
        {at !== step && (
          <Anchor component="button" type="button" underline="always" onClick={() => goTo(at)}>
            Go to {STEPS[at]}
          </Anchor>
        )}
      </>
    );
    return { level: 'ERROR', message };
  }
  const notes = new Set(preview.warnings.filter(({ code }) => !ROUTINE.includes(code)).map(({ message }) => message));
  const messages = [
    ...faults.map(noticeOf),
    ...(preview.quote?.messages ?? []),
    ...[...notes].map((message): Notice => ({ level: 'INFO', message })),
  ];
  return (
    <Paper withBorder px="lg" py="xs">
      <Group align="flex-start" justify="flex-end" gap="xs">
        <div aria-live="polite" style={{ flex: '1 1 260px', paddingBlock: 4 }}>
          {messages.length > 0 ? <MessageList messages={messages} /> : <Text c="dimmed">No messages.</Text>}
        </div>
        <Button.Group>
          <Button
            variant="default"
            size="xs"
            leftSection={<IconArrowBackUp size={14} aria-hidden />}
            disabled={!undo}
            onClick={undo}
          >
            Undo
          </Button>
          <Button
            variant="default"
            size="xs"
            leftSection={<IconArrowForwardUp size={14} aria-hidden />}
            disabled={!redo}
            onClick={redo}
          >
            Redo
          </Button>
        </Button.Group>
      </Group>
    </Paper>
  );
}
