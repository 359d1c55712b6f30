import { comparisons, type Expression, type Values, variables } from "./expression.js";
import { bitsOf, fits, type IntegerType, isSigned, smallestType, type ValueType, wrap } from "./integers.js";
import {
  convertsSilently,
  largestOperand,
  operatorType,
  promoted,
  Rejected,
  type Settings,
  type Typed,
} from "./typing.js";

// What the X# compiler makes of an expression. Nothing here is shared with the binder that it checks.

interface Context extends Settings {
  /** Inside UNCHECKED, which X# puts around conversions: constants wrap. */
  readonly wrapsConstants: boolean;
}

type Of<Kind> = Extract<Expression, { kind: Kind }>;

function divisor(dividend: bigint, value: bigint, type: ValueType): bigint {
  if (value === 0n || !fits(dividend / value, type)) throw new Rejected();
  return value;
}

const operations: Record<string, (a: bigint, b: bigint, type: ValueType) => bigint | boolean> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b, type) => a / divisor(a, b, type),
  "%": (a, b, type) => a % divisor(a, b, type),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "~": (a, b) => a ^ b,
  "<<": (a, b, type) => a << (b & BigInt(bitsOf(type) - 1)),
  ">>": (a, b, type) => a >> (b & BigInt(bitsOf(type) - 1)),
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "=": (a, b) => a === b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<>": (a, b) => a !== b,
  ".AND.": (a, b) => a & b,
  ".OR.": (a, b) => a | b,
  ".XOR.": (a, b) => a ^ b,
};

const isShift = (operator: string): boolean => operator === "<<" || operator === ">>";
const fixed = (type: ValueType, constant: bigint): Typed => ({ type, constant, run: () => constant });
const apparentType = ({ apparent, largest, type }: Typed): ValueType => apparent ?? largest ?? type;
const negatedTypes: Partial<Record<ValueType, ValueType>> = { Byte: "Int16", UInt16: "Int32", UInt32: "Int64" };

function cast(operand: Typed, type: ValueType, context: Context): Typed {
  const { constant } = operand;
  if (constant !== undefined) {
    if (context.wrapsConstants || fits(constant, type)) return fixed(type, wrap(constant, type));
    // An error, or under /vo4 a warning.
    throw new Rejected();
  }
  return { type, run: (values) => wrap(operand.run(values), type) };
}

function convert(operand: Typed, type: ValueType, context: Context): Typed {
  return operand.type === type ? operand : { ...cast(operand, type, context), unconverted: operand };
}

function literal({ value, suffix }: Of<"literal">): Typed {
  const order = { "": ["Int32", "UInt32", "Int64"], U: ["UInt32"], L: ["Int32", "Int64"] }[suffix] as IntegerType[];
  const type = order.find((each) => fits(value, each));
  if (!type) throw new Rejected();
  const apparent = suffix === "" ? smallestType(value, type) : order[0];
  return { ...fixed(type, value), form: "literal", apparent };
}

function unary({ operator, operand: inner }: Of<"unary">, context: Context): Typed {
  const operand = typed(inner, context);
  const promotion = operator === "!" ? "Boolean" : promoted(operand);
  const type = operator === "-" && promotion === "UInt32" ? "Int64" : promotion;
  const apply = (value: bigint) => ({ "-": -value, "+": value, "~": ~value, "!": 1n - value })[operator];
  const seen = apparentType(operand);
  const apparent = operator === "-" ? (negatedTypes[seen] ?? seen) : seen;
  const { constant } = operand;
  if (operator === "-" && (type === "UInt64" || (constant !== undefined && !fits(-constant, type))))
    throw new Rejected();
  const result: Typed = {
    type,
    apparent,
    constant: constant === undefined ? undefined : wrap(apply(constant), type),
    run: (values) => wrap(apply(operand.run(values)), type),
  };
  // A promoted operand gets its own type back.
  return type === operand.type ? result : convert(result, apparent, context);
}

/** The operands as the chosen operator takes them. */
function operandsOf(operator: string, left: Typed, right: Typed, context: Context): [Typed, Typed] {
  if (left.type === "Boolean") {
    if (context.dialect === "core" && /^[<>]=?$/.test(operator)) throw new Rejected();
    return [left, right];
  }
  if (isShift(operator))
    return [convert(left, promoted(left), context), { ...cast(right, "Int32", context), unconverted: right }];
  const type = operatorType(left, right, context);
  return [convert(left, type, context), convert(right, type, context)];
}

function operation(operator: string, left: Typed, right: Typed, context: Context): Typed {
  const type = comparisons.includes(operator) ? "Boolean" : left.type;
  const apply = (a: bigint, b: bigint) => BigInt(operations[operator](a, b, left.type));
  const largest = type === "Boolean" ? undefined : largestOperand(left, right);
  if (left.constant !== undefined && right.constant !== undefined) {
    const exact = apply(left.constant, right.constant);
    const grows = !fits(exact, type) && !context.wrapsConstants && bitsOf(type) === 32 && "+*".includes(operator);
    const folded = grows ? (isSigned(type) ? "Int64" : "UInt64") : type;
    return { ...fixed(folded, wrap(exact, folded)), largest };
  }
  const run = (values: Values): bigint => {
    const first = left.run(values);
    const isDecided = (operator === ".AND." && first === 0n) || (operator === ".OR." && first === 1n);
    return isDecided ? first : wrap(apply(first, right.run(values)), type);
  };
  return { type, largest, run };
}

function binary({ operator, ...node }: Of<"binary">, context: Context): Typed {
  const [left, right] = [typed(node.left, context), typed(node.right, context)];
  const [first, second] = operandsOf(operator, left, right, context);
  const result = operation(operator, first, second, context);
  if (context.dialect === "core" || result.type === "Boolean") return result;

  // VO keeps the operands' type after a shift, and when both have one size.
  if (!isShift(operator) && bitsOf(left.type) !== bitsOf(right.type)) return result;
  if (!isShift(operator) && left.type === right.type && left.type === result.type) return result;
  const kept = first.constant === undefined ? left.type : isShift(operator) ? "Int32" : right.type;
  const isTooLarge = result.constant !== undefined && !fits(result.constant, kept);
  return kept === result.type || isTooLarge ? result : cast(result, kept, context);
}

function power(node: Of<"power">, context: Context): Typed {
  const [left, right] = [node.left, node.right].map((each) => typed(each, { ...context, wrapsConstants: true }));
  const run = (values: Values): bigint => {
    const [base, exponent] = [left.run(values), right.run(values)];
    // Only powers that a REAL8 holds exactly.
    if (exponent < 0n || exponent > 50n || !Number.isSafeInteger(Number(base ** exponent))) throw new Rejected();
    return base ** exponent;
  };
  return { type: "Int64", run };
}

function iif(node: Of<"iif">, context: Context): Typed {
  const condition = typed(node.condition, context);
  const arms = [typed(node.whenTrue, context), typed(node.whenFalse, context)];
  const types = arms.map(apparentType);
  const lone = arms.findIndex((arm, index) => arm.constant !== undefined && arms[1 - index].constant === undefined);
  if (types[0] !== types[1] && lone >= 0) {
    const { form, constant, type } = arms[lone];
    types[lone] = form === "literal" && fits(constant, types[1 - lone]) ? types[1 - lone] : type;
  }
  const type = bitsOf(types[0]) >= bitsOf(types[1]) ? types[0] : types[1];
  const [whenTrue, whenFalse] = arms.map((arm) => convert(arm, type, context));
  const isConstant = [condition, whenTrue, whenFalse].every((each) => each.constant !== undefined);
  const run = (values: Values) => (condition.run(values) ? whenTrue : whenFalse).run(values);
  return {
    type,
    form: "iif",
    constant: isConstant ? (condition.constant ? whenTrue : whenFalse).constant : undefined,
    run,
  };
}

function assignment({ operator, name, ...node }: Of<"assignment">, context: Context): Typed {
  const target = typed({ kind: "variable", name }, context);
  const value = typed(node.value, context);
  if (!isShift(operator) && !convertsSilently(value, target.type, context)) throw new Rejected();
  const result =
    operator === ":" ? value : operation(operator, ...operandsOf(operator, target, value, context), context);
  const stored = cast(result, target.type, context);
  return { type: target.type, run: (values) => (values[name] = stored.run(values)) };
}

function step({ operator, isPrefix, name }: Of<"step">): Typed {
  const run = (values: Values): bigint => {
    const before = values[name];
    values[name] = wrap(before + (operator === "++" ? 1n : -1n), variables[name]);
    return isPrefix ? values[name] : before;
  };
  return { type: variables[name], run };
}

function typed(node: Expression, context: Context): Typed {
  switch (node.kind) {
    case "literal":
      return literal(node);
    case "logic":
      return fixed("Boolean", BigInt(node.value));
    case "variable":
      return { type: variables[node.name], run: (values) => values[node.name] };
    case "unary":
      return unary(node, context);
    case "binary":
      return binary(node, context);
    case "power":
      return power(node, context);
    case "iif":
      return iif(node, context);
    case "cast": {
      const wrapsConstants = context.wrapsConstants || context.dialect === "vo" || node.form !== "parentheses";
      return cast(typed(node.operand, { ...context, wrapsConstants }), node.type, { ...context, wrapsConstants });
    }
    case "assignment":
      return assignment(node, context);
    case "step":
      return step(node);
  }
}

/** The value, its type and the variables afterwards; nothing when X# would refuse the expression or it would throw. */
export function evaluate(node: Expression, initial: Values, settings: Settings): string | undefined {
  const values = { ...initial };
  try {
    const result = typed(node, { ...settings, wrapsConstants: false });
    const value = result.run(values);
    const shown = result.type === "Boolean" ? (value ? "True" : "False") : value;
    return [shown, result.type, ...Object.values(values)].join(" ");
  } catch (error) {
    if (error instanceof Rejected) return undefined;
    throw error;
  }
}
