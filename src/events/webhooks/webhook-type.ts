import type { SettingType } from '../save-setting.js';
import { isPrivateHost } from './public-address.js';
import { Webhook } from './webhook.js';

export const MAX_WEBHOOKS = 50;

export const WEBHOOKS: SettingType<Webhook> = {
  entity: Webhook,
  noun: 'webhook',
  blank: () => ({ url: undefined, description: null, events: [], active: true, secret: undefined }),
  // A path or a query often holds a token of the receiver's.
  nameOf: ({ url }) => (URL.canParse(url) ? new URL(url).host : ''),
  unaudited: ['secret', 'url'],

  async check({ store, report, site }, { url }, before) {
    if (url !== before?.url && URL.canParse(url) && !site.allowsPrivateWebhooks && isPrivateHost(new URL(url))) {
      report.error(
        'INVALID_INPUT',
        'This address is private or loopback. The operator can allow those with WEBHOOK_ALLOW_PRIVATE.',
        ['input', 'url'],
      );
    }
    if (!before && (await store.list(Webhook, {}).count()) >= MAX_WEBHOOKS) {
      report.error('LIMIT_EXCEEDED', `A tenant may have at most ${MAX_WEBHOOKS} webhooks.`, ['input']);
    }
  },
};
