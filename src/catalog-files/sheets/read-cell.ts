import type { Attribute } from '../../pricing/index.js';
import { toInteger } from '../documents/read-scalar.js';
import { Misread, quoted } from '../findings.js';
import type { ImportOptions } from '../flags.js';
import { readAttributes, readList } from '../values/lists.js';
import { readBoolean, readChoice } from '../values/read-choice.js';
import { ordersShownBy, readDay, type DateStyle } from '../values/read-day.js';
import { marksShownBy, readNumber, toAmount, type Amount, type NumberStyle } from '../values/read-number.js';
import type { Kind } from './columns.js';
import type { FileColumn } from './read-header.js';
import { textOf, type Cell, type Sheet } from './sheet.js';

export type Value = string | number | boolean | string[] | Attribute[];

export interface Style {
  numbers: NumberStyle;
  dates: DateStyle;
}

/** How a file writes numbers and dates. Cells that disagree settle nothing. */
export function styleOf({ rows, delimiter }: Sheet, columns: readonly FileColumn[], options: ImportOptions): Style {
  function* textsOf(kind: Kind): Iterable<string> {
    for (const { index } of columns.filter((column) => column.kind === kind)) {
      for (const { cells } of rows) if (typeof cells[index] === 'string') yield textOf(cells[index]);
    }
  }
  const only = <Item>(items: Set<Item>): Item | undefined => (items.size === 1 ? [...items][0] : undefined);
  const marks = marksShownBy(textsOf('decimal'));
  return {
    numbers: { stated: options.decimal, shown: only(marks), trustsPoint: delimiter === ',' && marks.size === 0 },
    dates: { stated: options.dateOrder, shown: only(ordersShownBy(textsOf('date'))) },
  };
}

export function readAmount(cell: Cell, style: Style): Amount | Misread {
  if (cell instanceof Misread) return cell;
  return typeof cell === 'string' ? readNumber(textOf(cell), style.numbers) : toAmount(cell.digits);
}

/** Reads a cell that is not blank. */
export function readCell(cell: Cell, kind: Kind, style: Style): Value | Misread {
  if (cell instanceof Misread) return cell;
  const text = textOf(cell);
  switch (kind) {
    case 'decimal':
    case 'integer': {
      const amount = readAmount(cell, style);
      if (amount instanceof Misread) return amount;
      return kind === 'integer' ? toInteger(amount.value) : amount.value;
    }
    case 'text':
      if (typeof cell === 'string' || !/e\+/i.test(text)) return text;
      return new Misread(
        `A spreadsheet has rounded this to ${quoted(text)}. Format the column as text, and retype it.`,
      );
    case 'boolean':
      return readBoolean(text);
    case 'date':
      return readDay(text, style.dates);
    case 'list':
      return readList(text);
    case 'attributes':
      return readAttributes(text);
    default:
      return readChoice(text, kind);
  }
}
