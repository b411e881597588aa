import { BOOLEAN } from "../types/atomic.js";
import { allAs, callOf, commonType, type FunctionTable } from "./definition.js";

// The arguments of `when` are condition, value, condition, value..., and last the fallback, if there is one.
const isCondition = (index: number, count: number) => index % 2 === 0 && index < count - 1;

function caseWhen(args: readonly string[]): string {
  const keyword = (index: number) => (isCondition(index, args.length) ? "WHEN" : index % 2 === 1 ? "THEN" : "ELSE");
  return `CASE ${args.map((arg, index) => `${keyword(index)} ${arg}`).join(" ")} END`;
}

export const conditionalFunctions: FunctionTable = {
  when: {
    expects: "boolean conditions, and values of one type",
    resolve(types, args) {
      const values = args.filter((_, index) => !isCondition(index, args.length)).map((arg) => arg.value);
      const type = commonType(values.map((value) => value.type));
      if (!type || types.some(({ kind }, i) => isCondition(i, types.length) && kind !== "boolean" && kind !== "void"))
        return undefined;
      const inputs = types.map((_, index) => (isCondition(index, types.length) ? BOOLEAN : type));
      return {
        inputs,
        type,
        nullable: (cast) =>
          cast.length % 2 === 0 || cast.some((arg, i) => arg.nullable && !isCondition(i, cast.length)),
      };
    },
    sql: (args) => `(${caseWhen(args)})`,
    describe: caseWhen,
  },
  coalesce: {
    expects: "one or more values of one type",
    resolve(types) {
      const type = types.length > 0 ? commonType(types) : undefined;
      return type && { ...allAs(types, type), nullable: (args) => args.every((arg) => arg.nullable) };
    },
    sql: callOf("coalesce"),
  },
};
