import { PassThrough } from 'node:stream';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { authorize, type Identity } from '../access/caller.js';
import type { Services } from '../access/context.js';
import type { Permission } from '../access/roles.js';
import { EXPORT_FLAGS, IMPORT_FLAGS } from '../catalog-files/flags.js';
import type { ImportResult } from '../catalog-files/import-file.js';
import { FILE_LIMITS } from '../catalog-files/limits.js';
import type { ProgressListener } from '../catalog-files/progress.js';
import { INTERNAL_ERROR } from './apollo.js';
import { fileServices } from './catalog-files.js';
import { HttpError } from './http-errors.js';
import { identify } from './identify.js';
import { readFlags } from './query-flags.js';

const NDJSON = 'application/x-ndjson';

/** The readers and writers of files are loaded when first needed, since most servers never use them. */
export function fileRoutes(app: FastifyInstance, services: Services): void {
  const files = fileServices(services);
  const identityOf = (request: FastifyRequest): Identity => request.getDecorator<Identity>('identity');
  // This runs before the body is read, so only those who may import can make the server hold a large one.
  const requiring =
    (permission: Permission, action: string) => async (request: FastifyRequest, reply: FastifyReply) => {
      const identity = await identify(services, request, reply, { download: request.method !== 'POST' });
      try {
        authorize(identity.caller, permission, action);
      } catch (error) {
        throw new HttpError(403, 'FORBIDDEN', (error as Error).message);
      }
      request.setDecorator('identity', identity);
      // Clients label files with anything or nothing. The content shows the format.
      request.headers['content-type'] = 'application/octet-stream';
    };
  app.decorateRequest('identity');
  app.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_request: unknown, body: Buffer) =>
    Promise.resolve(body),
  );

  const upload = { onRequest: requiring('catalog:write', 'An import'), bodyLimit: FILE_LIMITS.fileBytes };
  app.post<{ Body: Buffer | undefined }>('/catalog/import', upload, async (request, reply) => {
    const options = readFlags(request.query, IMPORT_FLAGS);
    const { importFile } = await import('../catalog-files/import-file.js');
    const run = (onProgress?: ProgressListener): Promise<ImportResult> =>
      importFile(files, identityOf(request), request.body ?? Buffer.alloc(0), options, onProgress);
    if (request.headers.accept?.includes(NDJSON)) return streamImport(reply, run);
    const result = await run();
    return reply.code(result.errors.length > 0 ? 422 : 200).send(result);
  });

  app.get('/catalog/export', { onRequest: requiring('catalog:read', 'An export') }, async (request, reply) => {
    const { format = 'json', ...options } = readFlags(request.query, EXPORT_FLAGS);
    const { exportFile, MEDIA_TYPES } = await import('../catalog-files/export-file.js');
    const file = await exportFile(files, identityOf(request), { format, ...options });
    return reply
      .type(MEDIA_TYPES[format])
      .header('content-disposition', `attachment; filename="catalog.${format}"`)
      .send(file);
  });
}

/** A line for each step, then one with the result. The status is sent before the result is known, so it is 200. */
async function streamImport(
  reply: FastifyReply,
  run: (onProgress: ProgressListener) => Promise<ImportResult>,
): Promise<FastifyReply> {
  const lines = new PassThrough();
  const send = (line: object): void => void lines.write(`${JSON.stringify(line)}\n`);
  void reply.type(NDJSON).send(lines);
  try {
    send(await run((progress) => send({ progress })));
  } catch (error) {
    reply.log.error({ err: error }, 'An import failed');
    send({ errors: [INTERNAL_ERROR] });
  }
  lines.end();
  return reply;
}
