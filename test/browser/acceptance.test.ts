import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { logo, pagesOf, seller, sentQuote } from '../documents/support.js';
import { line } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { useChromium } from './chromium.js';

const server = useServer({ settings: { RATE_LIMIT: 'off' } });
const newPage = useChromium();

/** A buyer who has opened a link, with scripts turned off. */
async function visit(input = {}, options = {}) {
  const owner = await server.newTenant();
  await seller(owner, { logo: logo(), color: '#0b7a6b', terms: 'Payment is due in 30 days.' });
  const { id, link } = await sentQuote(owner, input);
  const page = await newPage({ javaScriptEnabled: false, ...options });
  const referrers: unknown[] = [];
  page.on('request', (request) => referrers.push(request.headers().referer));
  await page.goto(link);
  return {
    page,
    referrers,
    press: (name: string) => page.getByRole('button', { name }).click(),
    heading: (name: string) => page.getByRole('heading', { name }).waitFor(),
    quote: (selection: string) => owner.query('quote', { id }, selection),
  };
}

test('a buyer downloads the PDF and accepts', async () => {
  const { page, referrers, press, heading, quote } = await visit();
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download PDF').click()]);
  expect((await pagesOf(await readFile(await download.path())))[0]).toContain('Total USD 1,200.00');

  await page.getByLabel('Your full name').fill('Τμήμα Προμηθειών');
  await press('Accept quote');
  expect(await quote('status')).toEqual({ status: 'SENT' });
  await page.getByRole('checkbox').check();
  await press('Accept quote');
  await heading('The quote is accepted');
  await page.reload();
  await heading('The quote is accepted');
  expect(await quote('status acceptance { name userAgent }')).toEqual({
    status: 'CONVERTED',
    acceptance: { name: 'Τμήμα Προμηθειών', userAgent: expect.stringContaining('Chrome') },
  });
  expect(referrers.filter(Boolean)).toEqual([]);
});

test('a buyer declines', async () => {
  const { page, press, heading, quote } = await visit();
  await page.getByText('Decline this quote').click();
  await page.getByLabel('Your reason').fill('No budget this year.');
  await press('Decline quote');
  await heading('You have declined');
  expect(await quote('status rejection { reason }')).toEqual({
    status: 'REJECTED',
    rejection: { reason: 'No budget this year.' },
  });
});

test('a buyer asks for changes, and goes back to the quote', async () => {
  const { page, press, heading, quote } = await visit();
  await page.getByText('Request changes').click();
  await page.getByLabel('What would you like changed?').fill('Ten seats,\nplease.');
  await press('Send request');
  await page.getByText('Back to the quote').click();
  await heading('Accept this quote');
  expect(await quote('status changeRequests { message }')).toEqual({
    status: 'SENT',
    changeRequests: [{ message: 'Ten seats,\nplease.' }],
  });
});

test.each([320, 720, 1200])('the brand gets past the policy, and nothing overflows %i pixels', async (width) => {
  const ramp = [{ startDate: '2025-07-01', quantity: 9_000_000 }];
  const input = { name: 'W'.repeat(200), lines: [line('SEAT', 5, { ramp, description: 'w'.repeat(300) })] };
  const { page } = await visit(input, { viewport: { width, height: 700 } });
  const seen = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    logoWidth: document.querySelector('img')!.naturalWidth,
    button: getComputedStyle(document.querySelector('button')!).backgroundColor,
  }));
  expect(seen).toEqual({ width, logoWidth: 360, button: 'rgb(11, 122, 107)' });
});
