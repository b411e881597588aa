import { raise, reuse, structOf } from "../sql/fragments.js";
import { INT, isIntegral } from "../types/atomic.js";
import { ArrayType, StructField, StructType } from "../types/data-type.js";
import { allAs, commonType, type FunctionTable } from "./definition.js";

export const nestedFunctions: FunctionTable = {
  struct: {
    expects: "columns",
    resolve: (_, args) => ({
      type: new StructType(args.map(({ name, value }) => new StructField(name, value.type, value.nullable))),
      nullable: false,
    }),
    sql: structOf,
  },
  array: {
    expects: "values of one type",
    resolve(types, args) {
      const element = commonType(types);
      return (
        element && {
          ...allAs(
            types,
            element,
            new ArrayType(
              element,
              args.some((arg) => arg.value.nullable),
            ),
          ),
          nullable: false,
        }
      );
    },
    sql: (args) => (args.length === 0 ? "CAST([] AS BOOLEAN[])" : `[${args.join(", ")}]`),
  },
  getItem: {
    expects: "an array and an index, or a map and a key",
    resolve([container, key]) {
      if (container?.kind === "array" && isIntegral(key!))
        return { inputs: [container, INT], type: container.elementType, nullable: true };
      if (container?.kind !== "map" || !commonType([container.keyType, key!])) return undefined;
      return { inputs: [container, container.keyType], type: container.valueType, nullable: true };
    },
    describe: ([container, key]) => `${container}[${key}]`,
    sql([container, key], call) {
      if (call.args[0]!.type.kind === "map") return `map_extract_value(${container}, ${key})`;
      return reuse(container!, (list) =>
        reuse(key!, (index) => {
          const failure = raise(
            "INVALID_ARRAY_INDEX",
            "'Index '",
            index,
            "' is outside an array of '",
            `len(${list})`,
            "' elements.'",
          );
          return `CASE WHEN ${list} IS NOT NULL AND (${index} < 0 OR ${index} >= len(${list})) THEN ${failure} ELSE ${list}[${index} + 1] END`;
        }),
      );
    },
  },
};
