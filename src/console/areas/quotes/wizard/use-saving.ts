import { useState } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { QuoteSubmitDocument } from '../drawer/actions.generated.js';
import type { Draft } from './draft.js';
import { QuoteCreateDocument, QuoteReplaceDocument } from './wizard.generated.js';

export interface Saved {
  id: string | null;
  version: number | null;
}

interface Saving {
  id: string | undefined;
  /** Gives the quote's ID once all of it went well. */
  save: (draft: Draft, andSubmit: boolean) => Promise<string | undefined>;
  running: boolean;
  problems: string[];
}

export function useSaving(original: Saved | undefined): Saving {
  // A draft that was saved but could not be submitted is replaced by the next try, not made again.
  const [saved, setSaved] = useState<Saved | undefined>(original);
  const create = useAction(QuoteCreateDocument, { quiet: true });
  const replace = useAction(QuoteReplaceDocument, { quiet: true });
  const submit = useAction(QuoteSubmitDocument, { success: 'Quote submitted' });
  const actions = [create, replace, submit];

  async function save(input: Draft, andSubmit: boolean): Promise<string | undefined> {
    for (const action of actions) action.reset();
    const payload = await (saved?.id
      ? replace.run({ id: saved.id, input, expectedVersion: saved.version })
      : create.run({ input }));
    const { id, version = null } = payload?.quote ?? {};
    if (!id) return undefined;
    setSaved({ id, version });
    return !andSubmit || (await submit.run({ id, expectedVersion: version })) ? id : undefined;
  }

  return {
    id: saved?.id ?? undefined,
    save,
    running: actions.some(({ running }) => running),
    problems: [
      ...create.problems,
      ...replace.problems,
      ...submit.problems.map((problem) => `The draft is saved, but not submitted. ${problem}`),
    ],
  };
}
