import type { Attribute } from "../plan/expression.js";
import { NULL_FOLDER } from "../plan/file-source.js";
import { quote } from "../sql/fragments.js";
import { parseScalar } from "../sql/parse-text.js";

/** The value that a folder such as `year=2024` in the column `file` gives. */
export function folderValue(key: string, { type, name }: Pick<Attribute, "type" | "name">): string {
  const pattern = `.*[/\\\\]${key.replace(/[!-/:-@[-^`{-~]/g, "\\$&")}=([^/\\\\]*)[/\\\\]`;
  const text = `nullif(nullif(url_decode(regexp_extract(file, ${quote(pattern)}, 1)), '${NULL_FOLDER}'), '')`;
  return parseScalar(text, type, name);
}
