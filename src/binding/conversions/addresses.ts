import type { Type } from "../../symbols/index.js";
import { pinned, type Bound } from "../bound.js";
import { create, isNullPointer, languageCall, nullPointer } from "../runtime-calls.js";
import { is, isEnum, isInteger, isNativeInteger, underlying } from "../type-categories.js";
import { castForm, type Request } from "./request.js";
import { hasStandardCast } from "./standard.js";
import { defaultOf, nullOf, step } from "./steps.js";
import { findConversionOperator } from "./user-defined.js";

// The conversions of pointers, PSZ and IntPtr.

function isAddress(type: Type): boolean {
  return type.kind === "pointer" || is(type, "psz") || isNativeInteger(type);
}

/** NULL, NULL_PTR and the literal 0 all stand for no address. */
export function nullToAddress({ binder, value, from, to, isImplicit }: Request): Bound | undefined {
  const isNull = from.kind === "null" || isNullPointer(value) || (value.kind === "literal" && value.constant === 0n);
  if (!isNull) return undefined;
  if (is(to, "psz")) return defaultOf(to);
  if (to.kind === "pointer") return isImplicit ? nullOf(to) : pinned(nullOf(to));
  return is(to, "nint") ? nullPointer(binder) : undefined;
}

export function stringToPsz({ binder, expression, value, from, to }: Request): Bound | undefined {
  if (!is(to, "psz") || !is(from, "string")) return undefined;
  return value.kind === "literal" ? languageCall(binder, "PszLiteral", to, value) : create(to, pinned(expression));
}

/** The object is the boxed address, not a boxed PSZ. */
export function pszToObject({ binder, expression, from, to }: Request): Bound | undefined {
  if (!is(from, "psz") || !is(to, "object")) return undefined;
  return step(step(expression, binder.type("nint"), "cast"), to, "implicit");
}

/** Without /lb and /vo7 the object must hold a PSZ. With either, X# takes it to hold an IntPtr. */
export function unboxedPsz({ binder, expression, from, to }: Request): Bound | undefined {
  const applies = is(from, "object") && is(to, "psz") && !binder.has("vo7") && !binder.has("lb");
  return applies ? step(expression, to, "cast") : undefined;
}

/** On .NET Framework, IntPtr's own operators are ambiguous for the unsigned types, and throw for a large value. */
export function intPtrThroughInt64({ binder, expression, from, to }: Request): Bound | undefined {
  const applies = (is(from, "nint") && !is(to, "long") && isInteger(to)) || (is(to, "nint") && is(from, "ulong"));
  if (!applies) return undefined;
  const wide: Bound = { kind: "convert", type: binder.type("long"), operand: pinned(expression), form: "cast" };
  return step(wide, to, "unchecked");
}

/** In 32 bits X# keeps the bits of a DWORD. C# throws for a large one on .NET Framework, and under /ovf. */
export function dwordToIntPtr({ binder, expression, from, to }: Request): Bound | undefined {
  const isNarrow = binder.scope.program.options.platform === "x86";
  const fits = typeof expression.constant === "bigint" && expression.constant < 2n ** 31n;
  if (!isNarrow || fits || !is(from, "uint") || !is(to, "nint")) return undefined;
  return step(pinned(step(expression, binder.type("int"), "unchecked")), to, "cast");
}

/** Between an address and another address, an integer or an OBJECT: directly if C# can, else by way of IntPtr. */
export function addressCast(request: Request): Bound | undefined {
  const { binder, expression, from, to, convert } = request;
  if (!isAddress(from) && !isAddress(to)) return undefined;
  const other = isAddress(from) ? to : from;
  if (!isAddress(other) && !isInteger(underlying(other)) && !is(other, "object")) return undefined;
  const form = castForm(request);
  if (isEnum(from)) return convert(binder, step(expression, underlying(from), "cast"), to, form);
  if (!is(from, "psz") && !is(to, "psz") && hasStandardCast(binder.types, from, to)) return step(expression, to, form);
  if (findConversionOperator(binder.types, from, to, "explicit").best) return step(expression, to, form);
  if (is(from, "nint") || is(to, "nint")) return undefined;
  return convert(binder, pinned(convert(binder, expression, binder.type("nint"), form)), to, form);
}
