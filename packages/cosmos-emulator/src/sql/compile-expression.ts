import { emptyObject, plain } from "../json/exact.js";
import { badRequest } from "../protocol/service-error.js";
import { constantsOf, type Expression } from "./ast.js";
import { compileSubquery } from "./compile-select.js";
import { compileCall } from "./functions/call.js";
import { likeMatcher } from "./like.js";
import type { Evaluator, Names } from "./names.js";
import { BINARY, equals, UNARY } from "./operators.js";
import { identity, memberOf, typeOf } from "./values.js";

type Compilers = { [K in Expression["kind"]]: (node: Extract<Expression, { kind: K }>, names: Names) => Evaluator };

/** For a value that is passed on, and so keeps the digits of a stored number. */
export function compile(expression: Expression, names: Names): Evaluator {
  return names.substitute?.(expression) ?? COMPILERS[expression.kind](expression as never, names);
}

/** For a value that is computed with. */
export function compilePlain(expression: Expression, names: Names): Evaluator {
  const evaluate = compile(expression, names);
  return expression.kind === "literal" ? evaluate : (frame) => plain(evaluate(frame));
}

export function compileSteps(root: Evaluator, path: readonly Expression[], names: Names): Evaluator {
  const steps = path.map((step) => compilePlain(step, names));
  return (frame) => {
    let value = root(frame);
    for (const step of steps) value = memberOf(value, step(frame));
    return value;
  };
}

const COMPILERS: Compilers = {
  literal({ value }) {
    return () => value;
  },
  name: ({ name }, names) => names.resolve(name),
  path: ({ root, steps }, names) => compileSteps(compile(root, names), steps, names),
  array(node, names) {
    const items = node.items.map((item) => compile(item, names));
    return (frame) => items.map((item) => item(frame)).filter((value) => value !== undefined);
  },
  object(node, names) {
    const members = node.members.map(({ name, expression }) => ({ name, evaluate: compile(expression, names) }));
    return (frame) => {
      const object = emptyObject();
      for (const { name, evaluate } of members) {
        const value = evaluate(frame);
        if (value !== undefined) object[name] = value;
      }
      return object;
    };
  },
  unary(node, names) {
    const [apply, operand] = [UNARY[node.operator], compilePlain(node.operand, names)];
    return (frame) => apply(operand(frame));
  },
  binary(node, names) {
    const [apply, left, right] = [
      BINARY[node.operator],
      compilePlain(node.left, names),
      compilePlain(node.right, names),
    ];
    return (frame) => apply(left(frame), right(frame));
  },
  logical: ({ operator, operands }, names) =>
    connect(
      operands.map((operand) => compile(operand, names)),
      operator === "OR",
    ),
  coalesce(node, names) {
    const operands = node.operands.map((operand) => compile(operand, names));
    return (frame) => {
      let value: unknown;
      for (let i = 0; value === undefined && i < operands.length; i++) value = operands[i]!(frame);
      return value;
    };
  },
  choice(node, names) {
    const [test, yes, no] = [compile(node.test, names), compile(node.yes, names), compile(node.no, names)];
    return (frame) => (test(frame) === true ? yes(frame) : no(frame));
  },
  in(node, names) {
    const operand = compilePlain(node.operand, names);
    const constants = constantsOf(node.list);
    if (constants) return among(operand, constants);
    const list = node.list.map((item) => compilePlain(item, names));
    return (frame) => {
      const value = operand(frame);
      const results = list.map((item) => equals(value, item(frame)));
      return results.includes(true) || (results.includes(undefined) ? undefined : false);
    };
  },
  between(node, names) {
    const [operand, low, high] = [node.operand, node.low, node.high].map((part) => compilePlain(part, names));
    return (frame) => {
      const value = operand!(frame);
      const [isAbove, isBelow] = [BINARY[">="](value, low!(frame)), BINARY["<="](value, high!(frame))];
      return isAbove === false || isBelow === false ? false : isAbove && isBelow;
    };
  },
  like(node, names) {
    const [operand, pattern] = [compile(node.operand, names), compile(node.pattern, names)];
    const matches = likeMatcher(node.escapeWith);
    return (frame) => matches(operand(frame), pattern(frame));
  },
  call: ({ name, args }, names) =>
    compileCall(
      name,
      args.map((arg) => compilePlain(arg, names)),
    ),
  subquery({ use, select }, names) {
    const run = compileSubquery(select, names);
    if (use === "ARRAY") return run;
    if (use === "EXISTS") return (frame) => run(frame).length > 0;
    return (frame) => {
      const values = run(frame);
      if (values.length > 1) throw badRequest("A scalar subquery gave several values. Wrap it in ARRAY( ).");
      return values[0];
    };
  },
};

/** AND or OR: one `decisive` operand settles it, and otherwise one that is no boolean makes it undefined. */
function connect(operands: readonly Evaluator[], decisive: boolean): Evaluator {
  return (frame) => {
    let result: boolean | undefined = !decisive;
    for (const operand of operands) {
      const value = operand(frame);
      if (value === decisive) return decisive;
      if (value !== !decisive) result = undefined;
    }
    return result;
  };
}

/** The same as an OR of equalities, in constant time. */
function among(operand: Evaluator, constants: readonly unknown[]): Evaluator {
  const members = new Set(constants.map(identity));
  const types = new Set(constants.map(typeOf));
  return (frame) => {
    const value = operand(frame);
    if (value === undefined) return undefined;
    return members.has(identity(value)) || (types.size === 1 && types.has(typeOf(value)) ? false : undefined);
  };
}
