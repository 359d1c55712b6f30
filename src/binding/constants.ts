import { noType, type Constant, type Type } from "../symbols/index.js";
import type { Expression } from "../syntax/tree/index.js";
import { Binder } from "./binder.js";
import type { Bound } from "./bound.js";
import { convert } from "./conversions/convert.js";
import { bindValue } from "./expressions/bind-expression.js";
import { delegateSignature } from "./member-lookup.js";
import type { NameScope } from "./names/name-scope.js";
import { is, isEnum, isSystemNumber } from "./type-categories.js";

/** A binder for an expression that stands outside any routine. */
export function initializerBinder(scope: NameScope, at: number, isStatic: boolean): Binder {
  const binder = new Binder({
    scope,
    name: "",
    form: "initializer",
    isStatic,
    isAsync: false,
    returnType: noType,
    parameters: [],
  });
  binder.at = at;
  return binder;
}

export function bindStandalone(binder: Binder, syntax: Expression, type: Type | undefined): Bound {
  binder.expectsDelegate = type !== undefined && delegateSignature(type) !== undefined;
  const value = bindValue(binder, syntax);
  if (type) return convert(binder, value, type);
  return value.type.kind === "null" ? convert(binder, value, binder.type("object")) : value;
}

/** The value, where C# accepts the expression as a `const` of its type. */
export function constantValue({ type, constant }: Bound): Constant | undefined {
  return isSystemNumber(type) || isEnum(type) || is(type, "bool") || is(type, "string") ? constant : undefined;
}

/** The type and value of a DEFINE, a CONST or an enum member. */
export function bindConstant(
  expression: Expression,
  scope: NameScope,
  declaredType?: Type,
): { type: Type; constant: Constant | undefined } {
  const binder = initializerBinder(scope, expression.start, true);
  binder.isInDefine = true;
  const value = bindStandalone(binder, expression, declaredType);
  return { type: value.type, constant: constantValue(value) };
}
