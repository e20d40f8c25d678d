import { Args, ArgsType, Ctx, ID, InputType, ObjectType, Resolver } from 'type-graphql';
import type { Flow, Work } from '../access/context.js';
import { Action, HEAVY, Lookup, Read } from '../access/operations.js';
import { User, UserStatusEnum, type UserStatus } from '../access/user.js';
import { ANY_OF, connectionType, listArgs, paginate, type Connection, type ListArgs } from '../graphql/connection.js';
import { Optional, Required, RequiredArg } from '../graphql/fields.js';
import { Payload, type Outcome } from '../graphql/payload.js';
import { ExpectedVersionArg, IdArg, type ExpectedVersion } from '../graphql/record.js';
import { DateTime } from '../graphql/scalars.js';
import { createUserLink, disableUser, enableUser, inviteUser, revokeSessions, updateUser } from './manage-users.js';
import { NEW_PASSWORD } from './passwords.js';
import { changePassword } from './set-password.js';
import { UserInput, UserUpdateInput } from './user-input.js';

@InputType({ description: 'Which users to list.' })
class UserFilter {
  @Optional(() => [UserStatusEnum], 'Any of these statuses.', ANY_OF) status?: UserStatus[];
  @Optional(() => ID, 'The account of the partner that they act for.') partnerAccountId?: string;
}

@ObjectType({ description: 'How a change to a user went.' })
class UserPayload extends Payload {
  @Optional(() => User, 'The user; null after an error.') user?: User;
}

@ObjectType({ description: 'How making a link for a user went.' })
class UserLinkPayload extends UserPayload {
  @Optional(() => String, 'Where the user chooses a password. It works once, and is shown this once.') link?: string;
  @Optional(() => DateTime, 'When the link stops working.') linkExpiresAt?: string;
}

@ArgsType()
class PasswordChangeArgs {
  @Required(() => String, 'The password that you signed in with.') currentPassword!: string;
  @Required(() => String, 'The new one, of 12 to 256 characters.', NEW_PASSWORD) newPassword!: string;
}

const UserPage = connectionType('User', User);
const UserArgs = listArgs<User, UserFilter>('User', {
  filter: UserFilter,
  searches: 'the name, the email address or the roles',
  sorts: { NAME: 'sortName', CREATED_AT: 'createdAt' },
});

@Resolver()
export class UserResolver {
  @Lookup(() => User, 'users:manage', 'One user.')
  user(@Ctx() { store }: Work, @IdArg('user') id: string): Promise<User | null> {
    return store.findOne(User, { id });
  }

  @Read(() => UserPage, 'users:manage', "A page of the tenant's users, disabled ones too.")
  users(@Ctx() { store }: Work, @Args(() => UserArgs) args: ListArgs<User, UserFilter>): Promise<Connection<User>> {
    return paginate(store.list(User, { equal: { ...args.filter }, search: args.search }), args);
  }

  @Action(() => UserLinkPayload, 'users:manage', 'Adds a user, and mails them a link where the server can.')
  userInvite(
    @Ctx() work: Work,
    @RequiredArg('input', () => UserInput, 'The new user.') input: UserInput,
  ): Outcome<UserLinkPayload> {
    return inviteUser(work, input);
  }

  @Action(
    () => UserLinkPayload,
    'users:manage',
    'Makes and mails a new link, for a forgotten password or a lapsed invitation. Earlier links stop working.',
  )
  userLinkCreate(@Ctx() work: Work, @IdArg('user') id: string): Outcome<UserLinkPayload> {
    return createUserLink(work, id);
  }

  @Action(() => UserPayload, 'users:manage', 'Changes a user. New roles count at once, in open sessions too.')
  async userUpdate(
    @Ctx() work: Work,
    @IdArg('user') id: string,
    @RequiredArg('input', () => UserUpdateInput, 'The changes.') input: UserUpdateInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<UserPayload> {
    return { user: await updateUser(work, id, input, expectedVersion) };
  }

  @Action(() => UserPayload, 'users:manage', 'Keeps a user from signing in, and ends their sessions and links.')
  async userDisable(@Ctx() work: Work, @IdArg('user') id: string): Outcome<UserPayload> {
    return { user: await disableUser(work, id) };
  }

  @Action(() => UserPayload, 'users:manage', 'Lets a disabled user sign in again, with the password that they had.')
  async userEnable(@Ctx() work: Work, @IdArg('user') id: string): Outcome<UserPayload> {
    return { user: await enableUser(work, id) };
  }

  @Action(() => UserPayload, 'users:manage', 'Signs a user out everywhere.')
  async userSessionsRevoke(@Ctx() work: Work, @IdArg('user') id: string): Outcome<UserPayload> {
    return { user: await revokeSessions(work, id) };
  }

  @Action(
    () => UserPayload,
    { permission: 'self:read', stepwise: true, cost: HEAVY },
    "Changes the calling user's password, and ends their other sessions.",
  )
  async passwordChange(
    @Ctx() flow: Flow,
    @Args(() => PasswordChangeArgs) { currentPassword, newPassword }: PasswordChangeArgs,
  ): Outcome<UserPayload> {
    return { user: await changePassword(flow, currentPassword, newPassword) };
  }
}
