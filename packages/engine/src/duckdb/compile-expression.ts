import type { SqlContext } from "../functions/definition.js";
import { FUNCTIONS } from "../functions/registry.js";
import type { Attribute, Literal, Resolved } from "../plan/expression.js";
import { castSql } from "../sql/cast.js";
import { each, fieldOf, plainCast, quote } from "../sql/fragments.js";
import { parseJsonValue } from "../sql/parse-text.js";
import { isNumeric } from "../types/atomic.js";
import { encodedText } from "../values/encode-value.js";

/** A column's name inside DuckDB. Users' names never get there. */
export const columnId = (attribute: Attribute): string => `c${attribute.id}`;

export function expressionCompiler(partitionId: string): (expression: Resolved) => string {
  const context: SqlContext = { partitionId, compile };

  function compile(expression: Resolved): string {
    switch (expression.kind) {
      case "attribute":
        return columnId(expression);
      case "literal":
        return literalSql(expression);
      case "cast":
        return castSql(compile(expression.child), expression.child.type, expression.type, expression.mode === "try");
      case "field": {
        const { child, index } = expression;
        return child.type.kind === "array"
          ? each(compile(child), (item) => fieldOf(item, index))
          : fieldOf(compile(child), index);
      }
      case "call":
        return FUNCTIONS[expression.name]!.sql(expression.args.map(compile), expression, context);
    }
  }

  return compile;
}

function literalSql({ value, type }: Literal): string {
  if (value === null) return plainCast("NULL", type);
  const text = quote(encodedText(value));
  const plain = isNumeric(type) || type.kind === "string" || type.kind === "boolean";
  return plain ? plainCast(text, type) : parseJsonValue(text, type, "literal");
}
