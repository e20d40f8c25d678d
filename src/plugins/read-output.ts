import { z } from 'zod';
import { LIMITS, type InputOverride, type ResultOverride, type Subscription } from '../pricing/index.js';
import { leadOf, newStretchesOf, type Shown } from './header-object.js';
import { listOf } from './lists.js';
import { NOT_NEGATIVE, PERCENTAGE } from './numbers.js';
import { PluginFailure } from './plugin-failure.js';
import type { Runnable } from './plugin.js';
import { readTags, TAG } from './tags.js';

/** One run of a plugin, with a way to tell its author of what had no effect. */
export interface Reading {
  plugin: Runnable;
  shown: Shown;
  /** As JSON. */
  output: string;
  effectiveDate: string;
  warn: (did: string) => void;
}

const BEFORE = '$$updatedLineItems';
const AFTER = '$$updatedLineItemPrices';
const OBJECT = 'must be an object';

const ID = z.string('must be the id of a line item');
const TAGS = listOf(TAG, LIMITS.tagsPerLine).nullish();
const INPUTS = { id: ID, netSalesPrice: NOT_NEGATIVE, listPrice: NOT_NEGATIVE, priceTags: TAGS, priceDimensions: TAGS };
const RESULTS = {
  netSalesPrice: NOT_NEGATIVE,
  discountPercentage: PERCENTAGE,
  discountAmount: NOT_NEGATIVE,
  totalPrice: NOT_NEGATIVE,
};
const WRAPPED = {
  id: ID,
  changeItems: listOf(z.looseObject(RESULTS, OBJECT).nullable(), LIMITS.segmentsPerLine).nullish(),
};

const INPUT_ENTRY = z.looseObject(INPUTS, OBJECT);
const RESULT_ENTRY = z.looseObject(WRAPPED, OBJECT);
const ENTRIES = listOf(z.unknown(), 4 * LIMITS.lines);
const OUTPUT = z.looseObject({
  misread: listOf(z.enum(['changeType', 'lineType', 'changeItems']), 3),
  mutated: z.boolean(),
});

/** What a plugin before the calculation asks for: one override for each line, in which the later of two entries wins. */
export function readInputs(reading: Reading): InputOverride[] {
  const { plugin, effectiveDate, warn } = reading;
  const overrides = new Map<string, InputOverride>();
  for (const [i, given] of entriesOf(reading, BEFORE, AFTER).entries()) {
    const entry = parse(reading, INPUT_ENTRY, given, `${BEFORE}[${i}]`);
    const subscription = lineOf(reading, entry.id, `${BEFORE}[${i}]`);
    for (const name of strangers(entry, INPUTS)) warn(`set ${name}, which is ignored before the calculation.`);
    const { netSalesPrice, listPrice, priceTags, priceDimensions } = entry;
    if (priceTags && priceDimensions) warn('set both priceTags and priceDimensions. Only priceTags counts.');

    const written = priceTags ?? priceDimensions;
    const present = leadOf(subscription, effectiveDate)?.basis?.tags ?? [];
    const tags = written && readTags(written, present, plugin, `${BEFORE}[${i}].priceTags`);
    const [price, ...surplus] = tags?.filter(({ kind }) => kind === 'PRICE') ?? [];
    if (price && surplus.length > 0) warn(`gave ${subscription.sku} several price tags. Only the first counts.`);
    if (!hasPrice(reading, subscription)) continue;
    const earlier = overrides.get(entry.id);
    overrides.set(entry.id, {
      subscriptionId: subscription.id,
      by: plugin.name,
      netUnitPrice: netSalesPrice ?? earlier?.netUnitPrice,
      listPrice: listPrice ?? earlier?.listPrice,
      tags: tags?.filter((tag) => !surplus.includes(tag)) ?? earlier?.tags,
    });
  }
  return [...overrides.values()];
}

/** What a plugin after the calculation asks for, in its order. */
export function readResults(reading: Reading): ResultOverride[] {
  const { plugin, warn } = reading;
  return entriesOf(reading, AFTER, BEFORE).flatMap((given, i) => {
    const entry = parse(reading, RESULT_ENTRY, given, `${AFTER}[${i}]`);
    const subscription = lineOf(reading, entry.id, `${AFTER}[${i}]`);
    const { sku, charge, id: subscriptionId } = subscription;
    const flat = strangers(entry, WRAPPED);
    for (const name of flat) warn(`set ${name} on a line item, where it is ignored. Put overrides in changeItems.`);
    if (!entry.changeItems && flat.length === 0)
      throw new PluginFailure(plugin, `wrote what cannot be used: ${AFTER}[${i}].changeItems must be a list`);
    if (!entry.changeItems?.length || !hasPrice(reading, subscription)) return [];

    const count = newStretchesOf(subscription).length;
    if (entry.changeItems.length > count) warn(`gave ${sku} more changeItems than its ${count}. The rest are ignored.`);
    return entry.changeItems.slice(0, count).flatMap((item, index) => {
      for (const name of strangers(item ?? {}, RESULTS)) warn(`set ${name} on a change item, where it is ignored.`);
      const {
        netSalesPrice: netUnitPrice,
        discountPercentage: discountPercent,
        discountAmount,
        totalPrice,
      } = item ?? {};
      const setsRate = (netUnitPrice ?? discountPercent) !== undefined;
      if (!setsRate && (discountAmount ?? totalPrice) === undefined) return [];
      if (setsRate || charge !== 'USAGE')
        return [{ subscriptionId, index, by: plugin.name, netUnitPrice, discountPercent, discountAmount, totalPrice }];
      warn(`set an amount on ${sku}, which is billed by usage. Set netSalesPrice or discountPercentage.`);
      return [];
    });
  });
}

function parse<Value>({ plugin }: Reading, schema: z.ZodType<Value>, value: unknown, where: string): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0] ?? { path: [], message: 'is not valid' };
  const within = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  throw new PluginFailure(plugin, `wrote what cannot be used: ${where}${within} ${clipped(message, 200)}`);
}

/** The list that belongs to the plugin's trigger, after warning of what the harness saw it do in vain. */
function entriesOf(reading: Reading, own: string, other: string): unknown[] {
  const { output, warn } = reading;
  const { misread, mutated, [own]: entries, [other]: misplaced } = parse(reading, OUTPUT, jsonOf(output), 'output');
  if (Array.isArray(misplaced) && misplaced.length > 0)
    warn(`wrote to ${other}, which its trigger ignores. Write to ${own}.`);
  for (const name of misread) {
    warn(
      name === 'changeItems'
        ? 'read changeItems, which exist only after the calculation.'
        : `read ${name} on a line item, which has none. Read changeType in its changeRequests.`,
    );
  }
  if (mutated) warn(`changed $$headerObject, which has no effect by itself. Change a copy, and push it to ${own}.`);
  return parse(reading, ENTRIES, entries, own);
}

/** Undefined where a plugin has broken the harness. */
function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function lineOf({ plugin, shown }: Reading, id: string, where: string): Subscription {
  const subscription = shown.items.get(id);
  if (subscription) return subscription;
  throw new PluginFailure(plugin, `wrote what cannot be used: ${where}.id is not the id of a line item`);
}

function hasPrice({ warn }: Reading, subscription: Subscription): boolean {
  if (newStretchesOf(subscription).some(({ basis }) => basis)) return true;
  const reason = subscription.bundled ? 'its bundle includes it at no cost' : 'this change prices no part of it';
  warn(`had no effect on ${subscription.sku}, since ${reason}.`);
  return false;
}

function strangers(entry: object, known: object): string[] {
  return Object.keys(entry).flatMap((name) => (Object.hasOwn(known, name) ? [] : [clipped(name, 50)]));
}

/** A plugin's own text, fit to be stored in a message. */
function clipped(text: string, length: number): string {
  return text.slice(0, length).replaceAll('\0', '').toWellFormed();
}
