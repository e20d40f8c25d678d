import { Code } from '@mantine/core';
import type { ReactNode } from 'react';

export function CodeBlock({ label, children }: { label: string; children: string }): ReactNode {
  return (
    <Code
      block
      role="group"
      aria-label={label}
      tabIndex={0}
      mah={360}
      style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
    >
      {children}
    </Code>
  );
}
