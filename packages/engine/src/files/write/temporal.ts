import { type DatePatterns, patternFor } from "../../plan/file-source.js";
import { formatJson } from "../../sql/format-json.js";
import { formatTime } from "../../sql/time-format.js";
import type { DataType } from "../../types/data-type.js";

/** Dates and timestamps as text, in the given pattern or else in ISO 8601. */
export function temporalText(patterns: DatePatterns): (value: string, type: DataType) => string {
  return (value, type) => {
    const pattern = patternFor(patterns, type);
    if (pattern !== undefined) return formatTime(value, type, pattern);
    return `trim(${formatJson(value, type, "iso")}, '"')`;
  };
}
