// The ceiling for a cached page: Fastify answering every POST with the bytes of a file.
import { readFileSync } from 'node:fs';
import Fastify from 'fastify';

const answer = readFileSync(process.argv[2]);
const app = Fastify().post('/', (_request, reply) => void reply.type('application/json').send(answer));
console.log(await app.listen({ host: '127.0.0.1', port: 0 }));
