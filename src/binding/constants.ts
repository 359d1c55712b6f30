import { noType, type Constant, type Type } from "../symbols/index.js";
import type { Expression } from "../syntax/tree/index.js";
import type { Binder } from "./binder.js";
import { constantValue, type Bound } from "./bound.js";
import { convert } from "./conversions/convert.js";
import { createBinder } from "./create-binder.js";
import { bindValueFor } from "./expressions/assignment.js";
import type { NameScope } from "./names/name-scope.js";

/** A binder for an expression that stands outside any routine. */
export function initializerBinder(scope: NameScope, at: number, isStatic: boolean): Binder {
  return createBinder(
    { scope, name: "", form: "initializer", isStatic, isAsync: false, returnType: noType, parameters: [] },
    at,
  );
}

export function bindStandalone(binder: Binder, syntax: Expression, type: Type | undefined): Bound {
  const value = bindValueFor(binder, syntax, type);
  if (type) return convert(binder, value, type);
  return value.type.kind === "null" ? convert(binder, value, binder.type("object")) : value;
}

/** The type and value of a DEFINE, a CONST or an enum member. */
export function bindConstant(
  expression: Expression,
  scope: NameScope,
  declaredType?: Type,
): { type: Type; constant: Constant | undefined } {
  const binder = initializerBinder(scope, expression.start, true).with({ isInDefine: true });
  const value = bindStandalone(binder, expression, declaredType);
  return { type: value.type, constant: constantValue(value) };
}
