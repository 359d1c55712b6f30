import { asWritten, type Bound, type BoundOf } from "../../binding/bound.js";
import { convertsFromUsual } from "../../binding/declarations/types/usual-conversions.js";
import { staticCall } from "../../binding/runtime-calls.js";
import { is } from "../../binding/type-categories.js";
import { visitExpression } from "../../binding/walk.js";
import { baseTypeOf, type NamedType, type Type } from "../../symbols/index.js";
import { bare, unwrappedUsual } from "./same-value.js";

// Shorter spellings that the shim has for what is done with a USUAL.

function hasCastFromUsual(type: Type | undefined): boolean {
  return type?.kind === "named" && (convertsFromUsual(type.definition) || hasCastFromUsual(baseTypeOf(type)));
}

/** `(Window)Usual.ToObject(u)` becomes `(Window)u`. */
export function asDirectCast(node: BoundOf<"convert">): Bound | undefined {
  const operand = node.form === "cast" ? unwrappedUsual(node.operand) : undefined;
  return operand && hasCastFromUsual(node.type) ? { ...node, operand } : undefined;
}

/** The shim's `&` and `|` also serve `&&` and `||`, so they take a LOGIC. X#'s do not. */
export function asStrictBitwise({ operator, type, left, right, end }: BoundOf<"binary">): Bound | undefined {
  if ((operator !== "&" && operator !== "|") || !is(type, "usual")) return undefined;
  return { ...staticCall(type as NamedType, operator === "&" ? "BitAnd" : "BitOr", type, left, right), end };
}

function withoutBoolCast(operand: Bound): Bound {
  const cast = bare(operand);
  return cast.kind === "convert" && is(cast.type, "bool") && is(asWritten(cast.operand).type, "usual")
    ? { ...cast, form: "implicit" }
    : operand;
}

function isLogical(node: Bound): node is BoundOf<"binary"> {
  return node.kind === "binary" && (node.operator === "&&" || node.operator === "||");
}

/** After a LOGIC, `&&` and `||` take a USUAL as a cast would. Between two numbers they would be bitwise. */
function afterLogic(operand: Bound, depth = 0): Bound {
  if (operand.kind === "parenthesized") return { ...operand, operand: afterLogic(operand.operand, depth) };
  if (!isLogical(operand) || depth > 100) return operand;
  return {
    ...operand,
    left: afterLogic(operand.left, depth + 1),
    right: withoutBoolCast(afterLogic(operand.right, depth + 1)),
  };
}

/** C# knows what a test has assigned when it is true only for the `&&` of `bool`. */
function assignsVariable(condition: Bound): boolean {
  let assigns = false;
  const enter = (node: Bound): void => {
    assigns ||= node.kind === "assignment" || (node.kind === "is" && node.local !== undefined);
    assigns ||= node.kind === "call" && node.arguments.some(({ passing }) => passing === "out");
  };
  visitExpression(condition, { expression: { enter } });
  return assigns;
}

/** For the condition of a statement, where the result may be a USUAL as well as a `bool`. */
export function withoutBoolCasts(condition: Bound): Bound {
  const test = bare(condition);
  if (!isLogical(test) || !is(test.type, "bool") || assignsVariable(test)) return condition;
  const isBeforeLogic = withoutBoolCast(test.right) === test.right && !isLogical(bare(test.right));
  const shorter = afterLogic(test) as BoundOf<"binary">;
  return isBeforeLogic ? { ...shorter, left: withoutBoolCast(shorter.left) } : shorter;
}
