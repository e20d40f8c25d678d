import type { Context } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import { Contract } from '../../contracts/contract.js';
import { groupBy } from '../../db/collections.js';
import { linesOf, type Figure, type Labelled, type Row, type Table } from '../../documents/document.js';
import { showAmount, showDate, showNumber, showPeriod } from '../../documents/format.js';
import { exact, formatDecimal, formatMoney, type ChargeKind, type LineTax } from '../../pricing/index.js';
import { averagePrice, stepRow, wordsFor } from '../../quotes/documents/line-charge.js';
import { taxLabel } from '../../quotes/documents/quote-totals.js';
import { totalOf } from '../amounts.js';
import type { InvoiceLine } from '../invoices/invoice-line.js';

interface Billed {
  accountId: string;
  currency: string;
  lines: readonly InvoiceLine[];
}

const REMARKS: Record<ChargeKind, string | null> = {
  ONE_TIME: 'One-time',
  RECURRING: null,
  USAGE: 'Usage',
  TRUE_UP: 'Shortfall on the minimum commit',
  DRAWDOWN: 'Paid for in advance',
};

/** The lines under a heading for each contract, which names its customer where another account pays. */
export async function lineTable({ rows }: Context, { accountId, currency, lines }: Billed): Promise<Table> {
  const isTaxed = lines.some(({ tax }) => tax !== null);
  const groups = await Promise.all(
    [...groupBy(lines, ({ contractId }) => contractId ?? '')].map(async ([id, own]): Promise<Row[]> => {
      const contract = await rows.existing(Contract, 'id', id);
      const customer = contract.accountId !== accountId && (await rows.existing(Account, 'id', contract.accountId));
      const details = linesOf(customer && `For ${customer.name}`);
      return [
        { kind: 'group', depth: 0, label: `Contract ${contract.number}`, details, figures: [] },
        ...own.flatMap((line) => rowsOf(line, currency, isTaxed)),
      ];
    }),
  );
  const columns = linesOf('Item', 'Quantity', 'Unit price', isTaxed && 'Tax', `Amount (${currency})`);
  return { columns, rows: groups.flat() };
}

function rowsOf(line: InvoiceLine, currency: string, isTaxed: boolean): Row[] {
  const { kind, sku, name, startDate, endDate, quantity, totalPrice, tax, faceValue, explanation } = line;
  const facts = linesOf(
    sku !== name && sku,
    line.isCorrection && 'Correction',
    REMARKS[kind],
    endDate === null ? showDate(startDate) : showPeriod(startDate, endDate),
    faceValue && `Grants ${showAmount(faceValue, currency)} of prepaid credit`,
  );
  // A difference, a shortfall or a drawdown is no quantity times a price, and a ramp has one for each part.
  const isCounted =
    !line.isCorrection &&
    kind !== 'TRUE_UP' &&
    kind !== 'DRAWDOWN' &&
    explanation.filter(({ part }) => part).length < 2;
  const figuresOf = (count: string | null, amount: string, rate: Figure): Figure[] => [
    { text: count === null ? '' : showNumber(count) },
    {
      text:
        count === null || exact(count).equals(0) ? '' : averagePrice(formatDecimal(exact(amount).div(count)), currency),
    },
    ...(isTaxed ? [rate] : []),
    { text: showAmount(amount, currency) },
  ];
  const working = (explanation.length > 1 ? explanation : []).map(({ description, amount, part }): Row => {
    if (!part) return stepRow(stepWords(description, currency), showAmount(amount, currency));
    const label = showPeriod(part.startDate, part.endDate);
    return { kind: 'part', depth: 1, label, details: [], figures: figuresOf(part.quantity, amount, { text: '' }) };
  });
  const figures = figuresOf(isCounted ? quantity : null, totalPrice, taxFigure(tax));
  return [{ kind: 'item', depth: 0, label: name, details: [facts.join(' · ')], figures }, ...working];
}

/** Other steps may hold someone's own words, whose numbers are left as written. */
function stepWords(description: string, currency: string): string {
  return description.startsWith('List price')
    ? wordsFor({ description, stage: 'LIST', quantity: null, unitPrice: null }, currency)
    : description;
}

function taxFigure(tax: LineTax | null): Figure {
  if (tax === null) return { text: '–' };
  return { text: `${showNumber(tax.percent)}%`, note: tax.mode === 'INCLUSIVE' ? 'included' : undefined };
}

/** The sum of the lines, then each rate's tax with the net amount that it is on. Nothing where no line is taxed. */
export function taxSteps({ lines, currency }: Billed): Labelled[] {
  const show = (money: bigint): string => showAmount(formatMoney(money, currency), currency);
  const taxes = [...groupBy(lines, ({ tax }) => tax && taxLabel(tax))].flatMap(([label, taxed]) => {
    const tax = totalOf(taxed, 'taxAmount', currency);
    const net = totalOf(taxed, 'totalAmount', currency) - tax;
    return label ? [{ label: `${label} on ${show(net)}`, value: show(tax) }] : [];
  });
  return taxes.length > 0 ? [{ label: 'Subtotal', value: show(totalOf(lines, 'totalPrice', currency)) }, ...taxes] : [];
}
