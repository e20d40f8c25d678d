import { ID, InputType } from 'type-graphql';
import { Optional, Required } from '../graphql/fields.js';
import { EMAIL, NOT_BLANK } from '../graphql/input-rules.js';
import { ROLES, ROLES_DESCRIPTION } from '../tenants/check-grant.js';

export const USER_EMAIL = { ...EMAIL, maxLength: 254 };
export const USER_NAME = { ...NOT_BLANK, maxLength: 200 };

@InputType()
class UserDetailsInput {
  @Optional(() => String, 'What the audit trail calls them. Their email address, unless given.', USER_NAME)
  name?: string | null;
  @Optional(() => ID, 'For a partner: its account, which gives its price book.') partnerAccountId?: string | null;
}

@InputType({ description: 'Someone to invite.' })
export class UserInput extends UserDetailsInput {
  @Required(() => String, 'What they will sign in with. Case does not matter.', USER_EMAIL) email!: string;
  @Required(() => [String], ROLES_DESCRIPTION, ROLES) roles!: string[];
}

@InputType({ description: 'Changes to a user. A field left out stays.' })
export class UserUpdateInput extends UserDetailsInput {
  @Optional(() => String, 'What they sign in with. A change voids their open links.', USER_EMAIL) email?: string | null;
  @Optional(() => [String], ROLES_DESCRIPTION, ROLES) roles?: string[] | null;
}
