// The shapes of what schema.ts declares. In what is decoded, a message that is absent is null.

type Options = Readonly<Record<string, string>>;
type Over<Fields> = { readonly input: Relation } & Fields;

export type Plan = { readonly query: Relation } | { readonly command: Command };

export interface Relation {
  readonly identity?: { id: number };
  readonly read?: { table?: { name: string }; source?: Source; streaming?: boolean };
  readonly sql?: { text: string };
  readonly rows?: { arrow: Uint8Array };
  readonly sample?: Over<{ lower: number; upper: number; withReplacement: boolean; seed: number }>;
  readonly distinct?: Over<{ keys: readonly string[] }>;
  readonly alias?: Over<{ name: string }>;
  readonly spread?: Over<{ count: number; shuffle: boolean }>;
  readonly rename?: Over<{ names: readonly string[] }>;
  readonly spreadBy?: Over<{ keys: readonly Expression[]; count: number }>;
  readonly observe?: Over<{ name: string; metrics: readonly Expression[] }>;
  readonly withViews?: { query: Relation; views: readonly Relation[] };
}

export interface Source {
  readonly format: string;
  readonly schema?: string | undefined;
  readonly options: Options;
  readonly paths: readonly string[];
}

export type Expression = { sql: { text: string } } | { order: { value: Expression; direction: 1 | 2; nulls: 1 | 2 } };

export interface Command {
  readonly write?: Over<{
    format: string;
    path: string | undefined;
    mode: number;
    partitionBy: readonly string[];
    options: Options;
  }>;
  readonly createView?: Over<{ name: string; replace: boolean }>;
  readonly startStream?: Over<{ format: string; options: Options; name: string | undefined }> &
    ({ interval: string } | { availableNow: true });
  readonly askStream?: { stream: StreamId } & StreamQuestion;
}

export const SAVE_MODES = { append: 1, overwrite: 2, errorifexists: 3, ignore: 4 } as const;
export const ONE_OPERATION = 3;

export interface StreamId {
  readonly id: string;
  readonly runId: string;
}

export type StreamQuestion =
  { status: true } | { progress: true } | { stop: true } | { drain: true } | { wait: { timeoutMs: number } };

export interface StreamState {
  readonly status: { message: string; isDataAvailable: boolean; isTriggerActive: boolean } | null;
  readonly progress: { json: string[] } | null;
  readonly ended: { value: boolean } | null;
}

export interface Result {
  readonly id: string;
  readonly batch: { rows: number; arrow: Uint8Array } | null;
  readonly observed: readonly { name: string; values: readonly { long: number }[] }[];
  readonly started: { stream: StreamId } | null;
  readonly stream: StreamState | null;
  readonly complete: object | null;
}

/** One member is set: one of these, or an empty one that is named after an atomic type. */
export interface Type {
  readonly decimal: { precision: number; scale: number } | null;
  readonly months: { start: number; end: number } | null;
  readonly micros: { start: number; end: number } | null;
  readonly array: { element: Type; hasNulls: boolean } | null;
  readonly struct: { fields: readonly { name: string; type: Type; nullable: boolean }[] } | null;
  readonly map: { key: Type; value: Type; hasNulls: boolean } | null;
}

/** An exception of the JVM. `classes` begins with its own, and `condition` is what Spark calls an error class. */
export interface Failure {
  readonly classes: readonly string[];
  readonly message: string;
  readonly condition: { name: string } | null;
}

/** What is read, by the name of its message. */
export interface Decoded {
  Result: Result;
  Empty: object;
  Interrupted: { operations: string[] };
  /** The epoch changes when the server has lost the session and made another. */
  Configured: { epoch: string };
  Analyzed: { schema: { type: Type }; files: { urls: string[] } | null };
  Status: { details: { type: string; value: Uint8Array }[] };
  ErrorInfo: { facts: Partial<Options> };
  Failures: { chain: Failure[] };
}

/** The message that answers each method. A request's message has the name of its method. */
export const ANSWERS = {
  ExecutePlan: "Result",
  ReattachExecute: "Result",
  ReleaseExecute: "Empty",
  Interrupt: "Interrupted",
  ReleaseSession: "Empty",
  Config: "Configured",
  AnalyzePlan: "Analyzed",
  FetchErrorDetails: "Failures",
} as const;

export type Method = keyof typeof ANSWERS;
export type Answer<M extends Method> = Decoded[(typeof ANSWERS)[M]];
