import { inspect, types } from "node:util";
import { UrsidError } from "../common/errors.js";
import type { StructType } from "../types/data-type.js";
import { encodeFields } from "../values/encode-value.js";
import { danfoMaker, isDanfoFrame, rowsOfDanfo } from "./danfo.js";
import { rowReader } from "./from-json.js";
import type { InputLines } from "./input-lines.js";
import { type Job, unpackType } from "./job.js";
import { functionFailure, type LiveFunction, reviveFunction } from "./revive-function.js";
import { showValues } from "./run-udfs.js";

type MapJob = Exclude<Job, { mode: "udf" }>;

/** One call of the function: what it is given, and how an error speaks of that. */
type Call = readonly [params: readonly unknown[], where: string];

const DANFO_BATCH_ROWS = 10_000;

/** A JSON array for each row that the function makes of a partition. */
export async function* runMapper(job: MapJob, lines: InputLines, partitionId: number): AsyncGenerator<string> {
  const fn = await reviveFunction(job.fn);
  const schema = unpackType<StructType>(job.output);
  const inDanfo = job.mode === "danfo" || job.mode === "groups";
  const source = () => `A row from the function ${fn.name}`;
  for (const call of callsOf(job, fn, lines, `in partition ${partitionId}`)) {
    for await (const item of resultsOf(fn, call, job.mode === "foreach")) {
      for (const row of inDanfo && isDanfoFrame(item) ? rowsOfDanfo(item, schema, fn.name) : [item]) {
        const values = encodeFields(row, schema.fields, source);
        if (!values) throw mismatch(`${source()} is ${show(row)}, which does not fit ${schema}.`);
        yield JSON.stringify(values);
      }
    }
  }
}

function* callsOf(job: MapJob, { target, args }: LiveFunction, lines: InputLines, where: string): Generator<Call> {
  const input = unpackType<StructType>(job.input);
  const read = rowReader(input);
  if (job.mode === "partitions" || job.mode === "foreach") {
    const names = input.fields.map(({ name }) => name);
    const toRow = (values: unknown[]) => Object.fromEntries(names.map((name, index) => [name, values[index]]));
    return yield [[mapEach(lines, ([json]) => toRow(read(json)))], where];
  }
  const toFrame = danfoMaker(job.fn.base, input);
  if (job.mode === "danfo" && types.isGeneratorFunction(target))
    return yield [[mapEach(runsOf(lines, DANFO_BATCH_ROWS), ({ rows }) => toFrame(rows.map(read)))], where];
  const readKey = rowReader(unpackType(job.key));
  for (const { key, rows } of runsOf(lines, Infinity)) {
    const frame = toFrame(rows.map(read));
    if (job.mode === "danfo") yield [[frame], where];
    // As in PySpark, a function with one more parameter gets the key first.
    else
      yield [
        target.length === args.length + 2 ? [readKey(key), frame] : [frame],
        `on the group ${showValues(readKey(key))}`,
      ];
  }
}

async function* resultsOf(
  { name, target, args }: LiveFunction,
  [params, where]: Call,
  discard: boolean,
): AsyncGenerator<unknown> {
  let result: unknown;
  try {
    result = await target(...params, ...args);
    // A generator does nothing until it is asked for its values.
    if (discard && types.isGeneratorObject(result)) for await (const _ of result);
    if (discard) return;
    if (isDanfoFrame(result)) return yield result;
    if (typeof result === "object" && result !== null && (Symbol.iterator in result || Symbol.asyncIterator in result))
      return yield* result as AsyncIterable<unknown>;
  } catch (error) {
    throw functionFailure(name, where, error);
  }
  throw mismatch(`The function ${name} returned ${show(result)} ${where}. It must return or yield its rows.`);
}

function* mapEach<T, U>(items: Iterable<T>, change: (item: T) => U): Generator<U> {
  for (const item of items) yield change(item);
}

/** Neighbouring rows with the same key, at most `limit` at a time. */
function* runsOf(lines: InputLines, limit: number): Generator<{ key: string; rows: string[] }> {
  let run = { key: "", rows: [] as string[] };
  for (const [json, key] of lines) {
    if (key !== run.key || run.rows.length === limit) {
      if (run.rows.length > 0) yield run;
      run = { key, rows: [] };
    }
    run.rows.push(json);
  }
  if (run.rows.length > 0) yield run;
}

const show = (value: unknown) => inspect(value, { maxStringLength: 80, maxArrayLength: 8, depth: 0 });
const mismatch = (message: string) => new UrsidError("VALUE_TYPE_MISMATCH", message);
