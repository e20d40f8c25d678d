import { SettingsError, type Settings } from '../server/settings.js';
import { startServer } from '../server/start-server.js';
import { banner } from './banner.js';

/** Serves until a signal asks it to stop. */
export async function serve(settings: Settings, { demo }: { demo?: boolean }): Promise<void> {
  const server = await startServer(settings, { demo }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new SettingsError(`Port ${settings.PORT} is in use. Stop what is using it, or set PORT to another.`);
  });
  // npm passes a signal on to its child, which may then get it twice.
  const stopAsked = new Promise((resolve) => ['SIGINT', 'SIGTERM'].forEach((signal) => process.on(signal, resolve)));
  console.log(banner(server, settings));
  await stopAsked;
  await server.stop();
}
