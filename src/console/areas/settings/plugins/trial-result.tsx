import { Alert, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Money } from '../../../shared/format/values.js';
import { Problems } from '../../../shared/layout/problems.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { CodeBlock } from '../parts/code-block.js';
import type { SettingsPluginTryQuery } from './plugins.generated.js';

export function TrialResult({ result }: { result: SettingsPluginTryQuery['pluginTry'] }): ReactNode {
  const { quote, logs, headerObject, errors } = result;
  const warnings = result.warnings.filter(({ code }) => code !== 'PLUGIN_LOG');
  return (
    <Stack gap="sm">
      <Problems problems={errors.map(({ message }) => message)} />
      {warnings.length > 0 && (
        <Alert color="yellow">
          {warnings.map(({ message }, i) => (
            <div key={i}>{message}</div>
          ))}
        </Alert>
      )}
      {quote && (
        <DataTable
          label="Priced lines"
          rows={quote.lines.flatMap((line) => [line, ...line.children])}
          columns={[
            { header: 'Line', cell: ({ name }) => name },
            {
              header: 'By the plugin',
              numeric: true,
              cell: ({ waterfall }) => {
                const steps = waterfall.filter(({ stage }) => stage === 'PLUGIN');
                return steps.length === 0
                  ? null
                  : steps.map(({ amount }, i) => (
                      <div key={i}>
                        <Money amount={amount} currency={quote.currency} />
                      </div>
                    ));
              },
            },
            {
              header: 'Total',
              numeric: true,
              cell: ({ totalPrice }) => <Money amount={totalPrice} currency={quote.currency} />,
            },
          ]}
        />
      )}
      {headerObject !== null && (
        <>
          <Title order={3}>Logs</Title>
          {logs.length > 0 ? (
            <CodeBlock label="Logs">{logs.join('\n')}</CodeBlock>
          ) : (
            <Text c="dimmed">Nothing was logged. Use console.debug.</Text>
          )}
          <details>
            <summary>What the plugin read</summary>
            <CodeBlock label="Header object">{JSON.stringify(headerObject, null, 2)}</CodeBlock>
          </details>
        </>
      )}
    </Stack>
  );
}
