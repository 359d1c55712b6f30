import type { Constant, Type } from "../../../symbols/index.js";
import type { Expression } from "../../../syntax/tree/index.js";
import { BindError } from "../../bind-error.js";
import { MissingTypeError } from "../../known-types.js";
import type { NameScope } from "../../names/name-scope.js";
import { is, isEnum, isSystemNumber } from "../../type-categories.js";

/** Whether C# has `const` values of this type. */
export function canBeConstant(type: Type): boolean {
  return isSystemNumber(type) || isEnum(type) || is(type, "bool") || is(type, "string");
}

/** A fault in the expression is reported when its own file is rewritten. */
export function tryConstant(value: Expression, scope: NameScope, type?: Type): Constant | undefined {
  try {
    return scope.program.evaluateConstant(value, scope, type).constant;
  } catch (error) {
    if (error instanceof BindError || error instanceof MissingTypeError) return undefined;
    throw error;
  }
}
