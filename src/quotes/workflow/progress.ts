import { ID, ObjectType } from 'type-graphql';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { DateTime } from '../../graphql/scalars.js';
import type { Parties } from '../acceptance/parties.js';

const AcceptanceMethodEnum = enumType('AcceptanceMethod', 'How a quote was accepted.', {
  ONLINE: 'By the buyer, on the acceptance page.',
  RECORDED: 'Somewhere else. The seller entered it.',
});

@ObjectType({ description: "The record of a buyer's acceptance." })
export class Acceptance {
  @Required(() => DateTime, "When it was stored, by the server's clock.") at!: string;
  @Required(() => AcceptanceMethodEnum, 'How it came.') method!: keyof typeof AcceptanceMethodEnum;
  @Optional(() => String, 'The name of the person who accepted.') name!: string | null;
  @Optional(() => String, "The buyer's IP address.") ip!: string | null;
  @Optional(() => String, "The buyer's browser.") userAgent!: string | null;
  @Optional(() => String, 'The SHA-256 of the content that the page showed.') documentHash!: string | null;
  @Optional(() => ID, 'The link that the buyer used.') linkId!: string | null;
  @Optional(() => ID, 'The user or key that entered it.') recordedById!: string | null;
  @Optional(() => String, 'Where the signed copy is kept, such as an envelope ID.') reference!: string | null;
}

const RejectorEnum = enumType('Rejector', 'Who turned a quote down.', {
  APPROVER: 'An approver.',
  BUYER: 'The buyer.',
});

@ObjectType({ description: 'Why a quote was turned down.' })
export class Rejection {
  @Required(() => RejectorEnum, 'Who did it.') by!: keyof typeof RejectorEnum;
  @Optional(() => String, 'Their reason. A buyer need not give one.') reason!: string | null;
}

@ObjectType({ description: 'What a buyer would like changed.' })
export class ChangeRequest {
  @Required(() => DateTime, 'When they asked.') at!: string;
  @Required(() => String, 'What they wrote.') message!: string;
}

/** What has happened to a quote's current revision. */
export interface Progress {
  submittedAt?: string;
  approvedAt?: string;
  sentAt?: string;
  acceptedAt?: string;
  rejectedAt?: string;
  expiredAt?: string;
  convertedAt?: string;
  acceptance?: Acceptance;
  rejection?: Rejection;
  changeRequests?: ChangeRequest[];
  /** Fixed on sending, so that the buyer accepts what was sent. */
  parties?: Parties;
}
