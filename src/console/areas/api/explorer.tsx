import 'graphiql/style.css';
import './explorer.css';
import { Paper, SegmentedControl } from '@mantine/core';
import { GraphiQL, type GraphiQLProps } from 'graphiql';
import { useMemo, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { sessionFetch } from '../../shared/api/http.js';
import { PageHeader } from '../../shared/layout/page-header.js';
import { useViewer } from '../../shared/viewer.js';
import { EXAMPLES } from './examples.js';
import { keepAccessible } from './keep-accessible.js';

type Storage = NonNullable<GraphiQLProps['storage']>;

/** Results can hold customers' data and new keys, so nothing is written to the browser's disk. */
function memoryStorage(): Storage {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
    get length() {
      return items.size;
    },
  };
}

const STORAGES = { api: memoryStorage(), storefront: memoryStorage() };

export function Explorer(): ReactNode {
  const { tenant } = useViewer();
  const [params, setParams] = useSearchParams();
  const schema = params.get('schema') === 'storefront' ? 'storefront' : 'api';
  const url = schema === 'api' ? '/graphql' : `/storefront/${tenant.slug}/graphql`;
  const fetcher = useMemo<GraphiQLProps['fetcher']>(
    () => async (operation) => {
      const response = await sessionFetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(operation),
      });
      return (await response.json()) as { data?: Record<string, unknown> };
    },
    [url],
  );
  return (
    <>
      <PageHeader
        title="API explorer"
        description={
          schema === 'api'
            ? `Requests go to ${url} as you, and mutations change real data.`
            : `Anyone can call ${url}. It has the published catalog only.`
        }
        actions={
          <SegmentedControl
            aria-label="Schema"
            value={schema}
            onChange={(value) => setParams({ schema: value })}
            data={[
              { value: 'api', label: 'API' },
              { value: 'storefront', label: 'Storefront' },
            ]}
          />
        }
      />
      <Paper ref={keepAccessible} withBorder h="calc(100vh - 170px)" mih={420} style={{ overflow: 'hidden' }}>
        <GraphiQL
          key={schema}
          fetcher={fetcher}
          storage={STORAGES[schema]}
          defaultTabs={EXAMPLES[schema].map((query) => ({ query }))}
          forcedTheme="light"
          isHeadersEditorEnabled={false}
        />
      </Paper>
    </>
  );
}
