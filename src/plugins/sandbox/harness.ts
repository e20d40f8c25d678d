/**
 * Runs inside the sandbox before a plugin, and sets up its globals. It gives a function that turns the two output lists
 * into JSON. A plugin can tamper with all of this, so the host trusts none of it.
 */
export const HARNESS = `(function (input, log) {
  const { parse, stringify } = JSON;
  const header = parse(input);
  const original = stringify(header);

  const misread = new Set();
  const absent = (name) => ({
    configurable: true,
    get: () => void misread.add(name),
    set(value) { Object.defineProperty(this, name, { value, enumerable: true, writable: true }); },
  });
  const traps = { changeType: absent('changeType'), lineType: absent('lineType'), changeItems: absent('changeItems') };
  const item = Object.create(Object.prototype, traps);
  const watch = (each) => Object.setPrototypeOf(each, item).childrenLineItems.forEach(watch);
  header.lineItems.forEach(watch);

  const show = (value) => {
    if (typeof value !== 'object' || value instanceof Error) return String(value);
    try { return stringify(value); } catch { return String(value); }
  };
  const debug = (...values) => log(values.map(show).join(' '));
  globalThis.console = { debug, log: debug, info: debug, warn: debug, error: debug };
  globalThis.$$headerObject = header;
  globalThis.$$updatedLineItems = [];
  globalThis.$$updatedLineItemPrices = [];

  // JSON would turn these into null, or leave them out, and so hide the fault.
  const visibly = (key, value) =>
    typeof value === 'function' || (typeof value === 'number' && !isFinite(value)) ? String(value) : value;
  const isMutated = () => {
    try { return stringify(header) !== original; } catch { return true; }
  };
  return (lists) => stringify({ ...lists, misread: [...misread], mutated: isMutated() }, visibly);
})`;
