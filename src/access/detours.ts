/** Attempts that get no further than an earlier one, because another write has changed a task's input. */
const MAX_STALLS = 12;

/** The tasks that an action wants done outside its transaction, and the results of those that are done. */
export class Detours {
  private readonly results = new Map<string, unknown>();
  private readonly due = new Map<string, () => Promise<unknown>>();
  private passed = 0;
  private mostPassed = 0;
  private stalls = 0;

  get areDue(): boolean {
    return this.due.size > 0;
  }

  /** Interrupts the action unless the task is done. */
  resultOf<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    if (this.results.has(key)) {
      this.passed++;
      return Promise.resolve(this.results.get(key) as Result);
    }
    this.due.set(key, task);
    return Promise.reject(new Interruption());
  }

  throwIfDue(): void {
    if (this.areDue) throw new Interruption();
  }

  /** Does the tasks that are due. False if another attempt is not worth it. */
  async take(): Promise<boolean> {
    if (this.passed <= this.mostPassed && ++this.stalls === MAX_STALLS) return false;
    this.mostPassed = Math.max(this.mostPassed, this.passed);
    this.passed = 0;
    for (const [key, task] of this.due) this.results.set(key, await task());
    this.due.clear();
    return true;
  }
}

class Interruption extends Error {
  constructor() {
    super('The transaction makes way for a task that runs outside it.');
  }
}
