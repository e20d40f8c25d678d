import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Problems } from '../../../shared/layout/problems.js';
import { Section } from '../../../shared/layout/section.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { capitalized, counted } from '../labels.js';
import { withSettingNames } from './flags.js';
import { Paged } from './paged.js';
import type { Finding } from './send-file.js';

export function Findings({ kind, findings }: { kind: 'error' | 'warning'; findings: Finding[] }): ReactNode {
  if (findings.length === 0) return null;
  const hasLines = findings.some(({ line }) => line !== undefined);
  return (
    <Section title={counted(findings.length, kind)}>
      <Stack>
        {kind === 'error' && (
          <Problems problems={['Nothing was imported. Change a setting, or correct the file and choose it again.']} />
        )}
        <Paged label={`${kind}s`} rows={findings}>
          {(rows) => (
            <DataTable
              label={`${capitalized(kind)}s`}
              rows={rows}
              columns={[
                { header: hasLines ? 'Line' : 'Row', cell: ({ row, line }) => row ?? line },
                { header: 'Column', cell: ({ column }) => column },
                ...(findings.some(({ path }) => path) ? [{ header: 'Path', cell: ({ path }: Finding) => path }] : []),
                { header: capitalized(kind), cell: ({ message }) => capitalized(withSettingNames(message)) },
              ]}
            />
          )}
        </Paged>
      </Stack>
    </Section>
  );
}
