import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { download } from '../../shared/api/download.js';

export function PdfButton({ path, number }: { path: string; number: string }): ReactNode {
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} aria-hidden />}
      onClick={() => void download(`${path}/pdf`, `${number}.pdf`)}
    >
      PDF
    </Button>
  );
}
