import { inspect } from "node:util";
import type { StructType } from "../types/data-type.js";
import { encodeValue } from "../values/encode-value.js";
import { rowReader } from "./from-json.js";
import type { InputLines } from "./input-lines.js";
import { type Job, unpackType } from "./job.js";
import { functionFailure, reviveFunction } from "./revive-function.js";

export const showValues = (values: readonly unknown[]): string =>
  `(${values.map((value) => inspect(value, { maxStringLength: 80, maxArrayLength: 5, depth: 1, breakLength: Infinity })).join(", ")})`;

/** For each line, a JSON array of the functions' results and then the columns that were passed through. */
export async function* runUdfs(job: Extract<Job, { mode: "udf" }>, lines: InputLines): AsyncGenerator<string> {
  const read = rowReader(unpackType(job.input));
  const { fields } = unpackType<StructType>(job.output);
  const functions = await Promise.all(job.calls.map(({ fn }) => reviveFunction(fn)));
  for (const [json, passed] of lines) {
    const values = read(json);
    const results: unknown[] = [];
    for (const { name, target, args } of functions) {
      const own = values.splice(0, job.calls[results.length]!.arity);
      let result: unknown;
      try {
        result = target(...own, ...args);
        if (typeof (result as PromiseLike<unknown>)?.then === "function") result = await result;
      } catch (error) {
        throw functionFailure(name, `on ${showValues(own)}`, error);
      }
      const where = () => `The result of the function ${name} for ${showValues(own)}`;
      results.push(encodeValue(result, fields[results.length]!.dataType, true, where));
    }
    const text = JSON.stringify(results);
    yield passed === "[]" ? text : `${text.slice(0, -1)},${passed.slice(1)}`;
  }
}
