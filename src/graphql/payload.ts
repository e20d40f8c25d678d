import { ID, ObjectType, type ClassType } from 'type-graphql';
import type { Path } from '../pricing/index.js';
import { declareField, enumType, Optional, Required } from './fields.js';
import { ERROR_CODES, WARNING_CODES, type ErrorCode, type WarningCode } from './message-codes.js';

const MessageCode = enumType('MessageCode', 'The kind of an error or a warning.', { ...ERROR_CODES, ...WARNING_CODES });

@ObjectType({ description: 'An error or a warning.' })
export class Message {
  @Required(() => MessageCode, 'What kind it is, for programs.') code!: ErrorCode | WarningCode;
  @Required(() => String, 'What is wrong and what to do about it, for people.') message!: string;
  @Optional(() => [String], 'The path to the input at fault, from the name of the argument.') field!: Path;
}

@ObjectType({ description: 'How an action went.' })
export class Payload {
  @Required(() => [Message], 'Why the action was refused. With any error, nothing was written.')
  errors!: readonly Message[];
  @Required(() => [Message], 'What the caller should know about an action that went through.')
  warnings!: readonly Message[];
}

@ObjectType({ description: 'How a deletion went.' })
export class DeletePayload extends Payload {
  @Optional(() => ID, 'The ID of what is now gone; null after an error.') deletedId?: string;
}

/** What a resolver returns for a payload. The errors and warnings are added from its report. */
export type Outcome<Of extends Payload> = Promise<Omit<Of, keyof Payload>>;

/** A payload with one more field, for what was changed. */
export function payloadType(entity: ClassType, field: string, noun: string): ClassType {
  @ObjectType(`${entity.name}Payload`, { description: `How a change to one ${noun} went.` })
  class ItemPayload extends Payload {}
  declareField(ItemPayload.prototype, {
    name: field,
    nullable: true,
    type: () => entity,
    description: `The ${noun}; null after an error.`,
  });
  return ItemPayload;
}
