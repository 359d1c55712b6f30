import { asWritten, withoutParentheses, type Bound, type BoundOf } from "../../binding/bound.js";
import { is } from "../../binding/type-categories.js";

/** An expression without the author's parentheses and the conversions that C# makes by itself. */
export function bare(expression: Bound): Bound {
  const inner = withoutParentheses(asWritten(expression));
  return inner === expression ? inner : bare(inner);
}

/** Whether both name one local or one field, which can be read twice or once with the same effect. */
export function isSameVariable(first: Bound | undefined, second: Bound | undefined): boolean {
  if (!first || !second) return first === second;
  const [a, b] = [bare(first), bare(second)];
  if (a.kind === "local") return b.kind === "local" && a.local === b.local;
  if (a.kind === "self") return b.kind === "self";
  if (a.kind !== "member" || b.kind !== "member") return false;
  return a.member === b.member && a.member.kind === "field" && isSameVariable(a.receiver, b.receiver);
}

/** The callee of a call of the runtime, if it has one of these names. */
export function runtimeCallee(node: Bound, names: readonly string[]): BoundOf<"method"> | undefined {
  if (node.kind !== "call" || node.callee.kind !== "method" || !names.includes(node.callee.member.name))
    return undefined;
  return /^(VoRuntime|XSharp)\b/.test(node.callee.owner.definition.namespace) ? node.callee : undefined;
}

/** The USUAL whose content an expression is. */
export function unwrappedUsual(expression: Bound): Bound | undefined {
  const node = bare(expression);
  const value = node.kind === "call" && runtimeCallee(node, ["ToObject"]) ? node.arguments[0]?.value : undefined;
  return value && is(value.type, "usual") ? value : undefined;
}
