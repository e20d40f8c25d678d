import { Args, Ctx, ID, InputType, ObjectType, Resolver } from 'type-graphql';
import { ApiKey } from '../access/api-key.js';
import type { Work } from '../access/context.js';
import { Action, Read } from '../access/operations.js';
import type { Range } from '../db/listing.js';
import {
  connectionType,
  DateTimeRange,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
} from '../graphql/connection.js';
import { Optional, RequiredArg } from '../graphql/fields.js';
import { Payload, type Outcome } from '../graphql/payload.js';
import { IdArg } from '../graphql/record.js';
import { ApiKeyInput, createApiKey } from './create-api-key.js';
import { revokeApiKey } from './revoke-api-key.js';

@InputType({ description: 'Which keys to list.' })
class ApiKeyFilter {
  @Optional(() => ID, 'The account of the partner that they act for.') partnerAccountId?: string;
  @Optional(() => DateTimeRange, 'When they expire.') expiresAt?: Range;
}

@ObjectType({ description: 'How a change to a key went.' })
class ApiKeyPayload extends Payload {
  @Optional(() => ApiKey, 'The key; null after an error.') apiKey?: ApiKey;
}

@ObjectType({ description: 'How making a key went.' })
export class SecretPayload extends ApiKeyPayload {
  @Optional(() => String, 'The secret, to send as `Authorization: Bearer SECRET`. It is shown this once.')
  secret?: string;
}

const ApiKeyPage = connectionType('ApiKey', ApiKey);
const ApiKeyArgs = listArgs<ApiKey, ApiKeyFilter>('ApiKey', {
  filter: ApiKeyFilter,
  searches: 'the name or the roles',
  sorts: { CREATED_AT: 'createdAt', NAME: 'sortName', EXPIRES_AT: 'expiresAt' },
});

@Resolver()
export class ApiKeyResolver {
  @Read(() => ApiKeyPage, 'keys:manage', "A page of the tenant's keys, revoked ones too.")
  apiKeys(
    @Ctx() { store }: Work,
    @Args(() => ApiKeyArgs) args: ListArgs<ApiKey, ApiKeyFilter>,
  ): Promise<Connection<ApiKey>> {
    const { expiresAt, ...equal } = args.filter ?? {};
    return paginate(store.list(ApiKey, { equal, within: { expiresAt }, search: args.search }), args);
  }

  @Action(() => SecretPayload, { permission: 'keys:manage', idempotent: true }, 'Makes a key.')
  apiKeyCreate(
    @Ctx() work: Work,
    @RequiredArg('input', () => ApiKeyInput, 'The new key.') input: ApiKeyInput,
  ): Outcome<SecretPayload> {
    return createApiKey(work, input);
  }

  @Action(
    () => ApiKeyPayload,
    { permission: 'keys:manage', reach: 'tenant' },
    'Stops a key from working, at once and for good.',
  )
  async apiKeyRevoke(@Ctx() work: Work, @IdArg('key') id: string): Outcome<ApiKeyPayload> {
    return { apiKey: await revokeApiKey(work, id) };
  }
}
