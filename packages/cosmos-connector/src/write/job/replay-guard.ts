// Sent by another kind of job, a row that was meant as a patch or a delete would replace the stored document, and one
// that was meant as an increment the stored number.
import { type Column, columnNamed, functions as F, jsonText, lit, type StructType } from "@ursid/engine";
import { letterStrategy } from "../../documents/letter-format.js";
import { typeOf } from "../../documents/row-fields.js";
import type { WriteSettings } from "../../options/write-settings.js";

/** `field`, or an error for a dead letter of another strategy, or of a job that had an option which this one lacks. */
export function ifSameJob(
  field: Column,
  letters: StructType,
  { strategy, flow, meaning }: WriteSettings,
  hasResults: boolean,
): Column {
  const [theirs, ours] = [columnNamed("strategy"), letterStrategy(strategy, flow.mode, hasResults)];
  const refusal = (start: string, value: Column, end: string) =>
    F.raise_error(F.concat(lit(`These dead letters are from ${start}`), value, lit(end)));
  let checked = F.when(
    theirs.neq(ours),
    refusal("", theirs, `, and this write is ${ours}. Give it that job's options, or drop the column "strategy".`),
  );
  // A value may differ, since to correct it is one way to mend the cause.
  for (const [key, value] of typeOf(letters, "options")?.kind === "string" ? Object.entries(meaning) : []) {
    if (value !== undefined) continue;
    const given = jsonText.at(columnNamed("options"), [key]);
    const advice = ', and this write lacks that option. Give it, or drop the column "options".';
    checked = checked.when(given.isNotNull(), refusal(`a job with ${key}=`, given, advice));
  }
  return checked.otherwise(field);
}
