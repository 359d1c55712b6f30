import type { Expression, ExpressionOf, NamedTypeSyntax, Span } from "../../tree/index.js";
import type { FileState } from "../file-state.js";
import { ownClassAt } from "./member-lines.js";
import { textOf } from "../fox/nodes.js";

/** In a CLASS METHOD, `::` is the class. Anywhere else it is SELF. */
export function targetOfSelfColon({ xppMethod }: FileState, place: Span): Expression {
  if (!xppMethod?.method.modifiers.includes("static")) return { kind: "self", ...place };
  return ownClassAt(place, xppMethod.owner.header.name.text);
}

/** The class of `Name():new` or, in a CLASS METHOD, of `::new`. */
function createdType(target: Expression): NamedTypeSyntax | undefined {
  const isClassFunction = target.kind === "call" && target.arguments.length === 0;
  const name = isClassFunction ? target.callee : target;
  if (name.kind !== "name" || (!isClassFunction && !name.isOwnClass)) return undefined;
  return { kind: "namedType", start: name.start, end: name.end, parts: [name.name] };
}

/** Whether it is `::Parent` or SUPER. */
function isParent(target: Expression, parent: NamedTypeSyntax["parts"][number] | undefined): boolean {
  if (target.kind !== "member") return target.kind === "super";
  return target.target?.kind === "self" && target.name.text.toLowerCase() === parent?.text.toLowerCase();
}

/** The calls that Xbase++ gives another meaning: of `new`, of the parent's `init`, and of a DEFERRED method. */
export function asXppCall(file: FileState, call: ExpressionOf<"call">): Expression {
  const { callee, start, end } = call;
  if (callee.kind !== "member" || !callee.target) return call;
  const { target, name } = callee;
  const key = name.text.toLowerCase();
  const type = key === "new" && callee.separator === ":" ? createdType(target) : undefined;
  if (type) return { kind: "new", start, end, type, arguments: call.arguments };
  if (!file.xppMethod) return call;
  const { owner, method } = file.xppMethod;
  const { baseType } = owner.header;
  const parent = baseType?.kind === "namedType" ? baseType.parts.at(-1) : undefined;
  const place = { start, end: callee.end };
  if (key === "init" && method.form === "constructor" && isParent(target, parent))
    return { ...call, callee: { kind: "super", ...place } };
  if (target.kind !== "self" || !owner.defers(key)) return call;
  return { ...call, callee: { kind: "lateMember", ...place, target, name: textOf(name, name.text) } };
}
