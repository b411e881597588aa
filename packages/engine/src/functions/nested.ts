import { raise, reuseAll, structOf } from "../sql/fragments.js";
import { INT, isIntegral } from "../types/atomic.js";
import { castMakesNull } from "../types/cast-rules.js";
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
      const containsNull = args.some(({ value }) => value.nullable || (element && castMakesNull(value.type, element)));
      return element && { ...allAs(types, element, new ArrayType(element, containsNull)), nullable: false };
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
      return reuseAll([container!, key!], (list, index) => {
        const size = `len(${list})`;
        const failure = raise(
          "INVALID_ARRAY_INDEX",
          "'Index '",
          index,
          "' is outside an array of '",
          size,
          "' elements.'",
        );
        return `CASE WHEN ${list} IS NOT NULL AND (${index} < 0 OR ${index} >= ${size}) THEN ${failure} ELSE ${list}[${index} + 1] END`;
      });
    },
  },
};
