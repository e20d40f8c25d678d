import { setUpOperator } from '../tenants/set-up-operator.js';
import { openServices } from './services.js';

/** Replaces the operator's key with a generated one, and returns its secret. */
export async function resetOperatorKey(databaseUrl: string): Promise<string | undefined> {
  const services = await openServices(databaseUrl);
  try {
    return (await setUpOperator(services, { renew: true })).generatedSecret;
  } finally {
    await services.database.close();
  }
}
