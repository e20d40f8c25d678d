import { Args, Ctx, ID, InputType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Read } from '../../access/operations.js';
import type { Range } from '../../db/listing.js';
import {
  ANY_OF,
  connectionType,
  DateTimeRange,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
} from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import { EventTypeEnum, type EventType } from '../event-types.js';
import { AuditEntry } from './audit-entry.js';

@InputType({ description: 'Which entries to list.' })
class AuditEntryFilter {
  @Optional(() => [EventTypeEnum], 'Any of these events.', ANY_OF) type?: EventType[];
  @Optional(() => [String], 'Any of these types of subject, such as `Product`.', ANY_OF) subjectType?: string[];
  @Optional(() => ID, 'What they happened to.') subjectId?: string;
  @Optional(() => ID, 'The user or key that did them.') actorId?: string;
  @Optional(() => DateTimeRange, 'When they happened.') at?: Range;
}

const AuditEntryPage = connectionType('AuditEntry', AuditEntry);
const AuditEntryArgs = listArgs<AuditEntry, AuditEntryFilter>('AuditEntry', {
  filter: AuditEntryFilter,
  searches: "the subject's or the actor's name",
  sorts: { TIME: 'id' },
});

@Resolver()
export class AuditResolver {
  @Read(() => AuditEntryPage, 'audit:read', 'A page of the audit trail.')
  auditEntries(
    @Ctx() { store }: Work,
    @Args(() => AuditEntryArgs) args: ListArgs<AuditEntry, AuditEntryFilter>,
  ): Promise<Connection<AuditEntry>> {
    const { at, ...equal } = args.filter ?? {};
    return paginate(store.list(AuditEntry, { equal, within: { at }, search: args.search }), args);
  }
}
