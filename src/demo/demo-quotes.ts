import type { Work } from '../access/context.js';
import { saveAccount } from '../accounts/save-account.js';
import { convertQuote } from '../contracts/convert-quote.js';
import type { IsoDate } from '../pricing/index.js';
import { acceptQuote, declineQuote } from '../quotes/acceptance/answer-quote.js';
import { createQuote } from '../quotes/drafts/create-quote.js';
import type { QuoteInput } from '../quotes/pricing/quote-input.js';
import { expireQuote } from '../quotes/workflow/expire-quote.js';
import { sendQuote } from '../quotes/workflow/send-quote.js';
import { submitQuote } from '../quotes/workflow/submit-quote.js';
import type { Timeline } from './timeline.js';

type Step = (work: Work, target: { id: string }) => Promise<unknown>;

const SENT: Step[] = [submitQuote, sendQuote];
const accept: Step = (work, target) => acceptQuote(work, target, { method: 'RECORDED', name: 'Purchasing' });
export const WON: Step[] = [...SENT, accept, convertQuote];

interface Deal extends QuoteInput {
  company: string;
  country: string;
  steps: Step[];
}

/** Adds an account and a quote for it, takes the quote through its steps, and gives its ID. */
export async function addDeal(
  time: Timeline,
  day: IsoDate,
  { company, country, steps, ...input }: Deal,
): Promise<string> {
  const currency = input.currency ?? 'USD';
  const slug = company.toLowerCase().replace(/ .*/, '');
  const email = `purchasing@${slug}.example`;
  const account = await saveAccount(time.on(day), undefined, { name: company, email, country, currency });
  const defaults = {
    accountId: account.id,
    currency,
    opportunityId: `crm-${slug}`,
    startDate: time.month(1),
    term: '12',
  };
  const { id = '' } = await createQuote(time.on(day), { ...defaults, ...input });
  for (const step of steps) await step(time.on(day), { id });
  return id;
}

/** A quote in each state that lasts. */
export async function addPipeline(time: Timeline): Promise<void> {
  await addDeal(time, time.daysAgo(24), {
    company: 'Quarry Lane Studios',
    country: 'US',
    name: 'Starter seats',
    lines: [{ sku: 'STARTER', quantity: '15' }],
    steps: [...SENT, expireQuote],
  });
  await addDeal(time, time.daysAgo(16), {
    company: 'Tidewater Freight',
    country: 'US',
    name: 'Team for dispatch',
    lines: [{ sku: 'TEAM', quantity: '35' }],
    steps: [...SENT, (work, target) => declineQuote(work, target, 'The budget moved to next year.')],
  });
  await addDeal(time, time.daysAgo(6), {
    company: 'Lindenhof Maschinenbau GmbH',
    country: 'DE',
    currency: 'EUR',
    name: 'Team rollout',
    lines: [{ sku: 'TEAM', quantity: '80', priceTags: [{ code: 'ROLLOUT-RAMP' }], addOns: [{ sku: 'SSO' }] }],
    steps: SENT,
  });
  await addDeal(time, time.daysAgo(4), {
    company: 'Bluepeak Analytics',
    country: 'US',
    name: 'Managed databases',
    lines: [{ sku: 'DATA-PLATFORM', quantity: '1', addOns: [{ sku: 'DB-STANDARD', quantity: '6' }] }],
    steps: [submitQuote],
  });
  await addDeal(time, time.daysAgo(2), {
    company: 'Meridian Clinics',
    country: 'US',
    name: 'Enterprise for three years',
    term: '36',
    discountPercent: '30',
    lines: [{ sku: 'ENTERPRISE', quantity: '200', addOns: [{ sku: 'SUPPORT' }, { sku: 'ONBOARDING' }] }],
    steps: [submitQuote],
  });
  await addDeal(time, time.daysAgo(1), {
    company: 'Fernhill Press',
    country: 'GB',
    name: 'Launch package',
    offerings: [{ offeringCode: 'LAUNCH', rateCode: 'USD-MONTHLY' }],
    steps: [],
  });
}
