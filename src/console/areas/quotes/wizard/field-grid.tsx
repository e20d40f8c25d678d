import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';

/** Two fields to a row, where there is room. */
export function FieldGrid({ children }: { children: ReactNode }): ReactNode {
  return (
    <SimpleGrid type="container" cols={{ base: 1, '400px': 2 }}>
      {children}
    </SimpleGrid>
  );
}
