import { formatText } from "../sql/format-text.js";
import { STRING } from "../types/atomic.js";
import { define, typeAt } from "./define.js";
import type { FunctionTable } from "./definition.js";

export const encodingFunctions: FunctionTable = {
  /** A value as `show` prints it. */
  display: define("any", STRING, ([value], call) => formatText(value, typeAt(call, 0), true)),
};
