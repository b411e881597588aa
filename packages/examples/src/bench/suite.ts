/** What each file in `suites` is given. It exports `run(bench)`. */
export interface Bench {
  /** The size of the run: a million, unless `--rows` says otherwise. A suite scales its own inputs by it. */
  readonly rows: number;
  /** A temporary folder, removed at exit. */
  readonly folder: string;
}
