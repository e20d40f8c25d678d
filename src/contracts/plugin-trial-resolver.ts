import { Ctx, InputType, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../access/context.js';
import { HEAVY, Read } from '../access/operations.js';
import { Optional, Required, RequiredArg } from '../graphql/fields.js';
import type { Outcome } from '../graphql/payload.js';
import { Refusal } from '../graphql/report.js';
import { Json } from '../graphql/scalars.js';
import type { TrialWork } from '../plugins/apply-plugins.js';
import { CODE, PluginTriggerEnum, type PluginTrigger } from '../plugins/plugin.js';
import { priceInput } from '../quotes/drafts/create-quote.js';
import type { PricedDraft } from '../quotes/pricing/draft.js';
import { QuoteInput } from '../quotes/pricing/quote-input.js';
import { previewOf, QuotePayload } from '../quotes/quote.js';
import { AmendmentInput } from './amendments/amendment-input.js';
import { priceAmendmentInput } from './amendments/create-amendment.js';

@InputType({ description: "A plugin's code, and exactly one sample to try it on." })
class PluginTrialInput {
  @Required(() => PluginTriggerEnum, 'When it runs.') trigger!: PluginTrigger;
  @Required(() => String, 'JavaScript.', CODE) code!: string;
  @Optional(() => AmendmentInput, 'Changes to a contract.') amendment?: AmendmentInput | null;
  @Optional(() => QuoteInput, 'A new quote.') quote?: QuoteInput | null;
}

@ObjectType({ description: 'What a plugin made of a sample.' })
class PluginTrialPayload extends QuotePayload {
  @Required(() => [String], 'What it wrote to its console, also where it failed.') logs!: string[];
  @Optional(() => Json, 'The `$$headerObject` that it read; null where it did not run.') headerObject?: unknown;
}

@Resolver()
export class PluginTrialResolver {
  @Read(
    () => PluginTrialPayload,
    { permission: 'settings:write', cost: HEAVY },
    'Prices a sample with this code in place of the saved plugins, and saves nothing.',
  )
  async pluginTry(
    @Ctx() work: Work,
    @RequiredArg('input', () => PluginTrialInput, 'What to try.') input: PluginTrialInput,
  ): Outcome<PluginTrialPayload> {
    const { trigger, code } = input;
    const trial: TrialWork['trial'] = { plugin: { id: 'trial', name: 'Trial', trigger, code } };
    const observed = (): Pick<PluginTrialPayload, 'logs' | 'headerObject'> => ({
      logs: trial.turn?.run.logs ?? [],
      headerObject: trial.turn && JSON.parse(trial.turn.input),
    });
    try {
      return { quote: previewOf(await priceSample({ ...work, trial }, input)), ...observed() };
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(error.errors, observed()) : error;
    }
  }
}

function priceSample(work: TrialWork, { amendment, quote }: PluginTrialInput): Promise<PricedDraft> {
  if (amendment && !quote)
    return work.report.within(['input'], ['input', 'amendment'], (report) =>
      priceAmendmentInput({ ...work, report }, amendment),
    );
  if (quote && !amendment)
    return work.report.within(['input'], ['input', 'quote'], (report) => priceInput({ ...work, report }, quote));
  throw work.report.refusal('INVALID_INPUT', 'Give either an amendment or a quote.', ['input']);
}
