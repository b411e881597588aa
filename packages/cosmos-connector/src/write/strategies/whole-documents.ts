import { isDeepStrictEqual } from "node:util";
import { isJson } from "../../documents/json-members.js";
import { SYSTEM_PROPERTIES } from "../../documents/paths.js";
import { DOCUMENT, type TaskConfig } from "../protocol.js";
import { checkDocument, checkId, takeEtag } from "../rows/check-row.js";
import type { Operation, Verb } from "../rows/operation.js";
import { concludeOnce, type Rules, type Strategy } from "./strategy.js";

interface Definition {
  readonly verb: Verb;
  /** The verb for a row that has an etag, where that matters. */
  readonly conditional?: Verb;
  readonly skips: readonly number[];
}

const DEFINITIONS = {
  ItemOverwrite: { verb: "Upsert", skips: [] },
  ItemAppend: { verb: "Create", skips: [409] },
  ItemDelete: { verb: "Delete", skips: [404] },
  ItemDeleteIfNotModified: { verb: "Delete", conditional: "Delete", skips: [404, 412] },
  ItemOverwriteIfNotModified: { verb: "Create", conditional: "Replace", skips: [404, 409, 412] },
} satisfies Record<string, Definition>;

/** The strategies that store or delete a document as a whole. */
export function wholeDocuments(name: keyof typeof DEFINITIONS, { extra }: TaskConfig): Strategy {
  const { verb, conditional, skips }: Definition = DEFINITIONS[name];
  const rules: Rules = { skips: ({ statusCode }) => skips.includes(statusCode), shows };
  return {
    prepare(operation) {
      const problem = verb === "Delete" ? checkId(operation, false) : checkDocument(operation);
      operation.verb = verb;
      if (problem || !conditional) return problem;
      const etagProblem = takeEtag(operation, extra, verb === "Delete");
      if (operation.etag !== undefined) operation.verb = conditional;
      return etagProblem;
    },
    conclude: (operation, result) => concludeOnce(operation, result, rules),
  };
}

function shows(operation: Operation, stored: unknown): boolean {
  const own = (document: unknown) =>
    Object.fromEntries(Object.entries(document as object).filter(([name]) => !SYSTEM_PROPERTIES.includes(name)));
  const text = operation.text(DOCUMENT)!;
  return isJson(text) && isDeepStrictEqual(own(stored), own(JSON.parse(text)));
}
