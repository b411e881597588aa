import { isJson } from "../../documents/json-members.js";
import { LETTER_MARK, LETTER_VERSION, letterStrategy } from "../../documents/letter-format.js";
import { DOCUMENT, FIRST_KEY, ID, type TaskConfig } from "../protocol.js";
import type { Operation } from "./operation.js";

/** Text that is not JSON, such as a key of NaN, goes in as a string. A line break in JSON is only ever a space. */
const asJson = (text: string) => (isJson(text) ? text.replace(/[\r\n]/g, " ") : JSON.stringify(text));

/** The row's key, as a JSON array. */
export function keyOf(operation: Operation, levels: number): string {
  return `[${Array.from({ length: levels }, (_, level) => asJson(operation.text(FIRST_KEY + level) ?? "{}"))}]`;
}

/** The row's `id` and `partitionKey`, as the inside of a JSON object. */
export function addressOf(operation: Operation, levels: number): string {
  return `"id":${asJson(operation.text(ID) ?? "null")},"partitionKey":${keyOf(operation, levels)}`;
}

/** A line of a dead-letter file. */
export function letterOf(operation: Operation, config: TaskConfig, statusCode: number, message: string): string {
  const { extra, container, meaning } = config;
  const strategy = letterStrategy(config.strategy, config.flow.mode, config.results);
  const [text, kind] = [operation.text(extra.text), operation.text(extra.operation)];
  const document = text === null ? asJson(operation.text(DOCUMENT) ?? "null") : JSON.stringify(text);
  const options = Object.values(meaning).some((value) => value !== undefined) ? meaning : undefined;
  const cause = JSON.stringify({ statusCode, message, strategy, operationType: kind ?? undefined, options }).slice(
    1,
    -1,
  );
  return `{"${LETTER_MARK}":${LETTER_VERSION},${addressOf(operation, container.key.paths.length)},${cause},"document":${document}}\n`;
}
