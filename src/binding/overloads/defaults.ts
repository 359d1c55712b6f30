import { isValueType, nullType, type Constant, type Parameter, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { literal, type Bound } from "../bound.js";
import { fitsIn } from "../constant-folding.js";
import { convert } from "../conversions/convert.js";
import { defaultOf } from "../conversions/steps.js";
import { sourceDefault } from "../declarations/source-symbols.js";
import { LocalScope } from "../locals.js";
import { create, nil } from "../runtime-calls.js";
import { is, isSystemFraction, isSystemNumber, underlying } from "../type-categories.js";
import { callerName } from "./caller-name.js";
import { storedDefault, storedForms } from "./optional-parameters.js";

export function constantOf(binder: Binder, value: Constant, type: Type): Bound {
  if (value === null) return isValueType(type) && !is(type, "usual") ? defaultOf(type) : literal(nullType, null);
  if (typeof value === "boolean") return literal(binder.type("bool"), value);
  if (typeof value === "string") return literal(binder.type(is(type, "char") ? "char" : "string"), value);
  if (typeof value === "number") return literal(isSystemFraction(type) ? type : binder.type("double"), value);
  if (fitsIn(value, binder.type("int"))) return binder.integer(value);
  return literal(isSystemNumber(underlying(type)) ? underlying(type) : binder.type("long"), value);
}

function readStoredDefault(binder: Binder, [value, form]: readonly unknown[], type: Type): Bound {
  const constant = value as Constant;
  switch (storedForms[Number(form)]) {
    case "nil":
      return is(type, "usual") ? nil(binder) : defaultOf(type);
    case "date":
      return constant
        ? create(binder.type("date"), literal(binder.type("long"), constant))
        : defaultOf(binder.type("date"));
    case "symbol":
      return constant ? create(binder.type("symbol"), binder.text(String(constant))) : defaultOf(binder.type("symbol"));
    case "psz":
      return constant ? create(binder.type("psz"), binder.text(String(constant))) : defaultOf(binder.type("psz"));
    case "pointer":
      return convert(binder, constantOf(binder, constant ?? 0n, type), binder.type("nint"));
    case "decimal":
      return { kind: "literal", type: binder.type("decimal"), constant: Number(constant), digits: String(constant) };
    default:
      return constantOf(binder, constant, type);
  }
}

/** The value that a call passes for a parameter that it leaves out. */
export function defaultArgument(binder: Binder, parameter: Parameter, type: Type): Bound {
  const caller = callerName(binder, parameter);
  if (caller !== undefined) return convert(binder, binder.text(caller), type);
  const declared = sourceDefault(parameter);
  if (declared) {
    const elsewhere = binder.with({ scope: declared.scope, locals: new LocalScope(), isElsewhere: true });
    return convert(elsewhere, elsewhere.bindValue(declared.value), type);
  }
  const stored = storedDefault(parameter);
  if (stored) return convert(binder, readStoredDefault(binder, stored, type), type);
  if (is(type, "usual")) return nil(binder);
  return parameter.defaultValue === undefined || parameter.defaultValue === null
    ? defaultOf(type)
    : convert(binder, constantOf(binder, parameter.defaultValue, type), type);
}
