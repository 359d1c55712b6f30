import {
  describeType,
  isValueType,
  noType,
  nullableElement,
  pointerTo,
  sameType,
  type Type,
} from "../../symbols/index.js";
import type { Expression, ExpressionOf, TypeSyntax } from "../../syntax/tree/index.js";
import { attempt } from "../bind-error.js";
import type { Binder } from "../binder.js";
import { pinned, type Bound } from "../bound.js";
import { convert } from "../conversions/convert.js";
import { hasStandardCast } from "../conversions/standard.js";
import { contentOf, defaultOf, step } from "../conversions/steps.js";
import { deviatingSize } from "../declarations/types/struct-layout.js";
import { staticCall } from "../runtime-calls.js";
import { integerBits, is, isInteger, isSystemFraction, isVoidPointer } from "../type-categories.js";
import { addressOf } from "./addresses.js";
import { findVariable } from "./names.js";

/** `INT(p)` reads through a PTR or an INT PTR. */
function readThrough(operand: Bound, type: Type): Bound | undefined {
  if (operand.type.kind !== "pointer" || is(type, "psz")) return undefined;
  if (!isVoidPointer(operand.type) && !sameType(operand.type.element, type)) return undefined;
  return { kind: "unary", type, operator: "*", operand: step(pinned(operand), pointerTo(type), "cast") };
}

export function bindCast(binder: Binder, syntax: ExpressionOf<"cast">): Bound {
  const cast = castOf(binder, syntax);
  // `INT(1)` leaves no trace in the C#, but X# no longer takes it for a BYTE.
  return isInteger(cast.type) ? { ...cast, largestOperand: undefined, isCast: true } : cast;
}

/** `TYPE(x)`, which never checks for overflow. */
function uncheckedConversion(binder: Binder, operand: Bound, type: Type): Bound {
  const converted = pinned(convert(binder, operand, type, "unchecked"));
  const isUnguarded = converted === operand && binder.has("ovf") && isInteger(type) && operand.kind === "binary";
  return isUnguarded ? { kind: "checked", type, constant: operand.constant, isChecked: false, operand } : converted;
}

/** `TYPE(_CAST, x)`, which neither rounds a fraction nor refuses a USUAL that is too large. */
function reinterpretation(binder: Binder, operand: Bound, type: Type): Bound {
  if (isInteger(type) && isSystemFraction(operand.type)) return step(operand, type, "unchecked");
  const isNarrowed = isInteger(type) && integerBits(type) < 32 && is(operand.type, "usual");
  const value = isNarrowed ? step(operand, binder.type(is(type, "short") ? "int" : "uint"), "cast") : operand;
  return uncheckedConversion(binder, value, type);
}

function castOf(binder: Binder, syntax: ExpressionOf<"cast">): Bound {
  const { form } = syntax;
  // A VOSTRUCT's name is a pointer only in a declaration.
  const type = binder.scope.resolveType(syntax.type, true);
  let operand = binder.bindValue(syntax.operand);
  if (form === "pointer") return pinned(convert(binder, addressOf(binder, operand), pointerTo(type), "cast"));
  if (form === "castClass" && (is(operand.type, "usual") || is(type, "usual"))) return step(operand, type, "cast");
  if (form === "cast" || form === "castClass") {
    const target = operand.type.kind === "pointer" ? binder.scope.resolveType(syntax.type) : type;
    return pinned(convert(binder, operand, target, "cast"));
  }
  if (type.kind === "pointer" && is(operand.type, "string")) operand = convert(binder, operand, binder.type("psz"));
  if (form === "reinterpret") return reinterpretation(binder, operand, type);
  return (form === "conversion" ? readThrough(operand, type) : undefined) ?? uncheckedConversion(binder, operand, type);
}

function tested(binder: Binder, operand: Bound, type: Type): Bound {
  const value = pinned(contentOf(binder, operand));
  return hasStandardCast(binder.types, value.type, type) ? value : step(value, binder.type("object"), "cast");
}

/** What follows IS may also be a constant: `color IS Color.Red`. */
function namedConstant(binder: Binder, syntax: TypeSyntax): Bound | undefined {
  if (syntax.kind !== "namedType" || attempt(() => binder.scope.resolveType(syntax))) return undefined;
  const [first, ...rest] = syntax.parts;
  const { start, end } = syntax;
  const written = rest.reduce<Expression>(
    (target, name) => ({ kind: "member", start, end, target, separator: ".", name }),
    { kind: "name", start, end, name: first! },
  );
  const value = attempt(() => binder.bindValue(written));
  return value?.constant === undefined ? undefined : value;
}

function equalsConstant(binder: Binder, value: Bound, constant: Bound, negated: boolean): Bound {
  const type = binder.type("bool");
  const left = pinned(contentOf(binder, value));
  if (isValueType(left.type) || sameType(left.type, constant.type)) {
    return { kind: "binary", type, operator: negated ? "!=" : "==", left, right: convert(binder, constant, left.type) };
  }
  const equals = staticCall(binder.type("object"), "Equals", type, left, constant);
  return negated ? { kind: "unary", type, operator: "!", operand: equals } : equals;
}

export function bindIs(
  binder: Binder,
  { operand: syntax, negated, type: typeSyntax, variable }: ExpressionOf<"is">,
): Bound {
  const value = binder.bindValue(syntax);
  const constant = typeSyntax && !variable ? namedConstant(binder, typeSyntax) : undefined;
  if (constant) return equalsConstant(binder, value, constant, negated);
  const type = typeSyntax && binder.scope.resolveType(typeSyntax, true);
  const operand = type ? tested(binder, value, type) : pinned(contentOf(binder, value));
  const local = variable && type && variable.text !== "_" ? binder.declare(variable, type) : undefined;
  return { kind: "is", type: binder.type("bool"), operand, negated, tested: type, local };
}

export function bindAsType(binder: Binder, syntax: ExpressionOf<"asType">): Bound {
  const type = binder.scope.resolveType(syntax.type, true);
  if (isValueType(type) && !nullableElement(type)) binder.reject("ASTYPE needs a reference type or a nullable type");
  return { kind: "as", type, operand: tested(binder, binder.bindValue(syntax.operand), type) };
}

export function bindDefault(binder: Binder, type: TypeSyntax | undefined): Bound {
  // In X#, the default of the keyword STRING is the empty string.
  if (type?.kind === "keywordType" && type.keyword === "string") return binder.text("");
  return defaultOf(type ? binder.scope.resolveType(type, true) : noType);
}

export function bindTypeOf(binder: Binder, syntax: TypeSyntax): Bound {
  const isUnbound =
    syntax.kind === "namedType" && syntax.parts.some(({ typeArguments }) => typeArguments?.[0]?.kind === "omittedType");
  return {
    kind: "typeOperator",
    type: binder.types.named("System.Type"),
    operator: "typeof",
    operand: binder.scope.resolveType(syntax, true),
    isUnbound,
  };
}

// prettier-ignore
const sizes: Readonly<Record<string, bigint>> = {
  Byte: 1n, SByte: 1n, Boolean: 1n, Int16: 2n, UInt16: 2n, Char: 2n, Int32: 4n, UInt32: 4n, Single: 4n, Int64: 8n, UInt64: 8n, Double: 8n, Decimal: 16n,
};

export function bindSizeOf(binder: Binder, syntax: TypeSyntax): Bound {
  const [name, other] = syntax.kind === "namedType" ? syntax.parts : [];
  const variable =
    name && !other && !binder.scope.lookupTypeOrNamespace(name.text, 0) ? findVariable(binder, name, false) : undefined;
  const operand = variable?.type ?? binder.scope.resolveType(syntax, true);
  const constant =
    operand.kind === "named" && operand.definition.namespace === "System" ? sizes[operand.definition.name] : undefined;
  const fixed = deviatingSize(operand, binder.scope.program);
  if (fixed !== undefined) {
    const note = `X#'s size of ${describeType(operand)}`;
    return { kind: "literal", type: binder.type("uint"), constant: BigInt(fixed), note };
  }
  const size: Bound = { kind: "typeOperator", type: binder.type("int"), constant, operator: "sizeof", operand };
  return binder.dialect.hasUnsignedSizeOf ? step(size, binder.type("uint"), "cast") : size;
}
