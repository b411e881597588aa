import { badRequest } from "../protocol/service-error.js";
import { compile } from "./compile-expression.js";
import { DOCUMENT_SLOT, Names } from "./names.js";
import { parseExpression } from "./parse-expression.js";
import { Tokens } from "./tokens.js";

/** Whether a document may be patched. `now` is in epoch milliseconds. */
export type Condition = (document: unknown, now: number) => boolean;

// A job sends the same condition with every row.
let last: { readonly text: string; readonly condition: Condition } | undefined;

/** Compiles a patch's `FROM c WHERE ...`. */
export function compileCondition(text: string): Condition {
  if (last?.text !== text) last = { text, condition: parseCondition(new Tokens(text)) };
  return last.condition;
}

function parseCondition(tokens: Tokens): Condition {
  if (!tokens.accept("FROM")) throw badRequest('A patch\'s condition must look like "FROM c WHERE c.n = 1".');
  const container = tokens.takeName();
  const names = new Names();
  names.bind(tokens.accept("AS") || tokens.atName ? tokens.takeName() : container, DOCUMENT_SLOT);
  const test = tokens.accept("WHERE") ? compile(parseExpression(tokens), names) : () => true;
  tokens.take("end");
  return (document, now) => test([document, now, 0]) === true;
}
