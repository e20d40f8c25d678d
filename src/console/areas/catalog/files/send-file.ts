import { refusalOf, sessionFetch } from '../../../shared/api/http.js';
import type { Flags } from './flags.js';

export interface Finding {
  message: string;
  row?: number;
  line?: number;
  column?: string | number;
  path?: string;
}

export interface FieldChange {
  name: string;
  before: unknown;
  after: unknown;
}

export interface Change {
  action: 'CREATE' | 'UPDATE';
  kind: string;
  key: string;
  fields: FieldChange[];
}

export interface ImportResult {
  errors: Finding[];
  warnings?: Finding[];
  changes?: Change[] | null;
  unchangedCount?: number | null;
}

export interface Progress {
  stage: 'reading' | 'importing';
  done: number;
  total: number;
}

interface Options {
  dryRun: boolean;
  onProgress: (progress: Progress) => void;
}

export async function sendFile(
  bytes: ArrayBuffer,
  flags: Flags,
  { dryRun, onProgress }: Options,
): Promise<ImportResult> {
  const query = new URLSearchParams({ 'dry-run': String(dryRun) });
  for (const [name, values] of Object.entries(flags))
    for (const value of [values].flat()) if (value) query.append(name, String(value));
  const headers = { accept: 'application/x-ndjson', 'content-type': 'application/octet-stream' };
  const response = await sessionFetch(`/catalog/import?${query}`, { method: 'POST', headers, body: bytes });
  if (!response.ok || !response.body) throw new Error(await refusalOf(response));

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [first = '', ...others] = chunk.value.split('\n');
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      const reply = JSON.parse(line) as ImportResult | { progress: Progress };
      if ('progress' in reply) onProgress(reply.progress);
      else return reply;
    }
  }
  throw new Error('The connection ended before the server answered. Check the file again to see where things stand.');
}
