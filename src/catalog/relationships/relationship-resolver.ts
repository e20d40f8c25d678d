import { InputType } from 'type-graphql';
import { ANY_OF, BY_TIME } from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import type { RelationshipScope, RelationshipType, Status } from '../../pricing/index.js';
import { itemResolver } from '../editing/item-resolver.js';
import { saveItems } from '../editing/save-items.js';
import { StatusEnum } from '../enums.js';
import { reconcile } from '../reconcile.js';
import { RELATIONSHIPS } from './relationship-type.js';
import {
  RelationshipInput,
  RelationshipScopeEnum,
  RelationshipTypeEnum,
  RelationshipUpdateInput,
} from './relationship.js';

@InputType({ description: 'Which relationships to list.' })
class RelationshipFilter {
  @Optional(() => [RelationshipTypeEnum], 'Any of these types.', ANY_OF) type?: RelationshipType[];
  @Optional(() => [RelationshipScopeEnum], 'Any of these scopes.', ANY_OF) scope?: RelationshipScope[];
  @Optional(() => [StatusEnum], 'Any of these statuses.', ANY_OF) status?: Status[];
}

export const RelationshipResolver = itemResolver(RELATIONSHIPS, {
  input: RelationshipInput,
  updateInput: RelationshipUpdateInput,
  async save(work, inputs) {
    const relationships = await saveItems(work, RELATIONSHIPS, inputs);
    await reconcile(work, { relationships });
    return relationships;
  },
  filter: RelationshipFilter,
  criteria: (equal) => ({ equal }),
  searches: 'the code or the description',
  sorts: { CODE: 'code', ...BY_TIME },
});
