import ipaddr from 'ipaddr.js';
import { z } from 'zod';
import { DEFAULT_TENANT_SLUG } from '../access/tenant.js';
import { SLUG } from '../tenants/tenant-input.js';

export class SettingsError extends Error {}

const PORT = 'must be a whole number from 0 to 65535';

const isAddressOrRange = (text: string): boolean => ipaddr.isValid(text.trim()) || ipaddr.isValidCIDR(text.trim());

const schema = z.object({
  PORT: z
    .string()
    .regex(/^\d{1,5}$/, PORT)
    .transform(Number)
    .pipe(z.number().max(65_535, PORT))
    .default(4000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z
    .string()
    .regex(/^(sqlite:.|postgres(ql)?:\/\/)/, 'must be sqlite:PATH or postgres://USER@HOST/DATABASE')
    .refine((url) => url !== 'sqlite::memory:', 'must name a file, because reads and writes use separate connections')
    .default('sqlite:data/pricewright.sqlite'),
  ADMIN_API_KEY: z
    .string()
    .regex(/^[!-~]+$/, 'must be printable ASCII without spaces')
    .optional(),
  PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: 'must be a URL that starts with http:// or https://' })
    .transform((url) => url.replace(/\/+$/, ''))
    .optional(),
  SMTP_URL: z.url({ protocol: /^smtps?$/, error: 'must be a URL that starts with smtp:// or smtps://' }).optional(),
  MAIL_FROM: z
    .string()
    .regex(/^[^\s@<>,;"]+@[^\s@<>,;"]+$/, 'must be a plain email address')
    .default('pricewright@localhost'),
  WEBHOOK_ALLOW_PRIVATE: z.stringbool('must be true or false').default(false),
  STRIPE_SECRET_KEY: z
    .string()
    .regex(/^(sk|rk)_[!-~]+$/, 'must be a secret or restricted key, which starts with sk_ or rk_')
    .optional(),
  STRIPE_TENANT: z.string().regex(SLUG, 'must be the slug of a tenant').default(DEFAULT_TENANT_SLUG),
  STRIPE_API_URL: z
    .url({ protocol: /^https?$/, error: 'must be a URL that starts with http:// or https://' })
    .default('https://api.stripe.com'),
  STRIPE_TIMEOUT_MS: z
    .string()
    .regex(/^[1-9]\d{0,5}$/, 'must be a whole number of milliseconds')
    .transform(Number)
    .default(20_000),
  TRUSTED_PROXIES: z
    .string()
    .refine(
      (list) => list.split(',').every(isAddressOrRange),
      'must be IP addresses or CIDR ranges, with commas between them',
    )
    .optional(),
  RATE_LIMIT: z.enum(['on', 'off'], 'must be on or off').default('on'),
  LOG_LEVEL: z
    .enum(['silent', 'error', 'warn', 'info', 'debug'], 'must be silent, error, warn, info or debug')
    .default('warn'),
});

export const SETTING_NAMES = schema.keyof().options;

export type Settings = z.infer<typeof schema>;

/** Checks all settings at once. An empty one counts as unset. No message repeats a value, which could be a secret. */
export function readSettings(environment: Record<string, string | undefined>): Settings {
  const result = schema.safeParse(Object.fromEntries(Object.entries(environment).filter(([, value]) => value)));
  if (result.success) return result.data;
  throw new SettingsError(result.error.issues.map(({ path, message }) => `${path.join('.')} ${message}.`).join('\n'));
}
