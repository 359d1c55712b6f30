import {
  isNamed,
  isReferenceType,
  isValueType,
  nullableElement,
  sameType,
  type NamedType,
  type Type,
} from "../../symbols/index.js";
import { tupleElements, type KnownTypes } from "../known-types.js";
import { supertypes } from "../member-lookup.js";
import {
  categoryOf,
  is,
  isEnum,
  isInteger,
  isInterface,
  isNativeInteger,
  isSystemNumber,
  isVoidPointer,
  type Category,
} from "../type-categories.js";

// The conversions between types that C# has built in.

const fractions: readonly Category[] = ["float", "double", "decimal"];
const widenings: Partial<Record<Category, readonly Category[]>> = {
  sbyte: ["short", "int", "long", "nint", ...fractions],
  byte: ["short", "ushort", "int", "uint", "long", "ulong", "nint", "nuint", ...fractions],
  short: ["int", "long", "nint", ...fractions],
  ushort: ["int", "uint", "long", "ulong", "nint", "nuint", ...fractions],
  int: ["long", "nint", ...fractions],
  uint: ["long", "ulong", "nuint", ...fractions],
  long: fractions,
  ulong: fractions,
  char: ["ushort", "int", "uint", "long", "ulong", ...fractions],
  float: ["double"],
};

export function widens(from: Type, to: Type): boolean {
  const [source, target] = [categoryOf(from), categoryOf(to)];
  // IntPtr is a number only on .NET 7 and later; a cast works everywhere.
  if (!source || !target || target === "nint" || target === "nuint") return false;
  return widenings[source]?.includes(target) ?? false;
}

function isObjectLike(type: Type): boolean {
  return type.kind === "dynamic" || is(type, "object");
}

function isVariantOf(types: KnownTypes, from: NamedType, to: NamedType): boolean {
  return (
    from.definition === to.definition &&
    from.typeArguments.every((source, i) => {
      const target = to.typeArguments[i] as Type;
      if (sameType(source, target) || (isObjectLike(source) && isObjectLike(target))) return true;
      const { variance } = from.definition.typeParameters[i] ?? {};
      if (variance === "out") return convertsByReference(types, source, target);
      return variance === "in" && convertsByReference(types, target, source);
    })
  );
}

export function convertsByReference(types: KnownTypes, from: Type, to: Type): boolean {
  return sameType(from, to) || (isReferenceType(from) && isSubtype(types, from, to));
}

/** An implicit reference or boxing conversion. */
export function isSubtype(types: KnownTypes, from: Type, to: Type): boolean {
  if (from.kind === "pointer" || from.kind === "none" || is(from, "void")) return false;
  if (isObjectLike(to)) return !(from.kind === "named" && /^System\.(ReadOnly)?Span`1$/.test(from.definition.fullName));
  if (to.kind === "array")
    return from.kind === "array" && from.rank === to.rank && convertsByReference(types, from.element, to.element);
  if (from.kind === "parameter" && from.constraints.some((c) => sameType(c, to))) return true;
  return to.kind === "named" && hasSupertype(types, from, to);
}

function hasSupertype(types: KnownTypes, from: Type, to: NamedType): boolean {
  if (to.definition.form === "struct" || to.definition.form === "enum")
    return to.typeArguments.length > 0 && from.kind === "named" && isVariantOf(types, from, to);
  if (to.definition.isSealed && to.typeArguments.length === 0) return false;
  const source = nullableElement(from) ?? from;
  if (
    source.kind === "array" &&
    source.rank === 1 &&
    to.typeArguments.length === 1 &&
    isReferenceType(source.element)
  ) {
    const element = to.typeArguments[0] as Type;
    if (!convertsByReference(types, source.element, element)) return false;
    return supertypes(types, source).some((supertype) => supertype.definition === to.definition);
  }
  return supertypes(types, source).some((supertype) => isVariantOf(types, supertype, to));
}

export function hasStandardConversion(types: KnownTypes, from: Type, to: Type): boolean {
  if (sameType(from, to) || widens(from, to)) return true;
  if (from.kind === "null") return isReferenceType(to) || to.kind === "pointer" || nullableElement(to) !== undefined;
  if (from.kind === "pointer") return isVoidPointer(to);
  // Most pairs that overload resolution tries end here.
  if (from.kind === "named" && to.kind === "named" && to.typeArguments.length === 0 && to.definition.isSealed)
    return false;
  const element = nullableElement(to);
  if (element) {
    const source = nullableElement(from) ?? from;
    return isValueType(source) && hasStandardConversion(types, source, element);
  }
  const [sources, targets] = [tupleElements(from), tupleElements(to)];
  if (sources && targets) {
    return (
      sources.length === targets.length &&
      sources.every((source, i) => hasStandardConversion(types, source, targets[i] as Type))
    );
  }
  return isSubtype(types, from, to);
}

function isArithmetic(type: Type): boolean {
  return isSystemNumber(type) || isEnum(type);
}

/** Whether a cast compiles without a user-defined operator. */
export function hasStandardCast(types: KnownTypes, from: Type, to: Type): boolean {
  if (from.kind === "dynamic" || hasStandardConversion(types, from, to)) return true;
  if (from.kind === "none" || from.kind === "null") return false;
  if (from.kind === "pointer" || to.kind === "pointer") {
    return [from, to].every((type) => type.kind === "pointer" || isInteger(type) || isNativeInteger(type));
  }
  const [source, target] = [nullableElement(from) ?? from, nullableElement(to) ?? to];
  if (sameType(source, target) || (isArithmetic(source) && isArithmetic(target))) return true;
  if ([source, target].every((type) => isInteger(type) || isNativeInteger(type))) return true;
  return isSubtype(types, target, from) || mayBeInstanceOf(from, to, target);
}

/** Whether only the running program can tell. `target` is `to` without its `?`. */
function mayBeInstanceOf(from: Type, to: Type, target: Type): boolean {
  if (from.kind === "array" && to.kind === "array") return isReferenceType(from.element) && isReferenceType(to.element);
  const mayImplement = (type: Type): boolean =>
    type.kind === "parameter" || (type.kind === "named" && !type.definition.isSealed && !isValueType(type));
  if (isNamed(from, "System.Enum") && isEnum(target)) return true;
  return (isInterface(from) && mayImplement(to)) || (isInterface(to) && mayImplement(from));
}
