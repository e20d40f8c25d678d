import { expect, test } from 'vitest';
import { brandOf } from '../../src/documents/brand.js';
import { showAmount, showPeriod } from '../../src/documents/format.js';
import { html } from '../../src/documents/html/html.js';
import { wrap } from '../../src/documents/pdf/wrap.js';

test.each([
  ['1200', 'USD', '1,200.00'],
  ['-999.5', 'EUR', '−999.50'],
  ['-123456.00', 'EUR', '−123,456.00'],
  ['1234567', 'JPY', '1,234,567'],
  ['1234.5', 'KWD', '1,234.500'],
  ['1000', 'HUF', '1,000.00'],
  ['0.00012345', 'USD', '0.00012345'],
  ['99999999999999999.99', 'USD', '99,999,999,999,999,999.99'],
])('%s %s reads %s', (value, currency, expected) => {
  expect(showAmount(value, currency)).toBe(expected);
});

test.each([
  ['2025-01-01', '2026-01-01', '1 Jan 2025 – 31 Dec 2025'],
  ['2028-02-01', '2028-03-01', '1 Feb 2028 – 29 Feb 2028'],
  ['2025-06-30', '2025-07-01', '30 Jun 2025'],
  ['2025-06-30', null, 'From 30 Jun 2025'],
])('the period from %s that ends before %s reads %s', (start, end, expected) => {
  expect(showPeriod(start, end).replace(/\s/g, ' ')).toBe(expected);
});

test('a template escapes each value once, at any depth', () => {
  const items = ['<b>', html`<i title="${`"'`}">${'&amp;'}</i>`, null, false, 0];
  expect(html`<p>${items}</p>`.markup).toBe('<p>&lt;b&gt;<i title="&quot;&#39;">&amp;amp;</i>0</p>');
});

test.each([
  ['one two three', ['one two', 'three']],
  ['abcdefghijklmnopq r', ['abcdefg', 'hijklmn', 'opq r']],
  ['a\r\n\nb\tc\u202e', ['a', '', 'b c']],
])('%j wraps at seven letters', (text, lines) => {
  expect([...wrap(text, 7, (piece) => piece.length)]).toEqual(lines);
});

test('a dark accent is used as it is, and a light one gets black text and a darker ink', () => {
  expect(brandOf({ logo: null, color: '#000080' })).toMatchObject({ onAccent: '#ffffff', accentText: '#000080' });
  const { accent, onAccent, accentText } = brandOf({ logo: null, color: '#ffffff' });
  expect([accent, onAccent]).toEqual(['#ffffff', '#000000']);
  // #767676 is the lightest grey with a contrast of 4.5 on white.
  expect(accentText <= '#767676').toBe(true);
});
