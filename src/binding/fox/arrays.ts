import { isNamed, type Type } from "../../symbols/index.js";
import type { Expression } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { isMemVar, mayBeField } from "../dynamic-variables.js";
import { foxCall } from "./fox-language.js";

export function foxArrayType(binder: Binder): Type {
  return binder.types.named(binder.runtime.foxArray);
}

export function isFoxArray(binder: Binder, type: Type): boolean {
  return isNamed(type, binder.runtime.foxArray);
}

function bindSizes(binder: Binder, sizes: readonly Expression[]): Bound[] {
  if (sizes.length > 2) binder.reject("A FoxPro array has one or two dimensions");
  return sizes.map((size) => convert(binder, binder.bindValue(size), binder.type("uint")));
}

export function newFoxArray(binder: Binder, sizes: readonly Expression[]): Bound {
  return foxCall(binder, "NewFoxArray", foxArrayType(binder), ...bindSizes(binder, sizes));
}

/** The value of a variable, and for a memory variable that does not exist NIL in place of an error. */
export function readIfPresent(binder: Binder, variable: Bound): Bound {
  if (variable.kind !== "index" || !isMemVar(variable)) return toUsualValue(binder, variable);
  const name = mayBeField(variable) ? "UndeclaredOrNil" : "MemVarOrNil";
  return foxCall(binder, name, variable.type, ...variable.arguments.map(({ value }) => value));
}

/** The array that `current` holds with other sizes, or a new one. */
export function resized(binder: Binder, current: Bound, sizes: readonly Expression[]): Bound {
  const values = [readIfPresent(binder, current), ...bindSizes(binder, sizes)];
  return foxCall(binder, "Dimension", foxArrayType(binder), ...values);
}
