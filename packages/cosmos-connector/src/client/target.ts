export interface Account {
  readonly endpoint: string;
  readonly key: string;
  readonly applicationName: string | undefined;
  readonly requestTimeoutMs: number;
}

/** A container, and how to reach it. */
export interface Target {
  readonly account: Account;
  readonly database: string;
  readonly container: string;
}
