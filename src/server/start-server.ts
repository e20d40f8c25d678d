import { COMMAND_LINE } from '../access/caller.js';
import type { Services } from '../access/context.js';
import { transactAs } from '../access/transact.js';
import { loadDemo } from '../demo/load-demo.js';
import { setUpOperator } from '../tenants/set-up-operator.js';
import { firstOwnerLink } from '../users/owner-link.js';
import { createApp, type AppOptions } from './app.js';
import { gatewaysOf } from './gateways.js';
import { jobHandlers } from './job-handlers.js';
import { JobRunner } from './job-runner.js';
import { openServices, type ServiceOptions } from './services.js';
import type { Settings } from './settings.js';

export interface RunningServer {
  url: string;
  services: Services;
  jobs: JobRunner;
  /** The operator's secret, when this start generated it. */
  generatedSecret?: string;
  /** The link that sets up the default tenant's owner, while it has none. */
  ownerLink?: string;
  /** Whether the default tenant has the demo catalog. */
  hasDemo: boolean;
  /** Answers the requests under way, then closes the database. */
  stop: () => Promise<void>;
}

export async function startServer(
  settings: Settings,
  options: ServiceOptions & AppOptions & { demo?: boolean; pollJobs?: boolean } = {},
): Promise<RunningServer> {
  const services = await openServices(settings.DATABASE_URL, options);
  let open = (): void => undefined;
  const app = await createApp(services, settings, new Promise((resolve) => (open = resolve)), options);
  const jobs = new JobRunner(services, jobHandlers(settings), app.log);
  services.logError = (err, message) => app.log.error({ err }, message);
  const stop = async (): Promise<void> => {
    await app.close();
    await jobs.stop();
    await services.sandbox.stop();
    await services.database.close();
  };

  try {
    // The port is bound first: a start that failed after making the operator's key would lose the only copy of it.
    const address = await app.listen({ host: settings.HOST, port: settings.PORT });
    const url = settings.PUBLIC_URL ?? address;
    services.site = {
      gateways: await gatewaysOf(settings),
      url,
      sendsMail: settings.SMTP_URL !== undefined,
      allowsPrivateWebhooks: settings.WEBHOOK_ALLOW_PRIVATE,
    };
    const { tenant, generatedSecret } = await setUpOperator(services, { secret: settings.ADMIN_API_KEY });
    const hasDemo = options.demo === true && (await loadDemo(services, tenant));
    const ownerLink = await transactAs(services, { tenant, caller: COMMAND_LINE })(firstOwnerLink);
    await jobs.start({ poll: options.pollJobs ?? true });
    open();
    return { url, services, jobs, generatedSecret, ownerLink, hasDemo, stop };
  } catch (error) {
    open();
    await stop();
    throw error;
  }
}
