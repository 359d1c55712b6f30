import { cannotConvert } from "../../diagnostics/catalogue/bodies.js";
import { describeType, isReferenceType, nullableElement, nullType, sameType, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { literal, pinned, sameValue, withoutParentheses, type Bound, type BoundOf } from "../bound.js";
import { conversionOverflows, fitsIn, foldConversion } from "../constant-folding.js";
import { tupleElements } from "../known-types.js";
import { delegateSignature } from "../member-lookup.js";
import { methodForDelegate, naturalDelegate } from "../overloads/method-groups.js";
import {
  create,
  isNullPointer,
  languageCall,
  languageType,
  nullPointer,
  staticCall,
  staticField,
} from "../runtime-calls.js";
import {
  integerBits,
  integerShape,
  is,
  isEnum,
  isInteger,
  isNativeInteger,
  isNumber,
  isRuntimeType,
  isSystemFraction,
  isSystemNumber,
  underlying,
} from "../type-categories.js";
import { convertsInCSharp, lambdaFor } from "./classify.js";
import { hasStandardCast, hasStandardConversion } from "./standard.js";
import { findConversionOperator } from "./user-defined.js";

type Form = BoundOf<"convert">["form"];

/** One conversion that C# has. */
export function step(operand: Bound, type: Type, form: Form): Bound {
  if (sameType(operand.type, type)) return operand;
  const inner = withoutParentheses(operand);
  const [middle, last] = [integerShape(inner.type), integerShape(type)];
  // `(int)(uint)x` keeps the bits that `(int)x` keeps.
  if (
    inner.kind === "convert" &&
    inner.form === "unchecked" &&
    middle &&
    last &&
    last.bits <= middle.bits &&
    isInteger(inner.operand.type) &&
    form === "unchecked"
  ) {
    return step(inner.operand, type, "unchecked");
  }
  const constant = foldConversion(operand.constant, operand.type, type);
  // C# makes no chain of conversions by itself, and a cast would start from the type it sees.
  const source =
    operand.kind === "convert" &&
    isSystemNumber(operand.operand.type) &&
    isInteger(operand.type) &&
    isSystemNumber(type) &&
    form !== "implicit"
      ? operand
      : pinned(operand);
  return {
    kind: "convert",
    type,
    constant,
    operand: source,
    form: conversionOverflows(operand.constant, operand.type, type) ? "unchecked" : form,
  };
}

export function defaultOf(type: Type): Bound {
  return { kind: "default", type };
}

function nullOf(type: Type): Bound {
  return step(literal(nullType, null), type, "implicit");
}

/** What a USUAL holds, as an OBJECT. Any other expression is left alone. */
export function contentOf(binder: Binder, expression: Bound): Bound {
  if (!is(expression.type, "usual")) return expression;
  const held = expression.kind === "convert" ? expression.operand : expression;
  const object = binder.type("object");
  // An object of a class comes out of a USUAL as it went in.
  if (held.type.kind === "named" && held.type.definition.form === "class" && !sameType(held.type, object))
    return step(held, object, "implicit");
  return staticCall(binder.type("usual"), "ToObject", object, pinned(expression));
}

function fromUsual(binder: Binder, usual: Bound, to: Type, form: Form): Bound {
  const operator = findConversionOperator(binder.types, usual.type, to, "implicit").best;
  if (operator && sameType(operator.to, nullableElement(to) ?? to)) return step(usual, to, form);
  if (operator && sameType(operator.to, to)) return step(usual, to, form);
  const through = (middle: Type): Bound => convert(binder, step(usual, middle, "cast"), to);
  if (isEnum(to)) return through(underlying(to));
  if (is(to, "char")) return through(binder.type("ushort"));
  if (is(to, "winBool")) return through(binder.type("bool"));
  if (is(to, "winDate")) return through(binder.type("date"));
  if (to.kind === "pointer") return through(binder.type("nint"));
  return step(contentOf(binder, usual), to, is(to, "object") || to.kind === "dynamic" ? "implicit" : "cast");
}

function toUsual(binder: Binder, expression: Bound, form: Form): Bound {
  const { type: from } = expression;
  const usual = binder.type("usual");
  if (isEnum(from)) return step(step(expression, underlying(from), "cast"), usual, form);
  if (is(from, "winBool")) return step(step(expression, binder.type("bool"), "cast"), usual, form);
  if (from.kind === "null") return staticField(languageType(binder), "NullObject", usual);
  if (from.kind !== "dynamic" && findConversionOperator(binder.types, from, usual, "implicit").best)
    return step(expression, usual, form);
  return create(usual, step(expression, binder.type("object"), from.kind === "dynamic" ? "cast" : "implicit"));
}

function fromUntyped(binder: Binder, value: Bound, to: Type, form: Form): Bound | undefined {
  if (value.kind === "default") return defaultOf(to);
  let converted: Bound | undefined;
  if (value.kind === "unboundLambda" && delegateSignature(to)) {
    const lambda = lambdaFor(value, to);
    converted = lambda && { kind: "lambda", type: value.type, lambda, end: value.end };
  } else if (value.kind === "unboundLambda" && binder.hasRuntime && (isRuntimeType(to) || is(to, "object"))) {
    return convert(binder, value.asCodeblock(), to);
  } else if (value.kind === "methodGroup" && delegateSignature(to)) {
    converted = methodForDelegate(binder, value, to);
  } else {
    const natural = naturalDelegate(binder, value);
    return natural && convert(binder, pinned(convert(binder, value, natural)), to);
  }
  return converted && { kind: "convert", type: to, operand: converted, form };
}

/** FLOAT's own casts round as the running program's /vo11 says. Under /vo4 the switch of this code decides. */
function decidesRounding(binder: Binder): boolean {
  const { target, switches } = binder.scope.program.options;
  return binder.has("vo4") && (target === "library" || binder.has("vo11") !== switches.vo11);
}

function narrow(binder: Binder, expression: Bound, to: Type, form: Form): Bound {
  const rounds = isSystemFraction(expression.type) && isInteger(to) && binder.has("vo4") && binder.has("vo11");
  if (!rounds || to.kind !== "named") return step(expression, to, form);
  return staticCall(binder.types.named("System.Convert"), `To${to.definition.name}`, to, pinned(expression));
}

/** The conversions between pointers, PSZ, IntPtr, integers and OBJECT, which go by way of IntPtr. */
function convertAddress(binder: Binder, expression: Bound, to: Type, form: Form): Bound | undefined {
  const { type: from } = expression;
  const isAddress = (type: Type): boolean => type.kind === "pointer" || is(type, "psz") || isNativeInteger(type);
  if (!isAddress(from) && !isAddress(to)) return undefined;
  // Only the conversion that /lb and /vo7 allow without a cast takes the object for an IntPtr.
  if (is(from, "object") && is(to, "psz") && !binder.has("vo7") && !binder.has("lb"))
    return step(expression, to, "cast");
  const other = isAddress(from) ? to : from;
  if (is(other, "bool") && other === to) return undefined;
  if (!isAddress(other) && !isInteger(underlying(other)) && !is(other, "object")) return undefined;
  // On .NET Framework, IntPtr's own operators are ambiguous for the unsigned types, and throw for a large value.
  if ((is(from, "nint") && !is(to, "long") && isInteger(to)) || (is(to, "nint") && is(from, "ulong"))) {
    return step(
      { kind: "convert", type: binder.type("long"), operand: pinned(expression), form: "cast" },
      to,
      "unchecked",
    );
  }
  if (isEnum(from)) return convert(binder, step(expression, underlying(from), "cast"), to, form);
  if (!is(from, "psz") && !is(to, "psz") && hasStandardCast(binder.types, from, to)) return step(expression, to, form);
  if (findConversionOperator(binder.types, from, to, "explicit").best) return step(expression, to, form);
  if (is(from, "nint") || is(to, "nint")) return undefined;
  return convert(binder, pinned(convert(binder, expression, binder.type("nint"), form)), to, form);
}

function byOperator(binder: Binder, expression: Bound, to: Type, form: Form): Bound | undefined {
  const { type: from } = expression;
  const { best, applicable } = findConversionOperator(binder.types, from, to, "explicit");
  if (best) return step(expression, to, form);
  // C# finds them ambiguous: name the one that is nearest.
  const operator = applicable.find((candidate) => sameType(candidate.to, to)) ?? applicable[0];
  if (!operator) return undefined;
  return step(step(step(expression, operator.from, form), operator.to, "cast"), to, form);
}

/** A FLOAT literal that only ever is a REAL8 need not be made, nor a SYMBOL that only is a STRING. */
function literalInside(value: Bound, to: Type): Bound | undefined {
  const content = value.kind === "new" ? value.arguments[0]?.value : undefined;
  if (content?.kind !== "literal") return undefined;
  const { constant, type } = content;
  const isReal = is(value.type, "voFloat") && is(type, "double") && (is(to, "double") || is(to, "float"));
  const isName =
    is(value.type, "symbol") && is(to, "string") && typeof constant === "string" && /^[A-Z_\d]+$/.test(constant);
  return isReal || isName ? content : undefined;
}

function tryConvert(binder: Binder, expression: Bound, to: Type, wanted: Form): Bound | undefined {
  const { type: from } = expression;
  const value = withoutParentheses(expression);
  const isImplicit = wanted === "implicit";
  if (from.kind === "none") return fromUntyped(binder, value, to, isImplicit ? wanted : "cast");
  if (is(from, "void")) return undefined;
  // VO's _SIZEOF is a DWORD, which any other number can be made from as well as from C#'s `int`.
  const isSize = value.kind === "convert" && value.operand.kind === "typeOperator" && is(from, "uint");
  if (isSize && (isNumber(to) || is(to, "usual"))) return convert(binder, value.operand, to, wanted);
  if (
    value.kind === "conditional" &&
    isInteger(to) &&
    [value.whenTrue, value.whenFalse].every(
      (arm) => arm.kind === "literal" && is(arm.type, "int") && fitsIn(arm.constant as bigint, to),
    ) &&
    integerBits(to) >= 32
  ) {
    return {
      ...value,
      type: to,
      whenTrue: { ...value.whenTrue, type: to },
      whenFalse: { ...value.whenFalse, type: to },
    };
  }
  const content = literalInside(value, to);
  if (content) return convert(binder, content, to, wanted);

  if (value.kind === "literal" && is(from, "double") && is(to, "float")) return { ...value, type: to };
  if (is(from, "usual")) return fromUsual(binder, expression, to, isImplicit ? wanted : "cast");
  if (is(to, "usual")) return toUsual(binder, expression, isImplicit ? wanted : "cast");
  const isNull = from.kind === "null" || isNullPointer(value) || (value.kind === "literal" && value.constant === 0n);
  if (is(to, "psz") && isNull) return defaultOf(to);
  if (is(to, "psz") && is(from, "string"))
    return value.kind === "literal" ? languageCall(binder, "PszLiteral", to, value) : create(to, pinned(expression));
  if (to.kind === "pointer" && isNull) return isImplicit ? nullOf(to) : pinned(nullOf(to));
  if (is(to, "nint") && isNull) return nullPointer(binder);
  if (value.kind === "tuple" && tupleElements(to)?.length === value.elements.length) {
    const targets = tupleElements(to) as readonly Type[];
    const elements = value.elements.map((element, i) => ({
      ...element,
      value: convert(binder, element.value, targets[i] as Type),
    }));
    return { kind: "convert", type: to, form: wanted, operand: { ...value, elements } };
  }
  if (from.kind === "unknown" || to.kind === "unknown")
    return { kind: "convert", type: to, operand: expression, form: "implicit" };
  if (is(from, "psz") && is(to, "object")) return step(step(expression, binder.type("nint"), "cast"), to, "implicit");
  if (convertsInCSharp(binder, expression, to)) return step(expression, to, wanted);

  // Without /ovf a plain cast is unchecked already.
  const form = wanted === "unchecked" || (isImplicit && !binder.has("ovf") && isInteger(from)) ? "unchecked" : "cast";
  if (from.kind === "null") return isRuntimeType(to) || to.kind === "parameter" ? defaultOf(to) : undefined;
  if (is(from, "object") && isImplicit && binder.hasRuntime && isNumber(to))
    return fromUsual(binder, toUsual(binder, expression, "implicit"), to, wanted);
  const address = convertAddress(binder, expression, to, form);
  if (address) return address;
  if (hasStandardCast(binder.types, from, to)) return narrow(binder, expression, to, form);
  if (isEnum(from)) return tryConvert(binder, step(expression, underlying(from), "cast"), to, wanted);
  if (is(from, "voFloat") && isInteger(to) && decidesRounding(binder))
    return narrow(binder, step(expression, binder.type("double"), "cast"), to, form);
  if (isEnum(to) && isNumber(from))
    return step(pinned(convert(binder, expression, underlying(to), "cast")), to, "cast");
  const converted = byOperator(binder, expression, to, "cast");
  if (converted) return converted;
  if (is(from, "winBool")) return tryConvert(binder, step(expression, binder.type("bool"), "cast"), to, wanted);
  if (is(from, "bool") && isNumber(to) && (!isImplicit || value.kind === "binary")) {
    const constant = expression.constant === undefined ? undefined : expression.constant ? 1n : 0n;
    const number: Bound = {
      kind: "conditional",
      type: binder.type("int"),
      constant,
      condition: expression,
      whenTrue: binder.integer(1),
      whenFalse: binder.integer(0),
    };
    return convert(binder, constant === undefined ? number : binder.integer(constant), to, form);
  }
  if (is(to, "bool") && !isImplicit && (isInteger(underlying(from)) || from.kind === "pointer" || is(from, "nint"))) {
    const constant = expression.constant === undefined ? undefined : expression.constant !== 0n;
    return {
      kind: "binary",
      type: to,
      constant,
      operator: "!=",
      left: expression,
      right: convert(binder, binder.integer(0), from),
    };
  }
  // C# refuses a cast that it can prove wrong; X# leaves some of these to run time.
  const isOpen = (type: Type): boolean => isReferenceType(type) || type.kind === "parameter";
  if (!isImplicit && (isOpen(from) || isOpen(to)) && hasStandardConversion(binder.types, from, binder.type("object"))) {
    return step(step(expression, binder.type("object"), "cast"), to, "cast");
  }
  return undefined;
}

/** `expression` as a value of type `to`, by X#'s rules. An `implicit` conversion becomes a cast where C# needs one. */
export function convert(binder: Binder, expression: Bound, to: Type, form: Form = "implicit"): Bound {
  if (sameType(expression.type, to)) return expression;
  const value = sameValue(expression);
  if (value !== expression && (isNumber(underlying(to)) || is(to, "usual"))) return convert(binder, value, to, form);
  return (
    tryConvert(binder, expression, to, form) ??
    binder.fail(cannotConvert(describeType(expression.type), describeType(to)))
  );
}

export function toUsualValue(binder: Binder, expression: Bound): Bound {
  return convert(binder, expression, binder.type("usual"));
}

export function toCondition(binder: Binder, expression: Bound): Bound {
  const { type } = expression;
  const hasTruth = type.kind === "named" && !is(type, "usual") && type.definition.findMembers("op_true").length > 0;
  return hasTruth && !convertsInCSharp(binder, expression, binder.type("bool"))
    ? expression
    : convert(binder, expression, binder.type("bool"));
}
