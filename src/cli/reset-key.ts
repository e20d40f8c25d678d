import { openServices } from '../server/services.js';
import { SettingsError, type Settings } from '../server/settings.js';
import { setUpOperator } from '../tenants/set-up-operator.js';

export async function resetKey(settings: Settings): Promise<void> {
  if (settings.ADMIN_API_KEY)
    throw new SettingsError("ADMIN_API_KEY sets the operator's key. Change it and restart, or unset it.");
  const services = await openServices(settings.DATABASE_URL);
  try {
    console.log((await setUpOperator(services, { renew: true })).generatedSecret);
  } finally {
    await services.database.close();
  }
}
