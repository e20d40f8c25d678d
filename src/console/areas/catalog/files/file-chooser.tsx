import { Button, FileButton, Group, Paper, Text } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { Problems } from '../../../shared/layout/problems.js';

interface Props {
  /** Of the file that is chosen. */
  name?: string;
  disabled: boolean;
  onChoose: (name: string, bytes: ArrayBuffer) => void;
}

export function FileChooser({ name, disabled, onChoose }: Props): ReactNode {
  const reset = useRef<() => void>(null);
  const [problems, setProblems] = useState<string[]>([]);
  async function read(file: File | null | undefined): Promise<void> {
    if (!file || disabled) return;
    const bytes = await file.arrayBuffer().catch(() => null);
    setProblems(bytes ? [] : [`${file.name} could not be opened.`]);
    if (bytes) onChoose(file.name, bytes);
    // Otherwise the browser ignores the same file when it is chosen again, corrected.
    reset.current?.();
  }
  const button = (
    <FileButton resetRef={reset} accept=".xlsx,.csv,.tsv,.txt,.json,.yaml,.yml" onChange={(file) => void read(file)}>
      {(props) => (
        <Button variant={name ? 'default' : 'filled'} disabled={disabled} {...props}>
          {name ? 'Choose another file' : 'Choose a file'}
        </Button>
      )}
    </FileButton>
  );
  return (
    <>
      <Paper
        withBorder
        px="lg"
        py="md"
        style={name ? undefined : { borderStyle: 'dashed' }}
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          void read(event.dataTransfer.files[0]);
        }}
      >
        {name ? (
          <Group gap="sm" wrap="nowrap">
            <IconFileSpreadsheet size={22} stroke={1.5} aria-hidden />
            <Text fw={600} flex={1} truncate>
              {name}
            </Text>
            {button}
          </Group>
        ) : (
          <EmptyState
            icon={IconFileSpreadsheet}
            title="Drop a spreadsheet here"
            description="Excel or CSV, with a row for each price. The columns sku, name and price are enough, and an export shows the rest. JSON and YAML can hold the whole catalog."
            action={button}
          />
        )}
      </Paper>
      <Problems problems={problems} />
    </>
  );
}
