import { ID, Int, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored } from '../db/columns.js';
import { Required } from '../graphql/fields.js';
import { DateTime } from '../graphql/scalars.js';

export const DEFAULT_TENANT_SLUG = 'default';

@Entity('tenants')
@Index('tenants_slug', ['slug'], { unique: true })
@ObjectType({ description: 'A company with its own catalog, accounts, quotes and keys.' })
export class Tenant {
  @Stored('text', { primary: true }) @Required(() => ID, 'Never changes.') id!: string;
  @Stored('text') @Required(() => String, "Its name in the storefront's URL.") slug!: string;
  @Stored('text') @Required(() => String, 'Its display name.') name!: string;
  @Stored('text') @Required(() => String, 'The currency of prices and quotes that give none.') currency!: string;
  @Stored('text') @Required(() => String, 'The IANA time zone that decides which day it is.') timeZone!: string;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether a saved quote needs an `opportunityId`.')
  requireOpportunityId!: boolean;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether a custom field must be declared before it is given a value.')
  requireDeclaredFields!: boolean;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether the server bills what is due by itself, each day.')
  scheduledBilling!: boolean;
  @Stored('integer') @Required(() => Int, 'Rises with each edit. Pass it as `expectedVersion`.') version!: number;
  @Stored('instant') @Required(() => DateTime, 'When it was created.') createdAt!: string;
  /** Rises with each change to the catalog, which retires everything cached before it. */
  @Stored('integer') catalogVersion!: number;
  @Stored('text') sortName!: string;
  @Stored('text') searchText!: string;
}
