import { resetOperatorKey } from '../server/reset-operator-key.js';
import { SettingsError, type Settings } from '../server/settings.js';

export async function resetKey(settings: Settings): Promise<void> {
  if (settings.ADMIN_API_KEY)
    throw new SettingsError("ADMIN_API_KEY sets the operator's key. Change it and restart, or unset it.");
  console.log(await resetOperatorKey(settings.DATABASE_URL));
}
