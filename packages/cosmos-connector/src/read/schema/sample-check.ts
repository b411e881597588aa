import type { StructType } from "@ursid/engine";
import { SYSTEM_PROPERTIES } from "../../documents/paths.js";
import { ITEM_IDENTITY } from "../identity.js";
import type { Page } from "../pages/page.js";
import type { Warning } from "../protocol.js";
import { type Misfit, misfitsOf } from "./misfits.js";
import { ShapeBuilder } from "./shape-builder.js";

const ADDED = new Set([...SYSTEM_PROPERTIES, ITEM_IDENTITY, "_lsn"]);
const ADVICE = "Raise spark.cosmos.read.inferSchema.samplingSize, or give a schema.";

/** Finds what documents hold that a schema from a sample has no place for. */
export class SampleCheck {
  readonly #schema: StructType;
  readonly #seen = new ShapeBuilder();
  readonly #reported = new Set<string>();

  constructor(schema: StructType) {
    this.#schema = schema;
  }

  /** The warnings that this page gives cause for, and no earlier one did. */
  check(page: Page): Warning[] {
    this.#seen.addPage(page);
    const reported = this.#reported;
    return [...misfitsOf(this.#seen.shape, this.#schema)]
      .filter(({ path }) => !ADDED.has(path[0]!))
      .map(warningOf)
      .filter(({ message }) => reported.size < reported.add(message).size);
  }
}

function warningOf({ path, type }: Misfit): Warning {
  const name = JSON.stringify(path.join("."));
  return type === undefined
    ? {
        code: "PROPERTY_NOT_SAMPLED",
        message: `Some documents have the property ${name}, which was not in the sample that gave the schema, so it is not read. ${ADVICE}`,
      }
    : {
        code: "TYPE_NOT_SAMPLED",
        message: `The sample gave ${name} the type ${type}, but some documents have values that do not fit it, which are changed or read as null. ${ADVICE}`,
      };
}
