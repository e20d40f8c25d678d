import { Button, Paper } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { download } from '../../../shared/api/download.js';
import { messageOf, refusalOf, sessionFetch } from '../../../shared/api/http.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import type { QuoteDetailsFragment } from './drawer.generated.js';

interface Props {
  quote: QuoteDetailsFragment;
}

export function PdfButton({ quote: { id, number } }: Props): ReactNode {
  return (
    <Button
      variant="default"
      aria-label="Download PDF"
      leftSection={<IconDownload size={16} aria-hidden />}
      onClick={() => void download(`/quotes/${id}/pdf`, `${number}.pdf`)}
    >
      PDF
    </Button>
  );
}

const STYLE = /<style[^>]*>([^]*?)<\/style>/g;

/** The policy allows no frame and no style element, so the server's page goes into a shadow root with a built sheet. */
function show(host: HTMLElement, html: string): void {
  const sheet = new CSSStyleSheet();
  const css = [...html.matchAll(STYLE)].map(([, rules]) => rules).join('\n');
  sheet.replaceSync(css.replace(/:root|(?<![\w.-])(?:html|body)(?=\s*[{,])/g, ':host'));
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  root.replaceChildren(...new DOMParser().parseFromString(html.replace(STYLE, ''), 'text/html').body.childNodes);
}

async function load(id: string | null): Promise<string> {
  const response = await sessionFetch(`/quotes/${id}/preview`);
  if (!response.ok) throw new Error(await refusalOf(response));
  return response.text();
}

/** The document as the buyer sees it. */
export function DocumentTab({ quote: { id, version } }: Props): ReactNode {
  const [answer, setAnswer] = useState<{ data?: string; error?: string }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let isCurrent = true;
    load(id).then(
      (data) => isCurrent && setAnswer({ data }),
      (error: unknown) => isCurrent && setAnswer({ error: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [id, version, attempt]);
  const query = { data: answer.data, error: answer.error, fetching: false, retry: () => setAttempt(attempt + 1) };
  return (
    <QueryBoundary query={query} pick={(html) => html}>
      {(html) => (
        <Paper withBorder style={{ overflow: 'hidden' }}>
          <div
            ref={(host) => {
              if (host) show(host, html);
            }}
          />
        </Paper>
      )}
    </QueryBoundary>
  );
}
