import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { HttpError } from './http-errors.js';

const BUILT_CONSOLE = join(createRequire(import.meta.url).resolve('pricewright/package.json'), '../dist/console');
/** Vite writes this wherever the page needs the nonce. */
const NONCE_PLACEHOLDER = '__NONCE__';

const policy = (nonce: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    // Logos arrive as data URLs, and GraphiQL's style sheet embeds its fonts.
    "img-src 'self' data:",
    "font-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');

/** Every path under /console but an asset's is the same page, which finds its screen in the browser. */
export async function consoleRoutes(app: FastifyInstance, folder = BUILT_CONSOLE): Promise<void> {
  async function sendPage(_request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const page = await readFile(join(folder, 'index.html'), 'utf8').catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      throw new HttpError(404, 'NOT_FOUND', 'The console is not built. Run `npm run build`.');
    });
    const nonce = randomBytes(16).toString('base64');
    return reply
      .type('text/html; charset=utf-8')
      .header('cache-control', 'no-store')
      .header('content-security-policy', policy(nonce))
      .send(page.replaceAll(NONCE_PLACEHOLDER, nonce));
  }

  // An asset's name holds the hash of its content.
  await app.register(fastifyStatic, {
    root: join(folder, 'assets'),
    prefix: '/console/assets/',
    index: false,
    immutable: true,
    maxAge: '1y',
  });
  app.get('/', (_request, reply) => reply.redirect('/console'));
  app.get('/console', sendPage);
  app.get('/console/*', sendPage);
}
