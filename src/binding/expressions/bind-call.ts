import type { Argument, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { attempt } from "../bind-error.js";
import type { Bound } from "../bound.js";
import { store } from "../places/place.js";
import { update } from "../places/updates.js";
import { bindArguments } from "./bind-arguments.js";
import { call } from "./calls.js";
import { bindIndexedProperty } from "./indexed-properties.js";
import { bindIntrinsic } from "./intrinsics.js";
import { bindLateMember, bindMember } from "./members.js";
import { bindCallee, findMethods } from "./names.js";
import { bindClassFunction } from "../xpp/class-objects.js";

/** X# may call the accessor of a property or event as a method: `list:get_Item(0)`. */
function bindAccessorCall(
  binder: Binder,
  callee: ExpressionOf<"member">,
  written: readonly Argument[],
): Bound | undefined {
  const [, accessor, text] = /^(get|set|add|remove)_(.+)$/i.exec(callee.name.text) ?? [];
  if (!accessor || !text) return undefined;
  if (attempt(() => bindMember(binder, callee, "call"))?.kind === "methodGroup") return undefined;
  let target = attempt(() => bindMember(binder, { ...callee, name: { ...callee.name, text } }, "value"));
  if (target?.kind !== "member" && target?.kind !== "indexedProperty") return undefined;
  const values = bindArguments(binder, written);
  const form = accessor.toLowerCase();
  const value = form === "get" ? undefined : values.pop()?.value;
  if (target.kind === "indexedProperty") target = bindIndexedProperty(binder, target, values);
  if (!value) return target;
  return form === "set" ? store(binder, target, value) : update(binder, target, form === "add" ? "+" : "-", value);
}

export function bindCall(binder: Binder, syntax: ExpressionOf<"call">): Bound {
  const { callee } = syntax;
  if (callee.kind === "self" || callee.kind === "super")
    binder.reject("A constructor can only be called as a statement of a constructor");
  const intrinsic = callee.kind === "name" ? bindIntrinsic(binder, callee.name, syntax.arguments) : undefined;
  if (intrinsic) return intrinsic;
  const classObject = bindClassFunction(binder, syntax);
  if (classObject) return classObject;
  const accessor = callee.kind === "member" ? bindAccessorCall(binder, callee, syntax.arguments) : undefined;
  if (accessor) return accessor;
  // The privates that a codeblock creates belong to the routine that evaluates it.
  if (callee.kind === "member" && callee.name.text.toLowerCase() === "eval" && binder.has("memvar"))
    binder.body.usesMemVarScope = true;
  let bound: Bound;
  if (callee.kind === "name") bound = bindCallee(binder, callee);
  else if (callee.kind === "member") bound = bindMember(binder, callee, "call", syntax.arguments.length);
  else bound = callee.kind === "lateMember" ? bindLateMember(binder, callee) : binder.bindValue(callee);
  return call(binder, bound, bindArguments(binder, syntax.arguments));
}

/** Where the names of types are not reserved, `Int(x)` calls the function of that name if there is one. */
export function bindCallOfTypeName(binder: Binder, syntax: ExpressionOf<"cast">): Bound | undefined {
  const { form, type, operand } = syntax;
  if (!binder.dialect.hasSoftTypeNames || form !== "conversion" || type.kind !== "keywordType") return undefined;
  const functions = findMethods(binder, type);
  return functions && attempt(() => call(binder, functions, [{ value: binder.bindValue(operand) }]));
}
