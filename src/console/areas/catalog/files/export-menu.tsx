import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { download } from '../../../shared/api/download.js';

export function ExportMenu(): ReactNode {
  const [running, setRunning] = useState(false);
  function item(label: string, format: string, more = ''): ReactNode {
    async function save(): Promise<void> {
      setRunning(true);
      await download(`/catalog/export?format=${format}${more}`, `catalog.${format}`);
      setRunning(false);
    }
    return <Menu.Item onClick={() => void save()}>{label}</Menu.Item>;
  }
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="default" loading={running} rightSection={<IconChevronDown size={16} aria-hidden />}>
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Products and prices</Menu.Label>
        {item('Excel workbook', 'xlsx')}
        {item('CSV', 'csv')}
        {item('CSV with decimal commas', 'csv', '&decimal=comma')}
        <Menu.Label>The whole catalog</Menu.Label>
        {item('JSON', 'json')}
        {item('YAML', 'yaml')}
      </Menu.Dropdown>
    </Menu>
  );
}
