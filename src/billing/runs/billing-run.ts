import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Flow } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { Contract } from '../../contracts/contract.js';
import { groupBy, pluck } from '../../db/collections.js';
import { chunks } from '../../db/insert-rows.js';
import { recordEvent } from '../../events/record-events.js';
import { ExpressionError, type IsoDate } from '../../pricing/index.js';
import { Ledger } from '../ledger/ledger.js';
import { billGroups, markBilled, type Issued } from './bill-groups.js';
import { dueItems } from './due-items.js';
import { loadCases } from './load-cases.js';

/** How many bill groups share a transaction. */
const BATCH_SIZE = 200;

export interface RunRequest {
  targetDate: IsoDate;
  accountId?: string | null;
  /** Skips the contracts whose latest target is this very date, so that a job can ask many times a day. */
  onceForDate?: boolean;
  /** Hears how many of the run's invoices and credit notes are dealt with. */
  onProgress?: (done: number, total: number) => void;
}

export interface Failure {
  accountId: string;
  message: string;
}

export interface RunResult extends Issued {
  failures: Failure[];
}

type Runner = Pick<Flow, 'store' | 'catalog' | 'transact' | 'logError'>;
type Group = Pick<BillGroup, 'id' | 'accountId'>;

/**
 * Bills all that is due by a date. It first finds out who is due on which date, then goes through the dates in turn, so
 * that invoice numbers follow invoice dates without the run holding more than one batch.
 */
export class BillingRun {
  private readonly result: RunResult = { invoiceIds: [], creditIds: [], failures: [] };
  private readonly failed = new Set<string>();
  private readonly dueOn = new Map<IsoDate, Group[]>();

  constructor(
    private readonly runner: Runner,
    private readonly request: RunRequest,
  ) {}

  async run(): Promise<RunResult> {
    const { targetDate, onProgress } = this.request;
    for await (const groups of this.groups()) await this.inBatches(groups, (batch) => this.plan(batch));

    const total = [...this.dueOn.values()].reduce((sum, groups) => sum + groups.length, 0);
    let done = 0;
    for (const upTo of [...this.dueOn.keys()].sort()) {
      for (const groups of chunks(this.dueOn.get(upTo) ?? [], BATCH_SIZE)) {
        await this.inBatches(groups, async (batch) => {
          const issued = await this.runner.transact((work) =>
            Ledger.update(work, (ledger) => billGroups(ledger, pluck(batch, 'id'), { targetDate, upTo })),
          );
          this.result.invoiceIds.push(...issued.invoiceIds);
          this.result.creditIds.push(...issued.creditIds);
        });
        onProgress?.((done += groups.length), total);
      }
    }
    return this.result;
  }

  /** For one account: the groups that it pays, and those that carry its contracts. */
  private async *groups(): AsyncGenerator<Group[]> {
    const { store } = this.runner;
    const { accountId } = this.request;
    if (accountId == null) {
      yield* store.list(BillGroup, {}).batches('id');
      return;
    }
    const carrying = store.list(Contract, { equal: { accountId } }).valuesOf('billGroupId');
    yield* store.list(BillGroup, { equal: { accountId } }).batches('id');
    yield* store.list(BillGroup, { unequal: { accountId }, among: { id: carrying } }).batches('id');
  }

  private async plan(groups: readonly Group[]): Promise<void> {
    const { runner } = this;
    const { targetDate, onceForDate } = this.request;
    const contracts = (await runner.store.findIn(Contract, 'billGroupId', pluck(groups, 'id'))).filter(
      ({ billedThrough }) => !onceForDate || billedThrough !== targetDate,
    );
    const dates = new Map(groups.map(({ id }) => [id, new Set<IsoDate>()]));
    for (const [index, billing] of (await loadCases(runner, contracts)).entries()) {
      for (const { billingDate } of dueItems(billing, targetDate))
        dates.get(contracts[index]?.billGroupId ?? '')?.add(billingDate);
    }

    const idle = pluck(
      contracts.filter(
        ({ billGroupId, billedThrough }) => dates.get(billGroupId)?.size === 0 && (billedThrough ?? '') < targetDate,
      ),
      'id',
    );
    if (idle.length > 0) {
      await runner.transact((work) =>
        Ledger.update(work, async () =>
          markBilled(work.store, await work.store.findIn(Contract, 'id', idle), targetDate),
        ),
      );
    }
    for (const { id, accountId } of groups) {
      for (const date of dates.get(id) ?? []) {
        const due = this.dueOn.get(date) ?? [];
        due.push({ id, accountId });
        this.dueOn.set(date, due);
      }
    }
  }

  /** A batch that fails is tried again account by account, and only the accounts at fault are left out from then on. */
  private async inBatches(groups: readonly Group[], step: (batch: readonly Group[]) => Promise<void>): Promise<void> {
    for (const batch of chunks(
      groups.filter(({ accountId }) => !this.failed.has(accountId)),
      BATCH_SIZE,
    )) {
      // SQLite never waits, so without this a run would keep every request out.
      await nextTurn();
      try {
        await step(batch);
      } catch {
        for (const [accountId, own] of groupBy(batch, (group) => group.accountId))
          await step(own).catch((error: unknown) => this.fail(accountId, error));
      }
    }
  }

  private async fail(accountId: string, error: unknown): Promise<void> {
    const { transact, logError } = this.runner;
    const isFormula = error instanceof ExpressionError;
    if (!isFormula) logError(error, `The account ${accountId} could not be billed`);
    const message = isFormula ? `A formula failed: ${error.message}` : "Billing failed. The server's log says why.";
    this.failed.add(accountId);
    this.result.failures.push({ accountId, message });
    await transact(async (work) => {
      const { name } = await work.rows.existing(Account, 'id', accountId);
      await recordEvent(work, 'BILLING_FAILED', {
        subject: { type: 'Account', id: accountId, name },
        details: { message, targetDate: this.request.targetDate },
      });
    });
  }
}
