import { useAction, type Action } from '../../../shared/api/use-action.js';
import { flatten, type PricedLine } from '../../../shared/lines/line.js';
import { useViewer } from '../../../shared/viewer.js';
import {
  AmendmentPreviewDocument,
  AmendmentUpdateDocument,
  type AmendmentDraftFragment,
  type AmendmentInput,
  type AmendmentPreviewQuery,
  type AmendmentUpdateInput,
} from './amend.generated.js';

export type Preview = AmendmentPreviewQuery['amendmentPreview'];
export type Edit = Pick<AmendmentUpdateInput, 'name' | 'description' | 'addChanges' | 'removeChangeIds'> & {
  effectiveDate?: string;
};

/** An amendment in the builder. It is always valid, as an edit that the server refuses is not taken. */
export interface Draft {
  quote: AmendmentDraftFragment;
  terms: NonNullable<AmendmentDraftFragment['amendment']>;
  /** Until it is saved, it lives in the browser. */
  unsaved?: { input: AmendmentInput; replace: (input: AmendmentInput, preview: Preview) => void };
}

export function linesOf({ quote }: Draft): PricedLine[] {
  return flatten(quote.lines).map(({ line }) => line);
}

/** What `amendmentUpdate` does to a saved one. */
export function edited(
  input: AmendmentInput,
  { terms }: Draft,
  { addChanges, removeChangeIds, ...header }: Edit,
): AmendmentInput {
  const kept = input.changes.filter((_, i) => !removeChangeIds?.includes(terms.changes[i]?.id ?? ''));
  return { ...input, ...header, changes: [...kept, ...(addChanges ?? [])] };
}

export function useEdit(draft: Draft, options?: Parameters<typeof useAction>[1]): Action<unknown, Edit> {
  const billing = useViewer().can('billing:read');
  const preview = useAction(AmendmentPreviewDocument, options);
  const update = useAction(AmendmentUpdateDocument, options);
  const { quote, unsaved } = draft;
  if (!unsaved)
    return { ...update, run: (input) => update.run({ id: quote.id ?? '', expectedVersion: quote.version, input }) };
  return {
    ...preview,
    async run(edit) {
      const input = edited(unsaved.input, draft, edit);
      const priced = await preview.run({ input, billing });
      if (priced) unsaved.replace(input, priced);
      return priced;
    },
  };
}
