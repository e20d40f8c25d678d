import { Button, Stack, Text } from '@mantine/core';
import { IconPlayerPlay } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Section } from '../../../shared/layout/section.js';
import {
  SettingsPluginTryDocument,
  type PluginTrialInput,
  type PluginTrigger,
  type PluginType,
} from './plugins.generated.js';
import { SampleAmendment } from './sample-amendment.js';
import { SampleQuote } from './sample-quote.js';
import { TrialResult } from './trial-result.js';

type Sample = Pick<PluginTrialInput, 'quote' | 'amendment'>;

export function PluginTrial({
  type,
  trigger,
  code,
}: {
  type: PluginType;
  trigger: PluginTrigger;
  code: string;
}): ReactNode {
  const [input, setInput] = useState<PluginTrialInput>();
  const query = useData({
    query: SettingsPluginTryDocument,
    variables: { input: input ?? { trigger, code: '' } },
    pause: !input,
  });

  function run(sample: Sample): void {
    const next = { trigger, code, ...sample };
    if (JSON.stringify(next) === JSON.stringify(input)) query.retry();
    else setInput(next);
  }

  const button = (
    <Button
      type="submit"
      variant="light"
      loading={query.fetching}
      leftSection={<IconPlayerPlay size={16} aria-hidden />}
    >
      Run
    </Button>
  );
  return (
    <Section title="Try it">
      <Stack>
        <Text c="dimmed">Prices a sample with this code alone, and saves nothing.</Text>
        {type === 'NEW_QUOTE' ? (
          <SampleQuote onRun={(quote) => run({ quote })}>{button}</SampleQuote>
        ) : (
          <SampleAmendment onRun={(amendment) => run({ amendment })}>{button}</SampleAmendment>
        )}
        <div aria-live="polite">
          {input && (
            <QueryBoundary query={query} pick={(data) => data.pluginTry}>
              {(result) => <TrialResult result={result} />}
            </QueryBoundary>
          )}
        </div>
      </Stack>
    </Section>
  );
}
