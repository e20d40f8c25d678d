import { Args, Ctx, ID, InputType, ObjectType, Resolver } from 'type-graphql';
import type { ActorKind } from '../access/caller.js';
import type { Work } from '../access/context.js';
import { Action, Read } from '../access/operations.js';
import { Tenant } from '../access/tenant.js';
import { ActorKindEnum } from '../events/audit/audit-entry.js';
import { ANY_OF, connectionType, listArgs, paginate, type Connection, type ListArgs } from '../graphql/connection.js';
import { Optional, Required, RequiredArg } from '../graphql/fields.js';
import { Payload, type Outcome } from '../graphql/payload.js';
import { ExpectedVersionArg, type ExpectedVersion } from '../graphql/record.js';
import { CalendarDate } from '../graphql/scalars.js';
import { SecretPayload } from './api-key-resolver.js';
import { createTenant } from './create-tenant.js';
import { issueKey } from './issue-key.js';
import { TenantInput, TenantUpdateInput } from './tenant-input.js';
import { updateTenant } from './update-tenant.js';

@ObjectType({ description: 'Who is calling.' })
class Viewer {
  @Required(() => ActorKindEnum, 'Whether it is a user or a key.') kind!: ActorKind;
  @Optional(() => ID, 'The ID of the user or the key.') id!: string | null;
  @Optional(() => String, 'Its name.') name!: string | null;
  @Optional(() => String, "A user's email address; null for a key.") email?: string;
  @Required(() => [String], 'Its roles.') roles!: readonly string[];
  @Required(() => [String], 'What those roles allow, such as `quotes:write`.') permissions!: string[];
  @Optional(() => ID, 'For a partner, the ID that its accounts and quotes carry.') partnerId!: string | null;
  @Required(() => Tenant, 'The tenant that it belongs to.') tenant!: Tenant;
  @Required(() => CalendarDate, "The day that it is in the tenant's time zone.") today!: string;
}

@InputType({ description: 'Which tenants to list.' })
class TenantFilter {
  @Optional(() => [String], 'Any of these slugs.', ANY_OF) slug?: string[];
}

@ObjectType({ description: 'How a change to the tenant went.' })
class TenantPayload extends Payload {
  @Optional(() => Tenant, 'The tenant; null after an error.') tenant?: Tenant;
}

const TenantPage = connectionType('Tenant', Tenant);
const TenantArgs = listArgs<Tenant, TenantFilter>('Tenant', {
  filter: TenantFilter,
  searches: 'the name or the slug',
  sorts: { NAME: 'sortName', CREATED_AT: 'createdAt' },
});

@Resolver()
export class TenantResolver {
  @Read(() => Viewer, 'self:read', 'The calling user or key, and its tenant.')
  viewer(@Ctx() { caller, tenant, today }: Work): Viewer {
    return { ...caller, permissions: [...caller.permissions], tenant, today };
  }

  @Read(() => TenantPage, 'tenants:manage', 'A page of all tenants, for the operator.')
  tenants(
    @Ctx() { store }: Work,
    @Args(() => TenantArgs) args: ListArgs<Tenant, TenantFilter>,
  ): Promise<Connection<Tenant>> {
    return paginate(store.list(Tenant, { equal: { ...args.filter }, search: args.search }), args);
  }

  @Action(
    () => SecretPayload,
    { permission: 'tenants:manage', reach: 'tenant', idempotent: true },
    "Adds a tenant with a default price book, for the operator. The secret is the new tenant's owner key.",
  )
  async tenantCreate(
    @Ctx() work: Work,
    @RequiredArg('input', () => TenantInput, 'The new tenant.') input: TenantInput,
  ): Outcome<SecretPayload> {
    if (await work.store.findOne(Tenant, { slug: input.slug })) {
      work.report.error('ALREADY_EXISTS', `The slug "${input.slug}" is taken. Choose another.`, ['input', 'slug']);
    }
    work.report.throwIfRefused();
    const created = await createTenant(work.store, input, work.now);
    return issueKey({ ...work, ...created }, { name: 'Owner', roles: ['OWNER'] });
  }

  @Action(
    () => TenantPayload,
    { permission: 'settings:write', reach: 'tenant' },
    "Changes the calling tenant's name and settings.",
  )
  async tenantUpdate(
    @Ctx() work: Work,
    @RequiredArg('input', () => TenantUpdateInput, 'The changes.') input: TenantUpdateInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<TenantPayload> {
    return { tenant: await updateTenant(work, input, expectedVersion) };
  }
}
