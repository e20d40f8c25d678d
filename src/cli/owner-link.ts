import { linkOwner } from '../server/link-owner.js';
import type { Settings } from '../server/settings.js';

export async function printOwnerLink(settings: Settings, tenant: string, email?: string): Promise<void> {
  const link = await linkOwner(settings, tenant, email);
  const purpose = link.email ? `sets the password of ${link.email}` : 'sets up the owner';
  console.error(`This link ${purpose}. It works once.`);
  console.log(link.url);
}
