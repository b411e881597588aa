// A chain is a JavaScript expression. Ursid evaluates it; for Spark, its calls are recorded and replayed in Python.

export function evaluate(text: string, scope: Record<string, unknown>): unknown {
  return new Function(...Object.keys(scope), `return (${text});`)(...Object.values(scope));
}

const TREE = Symbol("tree");
let nextParameter = 0;

function recorder(tree: object): unknown {
  return new Proxy(() => undefined, {
    get: (_, name) => (name === TREE ? tree : recorder({ op: "get", of: tree, name })),
    apply: (_, __, args) => recorder({ op: "call", of: tree, args: args.map(treeOf) }),
  });
}

function treeOf(value: unknown): unknown {
  if (typeof value === "function") {
    if (value[TREE]) return value[TREE];
    const names = Array.from({ length: value.length }, () => `p${nextParameter++}`);
    return { op: "lambda", names, body: treeOf(value(...names.map((name) => recorder({ op: "name", name })))) };
  }
  if (typeof value === "bigint") return { op: "int", text: String(value) };
  if (typeof value === "number" && !Number.isSafeInteger(value)) return { op: "float", text: String(value) };
  if (value instanceof Date) return { op: "instant", ms: value.getTime() };
  if (value instanceof Uint8Array) return { op: "bytes", values: [...value] };
  if (Array.isArray(value)) return value.map(treeOf);
  if (typeof value !== "object" || value === null) return value ?? null;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return { op: "dict", entries: treeOf(entries) };
}

/** The calls that a chain makes, as JSON. */
export function record(text: string, names: readonly string[]): unknown {
  const scope = ["spark", "F", "Window", "col", "lit", ...names].map((name) => [name, recorder({ op: "name", name })]);
  return treeOf(evaluate(text, Object.fromEntries(scope)));
}
