import type { ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { byValue, type Bound } from "../bound.js";
import { toUsualValue } from "../conversions/convert.js";
import { isMemVar } from "../dynamic-variables.js";
import { findVariable } from "../expressions/names.js";
import { lookupMembers } from "../member-lookup.js";
import { is } from "../type-categories.js";
import { foxProperty } from "./fox-language.js";

/**
 * Under /fox3, only the run can tell whether `a.b` is a field of the alias `a` or a property of the variable `a`, unless
 * the variable has a type.
 */
export function bindDotted(binder: Binder, { target, separator, name }: ExpressionOf<"member">): Bound | undefined {
  if (!binder.dialect.hasFoxLibrary || separator !== "." || target?.kind !== "name" || target.isMemory)
    return undefined;
  if (!binder.has("fox3")) return undefined;
  const variable = findVariable(binder, target.name);
  if (variable && !is(variable.type, "usual")) {
    if (!is(variable.type, "object") || lookupMembers(binder, variable.type, name.text).length > 0) return undefined;
  }
  binder.review("lateBinding");
  const keys = [binder.text(target.name.text), binder.text(name.text)];
  if (variable && !isMemVar(variable)) keys.push(toUsualValue(binder, variable));
  const receiver = foxProperty(binder, "Dotted", binder.type("object"));
  return { kind: "index", type: binder.type("usual"), receiver, arguments: byValue(keys) };
}
