import type { Work } from '../../access/context.js';
import { hashOf } from '../../documents/document.js';
import { stateOf, type AcceptanceLink } from '../acceptance/acceptance-link.js';
import { acceptQuote, declineQuote, requestChanges } from '../acceptance/answer-quote.js';
import type { StoredQuote } from '../stored-quote.js';
import { lockQuote } from '../workflow/advance.js';
import { faultsOf, type Answer, type Faults } from './answer.js';
import { quoteDocument } from './quote-document.js';

export type Answered = { row: StoredQuote } & (
  | { outcome: 'ACCEPTED' | 'DECLINED' | 'CHANGES_REQUESTED' | 'EXPIRED' | 'CLOSED' }
  | { outcome: 'FAULTY' | 'OUTDATED'; faults: Faults }
);

export interface Origin {
  ip: string;
  userAgent: string | null;
}

const OUTDATED = 'This quote has changed since you opened it. Please read it again before you accept.';

/** Acts on a buyer's form. The link is judged under the quote's lock, since the seller may be editing it right now. */
export async function takeAnswer(work: Work, link: AcceptanceLink, answer: Answer, origin: Origin): Promise<Answered> {
  const row = await lockQuote(work, link.quoteId);
  const state = stateOf(link, row, work);
  if (state !== 'OPEN') return { row, outcome: repeated(row, link, answer) ?? state };
  const faults = faultsOf(answer);
  if (faults) return { row, outcome: 'FAULTY', faults };

  const { choice, name, message, shown } = answer;
  if (choice === 'decline') return { row: await declineQuote(work, row, message || null), outcome: 'DECLINED' };
  if (choice === 'changes') {
    await requestChanges(work, row, message);
    return { row, outcome: 'CHANGES_REQUESTED' };
  }
  const documentHash = hashOf(await quoteDocument(work, row));
  if (shown !== documentHash) return { row, outcome: 'OUTDATED', faults: { form: OUTDATED } };
  const acceptance = { method: 'ONLINE', name, ...origin, documentHash, linkId: link.id } as const;
  return { row: await acceptQuote(work, row, acceptance), outcome: 'ACCEPTED' };
}

/** A double click or a reload sends the answer that closed the link once more, and gets the same reply. */
function repeated(
  { revision, progress: { acceptance, rejection } }: StoredQuote,
  link: AcceptanceLink,
  { choice, name, message }: Answer,
): 'ACCEPTED' | 'DECLINED' | null {
  if (link.revision !== revision) return null;
  if (choice === 'accept' && acceptance?.linkId === link.id && acceptance.name === name) return 'ACCEPTED';
  if (choice === 'decline' && rejection?.by === 'BUYER' && (rejection.reason ?? '') === message) return 'DECLINED';
  return null;
}
