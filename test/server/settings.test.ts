import { expect, test } from 'vitest';
import { readSettings } from '../../src/server/settings.js';

test('an empty setting counts as unset, and there is no default key', () => {
  expect(readSettings({ PORT: '', ADMIN_API_KEY: '' })).toEqual({
    PORT: 4000,
    HOST: '127.0.0.1',
    DATABASE_URL: 'sqlite:data/pricewright.sqlite',
    MAIL_FROM: 'pricewright@localhost',
    WEBHOOK_ALLOW_PRIVATE: false,
    STRIPE_TENANT: 'default',
    STRIPE_API_URL: 'https://api.stripe.com',
    STRIPE_TIMEOUT_MS: 20_000,
    RATE_LIMIT: 'on',
    LOG_LEVEL: 'warn',
  });
});

test.each([
  ['PORT', '65536'],
  ['PORT', '80a'],
  ['DATABASE_URL', 'mysql://user:secret@db.example/shop'],
  ['DATABASE_URL', 'sqlite::memory:'],
  ['ADMIN_API_KEY', 'two words'],
  ['PUBLIC_URL', 'shop.example'],
  ['LOG_LEVEL', 'loud'],
])('%s=%s is refused by name, without its value', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(`${name} must`);
  expect(() => readSettings({ [name]: value })).not.toThrow(value);
});
