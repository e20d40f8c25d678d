import { Button, Group, Stack, Stepper } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { Problems } from '../../../shared/layout/problems.js';
import { useViewer } from '../../../shared/viewer.js';
import { ConfigureStep } from './configure-step.js';
import { CustomerStep } from './customer-step.js';
import { missingFrom, stepOf, STEPS, type Draft, type Fault, type StepProps } from './draft.js';
import { AFTER_SAVING, LeaveGuard } from './leave-guard.js';
import { LiveTotal } from './live-total.js';
import { MessagePanel } from './message-panel.js';
import { PriceStep } from './price-step.js';
import { ReviewStep } from './review-step.js';
import { TemplateStart } from './template-start.js';
import { TermsStep } from './terms-step.js';
import { useHistory } from './use-history.js';
import { usePreview } from './use-preview.js';
import { useSaving, type Saved } from './use-saving.js';
import { QuoteBuyerDocument, QuoteSettingsDocument } from './wizard.generated.js';
import '../quotes.css';

const LAST = STEPS.length - 1;

export function Wizard({
  initial,
  original,
}: {
  initial: Draft;
  original?: Saved & { customFields: unknown };
}): ReactNode {
  const navigate = useNavigate();
  const { can, tenant } = useViewer();
  const form = useRef<HTMLFormElement>(null);
  const history = useHistory(initial);
  const draft = history.value;
  const saving = useSaving(original);
  const preview = usePreview(draft, saving.id);
  const settings = useData({ query: QuoteSettingsDocument, variables: { staff: can('catalog:read') } });
  const buyer = useData({
    query: QuoteBuyerDocument,
    variables: { id: draft.accountId ?? '' },
    pause: !draft.accountId,
  });
  const account = draft.accountId ? buyer.data?.account : undefined;

  const [params, setParams] = useSearchParams();
  const [reached, setReached] = useState(original ? LAST : 0);
  // What is still missing is no fault until someone tries to go past its step.
  const [tried, setTried] = useState(original ? LAST : -1);
  const step = Math.min(
    reached,
    Math.max(
      0,
      STEPS.findIndex((name) => name.toLowerCase() === params.get('step')),
    ),
  );
  const missing = missingFrom(draft, settings.data?.viewer.tenant.requireOpportunityId);
  const withMissing = (faults: Fault[]): Fault[] => [
    ...missing,
    ...faults.filter(({ path }) => !missing.some((each) => each.path === path)),
  ];
  const faults = withMissing(preview.faults).filter(
    (fault) => stepOf(fault) <= tried || (stepOf(fault) > 0 && !missing.includes(fault)),
  );

  function goTo(next: number): void {
    setReached(Math.max(reached, next));
    setParams({ step: STEPS[next]?.toLowerCase() ?? '' }, { replace: true });
    scrollTo(0, 0);
  }

  /** Whether the steps up to this one are in order. If not, it shows the first that is not. */
  async function passes(upTo: number): Promise<boolean> {
    if (!form.current?.reportValidity()) return false;
    const first = Math.min(...withMissing(await preview.check()).map(stepOf));
    setTried(Math.max(tried, upTo));
    if (first > upTo) return true;
    goTo(first);
    requestAnimationFrame(() => form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus());
    return false;
  }

  async function save(andSubmit: boolean): Promise<void> {
    const id = (await passes(LAST)) && (await saving.save(draft, andSubmit));
    if (id) await navigate(`/quotes/${id}`, { replace: true, state: AFTER_SAVING });
  }

  const props: StepProps = {
    draft,
    change: (changes) => history.set({ ...draft, ...changes }),
    currency: draft.currency ?? account?.currency ?? tenant.currency,
    quote: preview.quote,
    settings: settings.data,
    errorAt: (path) => faults.find((fault) => fault.path === path)?.message,
  };
  return (
    <>
      <Stepper active={step} onStepClick={goTo} size="sm" iconSize={30} mb="lg">
        {STEPS.map((name, i) => (
          <Stepper.Step
            key={name}
            label={name}
            allowStepSelect={i <= reached}
            aria-current={i === step ? 'step' : undefined}
          />
        ))}
      </Stepper>
      <div className="wizard" data-review={step === LAST || undefined}>
        <form ref={form} onSubmit={(event) => event.preventDefault()}>
          <Stack>
            {reached > 0 && (
              <MessagePanel draft={draft} faults={faults} preview={preview} history={history} step={step} goTo={goTo} />
            )}
            {step === 0 && <CustomerStep {...props} />}
            {step === 0 && !saving.id && can('templates:manage') && (
              <TemplateStart draft={draft} isReady={() => passes(0)} />
            )}
            {step === 1 && <ConfigureStep {...props} />}
            {step === 2 && <PriceStep {...props} />}
            {step === 3 && <TermsStep {...props} savedFields={original?.customFields} />}
            {step === 4 && <ReviewStep {...props} buyer={account?.name ?? draft.prospect?.company} />}
            <Problems problems={[...saving.problems, ...(settings.error ? [settings.error] : [])]} />
            <Group gap="xs" justify="flex-end">
              {step > 0 && (
                <Button variant="default" mr="auto" onClick={() => goTo(step - 1)}>
                  Back
                </Button>
              )}
              {reached > 0 && (
                <Button variant="default" disabled={saving.running} onClick={() => void save(false)}>
                  Save as draft
                </Button>
              )}
              <Button
                loading={saving.running}
                onClick={() => void (step === LAST ? save(true) : passes(step).then((ok) => ok && goTo(step + 1)))}
              >
                {step === LAST ? 'Submit for approval' : 'Next'}
              </Button>
            </Group>
          </Stack>
        </form>
        <LiveTotal preview={preview} />
      </div>
      <LeaveGuard isDirty={Boolean(history.undo)} />
    </>
  );
}
