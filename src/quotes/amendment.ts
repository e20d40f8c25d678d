import { ID, Int, ObjectType } from 'type-graphql';
import { enumType, Optional, Required } from '../graphql/fields.js';
import { CalendarDate, Decimal, Json } from '../graphql/scalars.js';
import type { ContractChange } from '../pricing/index.js';
import { Metrics } from './pricing/figures.js';

export type StoredChange = ContractChange & { id: string };

/** What makes a quote an amendment. The contracts fill it in, and act on it. */
export interface AmendmentTerms {
  contractId: string;
  contractNumber: string;
  contractVersion: number;
  effectiveDate: string;
  changes: StoredChange[];
}

const ChangeTypeEnum = enumType<ContractChange['type']>('ChangeType', 'A kind of change to a contract.', {
  ADD: 'Adds a product or an offering.',
  UPDATE_QUANTITY: 'Sets a quantity or an allowance.',
  ADJUST_PRICE: 'Sets the discretionary discount.',
  SWAP: 'Ends a line or an offering, and starts another.',
  RECONFIGURE: "Changes a bundle's options or an offering's items.",
  CANCEL: 'Ends a line early.',
  REMOVE: 'Takes a line out.',
  UPDATE_TERM: "Moves the contract's end.",
  COTERM: "Aligns a line's end with another.",
  RENEW: 'Adds a term.',
  SET_AUTO_RENEW: 'Turns automatic renewal on or off.',
  CONVERT_TRIAL: 'Ends a free trial early.',
});

@ObjectType({ description: 'One change of an amendment.' })
class AmendmentChange {
  @Required(() => ID, 'It lasts through edits.') id!: string;
  @Required(() => ChangeTypeEnum, 'What it does.') type!: ContractChange['type'];
  @Optional(() => ID, 'The subscription that it names.') subscriptionId?: string;
  @Required(() => Json, 'Its other values, as they were given.') values!: object;
}

@ObjectType({ description: 'What a quote changes of a contract.' })
export class Amendment {
  @Required(() => ID, "The contract's ID.") contractId!: string;
  @Required(() => String, "The contract's number.") contractNumber!: string;
  @Required(() => Int, 'The version of the contract that it starts from.') contractVersion!: number;
  @Required(() => CalendarDate, 'Everything before this day stays as it was.') effectiveDate!: string;
  @Required(() => [AmendmentChange], 'Its changes, in the order that they apply.') changes!: AmendmentChange[];
  @Required(() => Boolean, 'Whether the contract has moved on, so that it needs `amendmentRebase`.') outdated!: boolean;
}

@ObjectType({ description: 'A contract before an amendment.' })
export class ContractBefore {
  @Optional(() => CalendarDate, 'Its end.') endDate!: string | null;
  @Required(() => Decimal, 'Its total price.') totalPrice!: string;
  @Required(() => Metrics, 'What it was worth.') metrics!: Metrics;
}

export function viewOfAmendment(terms: AmendmentTerms, outdated: boolean): Amendment {
  const changes = terms.changes.map(({ id, type, ...given }) => {
    const { subscriptionId, ...values } = { subscriptionId: undefined, ...given };
    return { id, type, subscriptionId, values };
  });
  return { ...terms, changes, outdated };
}
