import { onTestFinished } from 'vitest';
import { readSettings } from '../../src/server/settings.js';
import { startServer } from '../../src/server/start-server.js';
import { TestServer } from '../support/server.js';
import { Receiver } from './receiver.js';

export const ALLOW_LOOPBACK = { WEBHOOK_ALLOW_PRIVATE: 'true', LOG_LEVEL: 'silent' };

/** A server and a receiver for the current test alone, since jobs run for all tenants at once. */
export async function startPair(settings = {}) {
  const [server, receiver] = [new TestServer(), new Receiver()];
  await receiver.start();
  await server.start({ settings: { ...ALLOW_LOOPBACK, ...settings } });
  onTestFinished(async () => {
    await server.stop();
    await receiver.stop();
  });
  return { server, receiver };
}

/** Another server on the same database, with the same clock. */
export function startBeside(server: TestServer, settings: object = ALLOW_LOOPBACK, pollJobs = false) {
  const shared = { PORT: '0', DATABASE_URL: server.database.url, ADMIN_API_KEY: server.operatorKey };
  return startServer(readSettings({ ...shared, ...settings }), { pollJobs, clock: () => new Date(server.now) });
}

export async function restart(server: TestServer, settings?: object, pollJobs?: boolean) {
  await server.running.stop();
  server.running = await startBeside(server, settings, pollJobs);
}
