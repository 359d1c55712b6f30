import { asWritten, isRepeatable, type Bound, type BoundOf, type Operator } from "../../binding/bound.js";
import { is } from "../../binding/type-categories.js";
import { sameType } from "../../symbols/index.js";
import type { Refined } from "../refined-code.js";
import { negated } from "./negation.js";
import { bare, isSameVariable } from "./same-value.js";

const arithmetic: readonly Operator[] = ["+", "-", "*", "/", "%", "&", "|", "^"];
const comparisons: readonly Operator[] = ["==", "!=", "<", "<=", ">", ">="];

/** C# makes a `uint` of an `int` constant that fits, wherever a `uint` is what it needs. */
function withoutConstantCast(value: Bound): Bound {
  if (value.kind !== "convert" || !is(value.type, "uint")) return value;
  const { constant, type } = asWritten(value.operand);
  return is(type, "int") && typeof constant === "bigint" && constant >= 0n ? { ...value, form: "implicit" } : value;
}

function withoutOperandCast(node: BoundOf<"binary">): Bound | undefined {
  if (node.left.kind !== "convert" && node.right.kind !== "convert") return undefined;
  if (!arithmetic.includes(node.operator) && !comparisons.includes(node.operator)) return undefined;
  const isUnsigned = (operand: Bound): boolean => is(bare(operand).type, "uint");
  const right = isUnsigned(node.left) ? withoutConstantCast(node.right) : node.right;
  const left = isUnsigned(right) ? withoutConstantCast(node.left) : node.left;
  return left === node.left && right === node.right ? undefined : { ...node, left, right };
}

/** `b == true` is `b`. */
function withoutLogicLiteral(code: Refined, { operator, left, right }: BoundOf<"binary">): Bound | undefined {
  if (operator !== "==" && operator !== "!=") return undefined;
  const literal = bare(right);
  if (literal.kind !== "literal" || typeof literal.constant !== "boolean" || !is(bare(left).type, "bool"))
    return undefined;
  return literal.constant === (operator === "==") ? bare(left) : negated(code, bare(left));
}

export function simplerBinary(code: Refined, node: BoundOf<"binary">): Bound | undefined {
  return withoutLogicLiteral(code, node) ?? withoutOperandCast(node);
}

/** `!(a == b)` is `a != b`, where the operators are .NET's. */
export function simplerNegation(code: Refined, { operator, operand }: BoundOf<"unary">): Bound | undefined {
  const opposite = operator === "!" && bare(operand).kind === "binary" ? negated(code, operand) : undefined;
  return opposite?.kind === "binary" ? opposite : undefined;
}

function isSameMember(target: Bound, read: Bound): boolean {
  if (target.kind !== "member" || read.kind !== "member" || target.member !== read.member) return false;
  const [a, b] = [target.receiver, read.receiver];
  if (a?.kind === "unary" && b?.kind === "unary" && a.operator === "*") return isSameVariable(a.operand, b.operand);
  return !!a && isRepeatable(a) && isSameVariable(a, b);
}

/** `o.x = o.x + y` becomes `o.x += y`. The stage tidy does the same for a simple name, which needs no symbols. */
export function simplerAssignment(node: BoundOf<"assignment">): Bound | undefined {
  const { target, operator } = node;
  const value = bare(node.value);
  if (
    !operator &&
    value.kind === "binary" &&
    arithmetic.includes(value.operator) &&
    !value.overflows &&
    isSameMember(target, bare(value.left))
  )
    return { ...node, operator: value.operator, value: value.right };
  const plain =
    is(target.type, "uint") && (!operator || arithmetic.includes(operator))
      ? withoutConstantCast(node.value)
      : node.value;
  return plain === node.value ? undefined : { ...node, value: plain };
}

/** Where the method has no overload, no cast of an argument is needed to choose it. */
export function withoutArgumentCasts(node: BoundOf<"call">): Bound | undefined {
  if (!node.arguments.some(({ value }) => withoutConstantCast(value) !== value)) return undefined;
  const { callee } = node;
  if (callee.kind !== "method" || !callee.member.isStatic || callee.receiver || callee.member.typeParameters.length > 0)
    return undefined;
  const { member } = callee;
  const values = node.arguments.map((argument, i) => {
    const type = argument.name ? undefined : member.parameters[i]?.type;
    const value = type && sameType(type, argument.value.type) ? withoutConstantCast(argument.value) : argument.value;
    return value === argument.value ? argument : { ...argument, value };
  });
  if (values.every((argument, i) => argument === node.arguments[i])) return undefined;
  return member.owner.isStatic && member.owner.findMembers(member.name.toLowerCase()).length === 1
    ? { ...node, arguments: values }
    : undefined;
}
