import { Temporal } from 'temporal-polyfill';
import { InputType } from 'type-graphql';
import { Optional, Required } from '../graphql/fields.js';
import { CURRENCY, matching, NOT_BLANK, rule } from '../graphql/input-rules.js';

export const SLUG = /^[a-z0-9][a-z0-9-]{0,62}$/;

/** Temporal, which tells each request the day, must know it. Intl also takes names such as PST, which Temporal refuses. */
function isTimeZone(timeZone: string): boolean {
  try {
    return /^[a-z]/i.test(timeZone) && Boolean(new Temporal.ZonedDateTime(0n, timeZone));
  } catch {
    return false;
  }
}

const TIME_ZONE = rule(isTimeZone, (name) => `"${name}" is not an IANA time zone, such as Europe/Berlin.`);

@InputType()
class TenantSettingsInput {
  @Optional(() => String, 'The currency of prices and quotes that give none. USD by default.', CURRENCY)
  currency?: string | null;
  @Optional(() => String, 'The IANA time zone that decides which day it is. UTC by default.', TIME_ZONE)
  timeZone?: string | null;
  @Optional(() => Boolean, 'Whether a saved quote needs an `opportunityId`.') requireOpportunityId?: boolean | null;
  @Optional(() => Boolean, 'Whether a custom field must be declared before it is given a value.')
  requireDeclaredFields?: boolean | null;
  @Optional(() => Boolean, 'Whether the server bills what is due by itself, each day.')
  scheduledBilling?: boolean | null;
}

@InputType({ description: 'A tenant.' })
export class TenantInput extends TenantSettingsInput {
  @Required(
    () => String,
    "Its name in the storefront's URL. It never changes.",
    matching(SLUG, 'a slug of up to 63 small letters, digits and hyphens'),
  )
  slug!: string;
  @Required(() => String, 'Its display name.', NOT_BLANK) name!: string;
}

@InputType({ description: 'Changes to the tenant. A field left out stays, and null resets a setting.' })
export class TenantUpdateInput extends TenantSettingsInput {
  @Optional(() => String, 'Its display name.', NOT_BLANK) name?: string | null;
}

export const DEFAULT_SETTINGS = {
  currency: 'USD',
  timeZone: 'UTC',
  requireOpportunityId: false,
  requireDeclaredFields: false,
  scheduledBilling: false,
};
