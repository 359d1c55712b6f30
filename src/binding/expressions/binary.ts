import { isReferenceType, isValueType, nullableElement, type Type } from "../../symbols/index.js";
import type { BinaryOperator, Expression, ExpressionOf } from "../../syntax/tree/index.js";
import { largerType, operandType } from "../apparent-type.js";
import type { Binder } from "../binder.js";
import { assignTo, byValue, isRepeatable, literal, pinned, readLocal, type Bound, type Operator } from "../bound.js";
import { convertsInCSharp } from "../conversions/classify.js";
import { convert } from "../conversions/convert.js";
import { step } from "../conversions/steps.js";
import { knownCall, languageCall, staticCall } from "../runtime-calls.js";
import { is, isInteger, isSystemNumber } from "../type-categories.js";
import { failOperands } from "./arithmetic.js";
import { applyBinary, binaryNode } from "./operators.js";
import { runtimeOperator } from "./runtime-operators.js";
import { bindUnary } from "./unary.js";

function logical(binder: Binder, operator: "&&" | "||" | "^", left: Bound, right: Bound): Bound {
  const bool = binder.type("bool");
  if ([left, right].some(({ type }) => type.kind === "dynamic")) return applyBinary(binder, operator, left, right);
  if (!is(left.type, "usual") && left.type.kind === "named" && left.type.definition.findMembers("op_true").length > 0)
    return binaryNode(left.type, operator, left, right);
  if (operator === "^" && isInteger(left.type)) return applyBinary(binder, operator, left, right);
  return binaryNode(bool, operator, pinned(convert(binder, left, bool)), pinned(convert(binder, right, bool)));
}

function coalesce(binder: Binder, left: Bound, right: Bound): Bound {
  if (isValueType(left.type) && !nullableElement(left.type)) failOperands(binder, "DEFAULT", left, right);
  const options = [nullableElement(left.type), left.type].filter((type) => type !== undefined);
  const type = options.find((candidate) => convertsInCSharp(binder, right, candidate));
  if (type) return binaryNode(type, "??", left, convert(binder, right, type));
  if (isReferenceType(right.type) && convertsInCSharp(binder, left, right.type))
    return binaryNode(right.type, "??", left, right);
  return binaryNode(options[0] as Type, "??", left, convert(binder, right, options[0] as Type));
}

/** `a $ b` in the Core dialect. */
function contains(binder: Binder, part: Bound, text: Bound): Bound {
  const [bool, int] = [binder.type("bool"), binder.type("int")];
  const holder = isRepeatable(part) ? undefined : binder.temporary("part", part.type);
  const value = holder ? readLocal(holder) : part;
  const search = knownCall(binder.type("string"), "IndexOf", int, byValue([value]), {
    kind: "conditionalReceiver",
    type: text.type,
  });
  const position: Bound = {
    kind: "conditionalAccess",
    type: binder.types.nullable(int),
    receiver: text,
    access: search,
  };
  const found = binaryNode(bool, ">=", position, binder.integer(0));
  if ((part.constant !== undefined && part.constant !== null) || !isReferenceType(part.type))
    return holder
      ? {
          kind: "sequence",
          type: bool,
          temporaries: [holder],
          before: [assignTo(value, part)],
          value: found,
          after: [],
        }
      : found;
  const isPresent = binaryNode(bool, "!=", holder ? assignTo(value, part) : value, literal({ kind: "null" }, null));
  const test = binaryNode(bool, "&&", isPresent, found);
  return holder ? { kind: "sequence", type: bool, temporaries: [holder], before: [], value: test, after: [] } : test;
}

function compareStrings(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound {
  const int = binder.type("int");
  const order =
    binder.hasRuntime && binder.has("vo13")
      ? languageCall(binder, "StringCompare", int, left, right)
      : staticCall(binder.type("string"), "Compare", int, pinned(left), pinned(right));
  return binaryNode(binder.type("bool"), operator, order, binder.integer(0));
}

function shift(binder: Binder, operator: "<<" | ">>", value: Bound, count: Bound): Bound {
  const asInt = convert(binder, count, binder.type("int"), isSystemNumber(count.type) ? "implicit" : "cast");
  const result = applyBinary(binder, operator, value, asInt);
  if (!result.largestOperand) return result;
  return { ...result, largestOperand: largerType(operandType(binder, value), operandType(binder, count)) };
}

function unwrapped(binder: Binder, value: Bound): Bound {
  if (is(value.type, "winBool")) return step(value, binder.type("bool"), "cast");
  return is(value.type, "winDate") ? step(value, binder.type("date"), "cast") : value;
}

/** `left operator right`, as X# means it. A compound assignment skips the rules that only the plain operator has. */
export function combine(
  binder: Binder,
  operator: BinaryOperator,
  first: Bound,
  second: Bound,
  isCompound = false,
): Bound {
  const [left, right] = [unwrapped(binder, first), unwrapped(binder, second)];
  const special =
    binder.hasRuntime && (!isCompound || operator === "-") ? runtimeOperator(binder, operator, left, right) : undefined;
  if (special) return special;
  switch (operator) {
    case "and":
      return logical(binder, "&&", left, right);
    case "or":
      return logical(binder, "||", left, right);
    case "xor":
      return logical(binder, "^", left, right);
    case "??":
      return coalesce(binder, left, right);
    case "$":
      return contains(binder, left, right);
    case "=":
      return applyBinary(binder, "==", left, right);
    case "~":
      return applyBinary(binder, "^", left, right);
    case "^": {
      const double = binder.type("double");
      return staticCall(
        binder.types.named("System.Math"),
        "Pow",
        double,
        convert(binder, left, double),
        convert(binder, right, double),
      );
    }
    case "<<":
    case ">>":
      return shift(binder, operator, left, right);
    case "/":
      if (!binder.hasRuntime || isCompound || !binder.has("vo12")) return applyBinary(binder, operator, left, right);
      return applyBinary(
        binder,
        operator,
        pinned(convert(binder, left, binder.type("voFloat"))),
        convert(binder, right, binder.type("voFloat")),
      );
    case "<":
    case "<=":
    case ">":
    case ">=":
      return is(left.type, "string") && is(right.type, "string")
        ? compareStrings(binder, operator, left, right)
        : applyBinary(binder, operator, left, right);
    case "*":
    case "%":
    case "+":
    case "-":
    case "==":
    case "!=":
    case "&":
    case "|":
      return applyBinary(binder, operator, left, right);
  }
}

export function bindBinary(binder: Binder, syntax: ExpressionOf<"binary">): Bound {
  // A long chain leans left, so it is walked in a loop.
  const chain: ExpressionOf<"binary">[] = [];
  let innermost: Expression = syntax;
  for (; innermost.kind === "binary"; innermost = innermost.left) chain.push(innermost);
  let result = binder.bindValue(innermost);
  for (const { operator, right, end } of chain.reverse()) {
    const value = binder.bindValue(right);
    result = combine(binder, operator, result, value);
    if (!binder.context.isElsewhere) result.end = end;
  }
  return result;
}

export function bindBitwise(binder: Binder, { operator, operands }: ExpressionOf<"bitwise">): Bound {
  const values = operands.map((operand) => binder.bindValue(operand));
  if (operator === "not")
    return bindUnary(binder, is((values[0] as Bound).type, "bool") ? "not" : "~", values[0] as Bound);
  return values.reduce((left, right) =>
    combine(binder, ({ and: "&", or: "|", xor: "~" } as const)[operator], left, right),
  );
}
