/** Runs the code of tenants, away from the event loop and with no way to the host. */
export interface Sandbox {
  run(tenantId: string, script: Script): Promise<ScriptRun>;
  stop(): Promise<void>;
}

export interface Script {
  code: string;
  /** What the code is to read, as JSON. Null only checks its syntax. */
  input: string | null;
}

/** Either what the code wrote, as JSON, or why it failed, in words that follow its name. */
export type ScriptRun = { logs: string[] } & ({ output: string } | { failure: string });
