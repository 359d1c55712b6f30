import { onlyInOlderCompilers, voLiteralInCore } from "../../diagnostics/catalogue/dialects.js";
import { arrayOf, nullType, type Type } from "../../symbols/index.js";
import type { ExpressionOf, Literal, TypeKeyword, TypeSyntax } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { asWritten, literal, type Bound } from "../bound.js";
import { fitsIn, wrapInteger } from "../constant-folding.js";
import { convert } from "../conversions/convert.js";
import { contentOf, defaultOf, step } from "../conversions/steps.js";
import { checkAvailable } from "../names/dialect-types.js";
import { create, nil, nullPointer, staticField } from "../runtime-calls.js";
import { noteString } from "./runtime-notes.js";

/** By suffix, the types that an integer may have, in the order in which they are tried. */
const sizes = { "": ["int", "uint", "long", "ulong"], l: ["int", "long", "ulong"], u: ["uint", "ulong"] } as const;

function bindInteger(binder: Binder, { value, digits, suffix }: Extract<Literal, { type: "integer" }>): Bound {
  if (suffix !== "" && /^0[xb]/i.test(digits)) {
    // In a bit pattern, the number of digits decides the size, and L may make it negative.
    const isLong = digits.length - 2 > (/^0x/i.test(digits) ? 8 : 32);
    const type = binder.type(suffix === "l" ? (isLong ? "long" : "int") : isLong ? "ulong" : "uint");
    if (fitsIn(value, type)) return { kind: "literal", type, constant: value, digits, hasSuffix: true };
    const pattern: Bound = {
      kind: "literal",
      type: binder.type(isLong ? "ulong" : "uint"),
      constant: wrapInteger(value, binder.type("ulong")),
      digits,
    };
    return step(pattern, type, "unchecked");
  }
  const size = sizes[suffix].find((each) => fitsIn(value, binder.type(each)));
  return size
    ? { kind: "literal", type: binder.type(size), constant: value, digits, hasSuffix: suffix !== "" }
    : binder.reject(`The number ${digits} is too large`);
}

/** Rounds half to even at the fourth decimal, in text, since a double would lose digits. */
function roundToCurrency(digits: string): string {
  const [whole = "", fraction = ""] = digits.replaceAll("_", "").split(".");
  if (fraction.length <= 4) return digits;
  const kept = BigInt(whole + fraction.slice(0, 4));
  const dropped = fraction.slice(4);
  const isHalf = /^50*$/.test(dropped);
  const text = String(kept + BigInt(isHalf ? kept % 2n === 1n : dropped >= "5")).padStart(5, "0");
  return `${text.slice(0, -4)}.${text.slice(-4)}`;
}

function bindReal(binder: Binder, { digits, suffix }: Extract<Literal, { type: "real" }>): Bound {
  const type = binder.type(({ "": "double", d: "double", s: "float", m: "decimal", $: "decimal" } as const)[suffix]);
  const number: Bound = {
    kind: "literal",
    type,
    constant: Number(digits.replaceAll("_", "")),
    digits: suffix === "$" ? roundToCurrency(digits) : digits,
  };
  if (!binder.hasRuntime || binder.context.isInDefine) return number;
  if (suffix === "$") return create(binder.type("currency"), number);
  const decimals = digits.split(".")[1];
  if (suffix !== "" || decimals === undefined || !binder.has("vo14")) return number;
  return create(binder.type("voFloat"), number, binder.integer(0), binder.integer(decimals.length));
}

/** The literals whose types Core lacks. */
function bindInCore(binder: Binder, { type }: Literal): Bound | undefined {
  if (type === "null_symbol") {
    binder.warn(voLiteralInCore("NULL_SYMBOL", "an empty string"));
    return binder.text("");
  }
  if (type === "nil") binder.warn(onlyInOlderCompilers("NIL in the Core dialect", "it is NULL"));
  else if (/^null_(array|codeblock|date|psz)$/.test(type)) binder.warn(voLiteralInCore(type.toUpperCase(), "NULL"));
  else return undefined;
  return literal(nullType, null);
}

export function bindLiteral(binder: Binder, value: Literal): Bound {
  const inCore = binder.hasRuntime ? undefined : bindInCore(binder, value);
  if (inCore) return inCore;
  switch (value.type) {
    case "logic":
      return literal(binder.type("bool"), value.value);
    case "string":
      noteString(binder, value.value);
      return binder.text(value.value);
    case "char":
      return literal(binder.type("char"), value.value);
    case "integer":
      return bindInteger(binder, value);
    case "real":
      return bindReal(binder, value);
    case "date":
    case "dateTime": {
      const type = binder.type(value.type === "date" && binder.hasRuntime ? "date" : "dateTime");
      return value.parts.every((part) => part === 0)
        ? defaultOf(type)
        : create(type, ...value.parts.map((part) => binder.integer(part)));
    }
    case "symbol":
      return binder.hasRuntime ? create(binder.type("symbol"), binder.text(value.value)) : binder.text(value.value);
    case "binary": {
      const elements = value.bytes.map((byte): Bound => ({
        ...binder.integer(byte),
        kind: "literal",
        digits: `0x${byte.toString(16).toUpperCase().padStart(2, "0")}`,
      }));
      const bytes: Bound = { kind: "newArray", type: arrayOf(binder.type("byte")), elements };
      return binder.hasRuntime ? create(binder.type("binary"), bytes) : bytes;
    }
    case "null":
    case "null_object":
      return literal(nullType, null);
    case "null_string":
      return binder.hasRuntime && binder.has("vo2") ? binder.text("") : literal(nullType, null);
    case "db_null": {
      const type = binder.types.named("System.DBNull");
      return staticField(type, "Value", type);
    }
    case "null_ptr":
      return nullPointer(binder);
    case "nil":
      return nil(binder);
    case "null_array":
    case "null_codeblock":
      return step(
        literal(nullType, null),
        binder.type(value.type === "null_array" ? "array" : "codeblock"),
        "implicit",
      );
    case "null_date":
    case "null_psz":
    case "null_symbol":
      return defaultOf(
        binder.type(({ null_date: "date", null_psz: "psz", null_symbol: "symbol" } as const)[value.type]),
      );
  }
}

// prettier-ignore
const typeCodes: Partial<Record<TypeKeyword, number>> = {
  void: 0, int: 1, date: 2, float: 3, array: 5, object: 6, string: 7, logic: 8, codeblock: 9, symbol: 10, byte: 11,
  short: 12, word: 13, dword: 14, real4: 15, real8: 16, psz: 17, ptr: 18, usual: 19, int64: 22, uint64: 23, char: 24,
  dynamic: 25, datetime: 26, decimal: 27, currency: 28, binary: 29,
};

/** A type keyword as a value: the number that `UsualType()` gives for it. */
export function bindTypeCode(binder: Binder, type: TypeSyntax): Bound {
  const code = type.kind === "keywordType" ? typeCodes[type.keyword] : undefined;
  if (code === undefined || type.kind !== "keywordType") return binder.reject("A type is not a value");
  checkAvailable(binder.dialect, type);
  return { kind: "literal", type: binder.type("int"), constant: BigInt(code), note: type.text.toUpperCase() };
}

/** A value as `String.Format` receives it. */
export function formatted(binder: Binder, value: Bound): Bound {
  const object: Type = binder.type("object");
  return value.type.kind === "pointer" || value.type.kind === "none"
    ? convert(binder, value, object)
    : asWritten(contentOf(binder, value));
}

export function bindInterpolated(binder: Binder, { parts }: ExpressionOf<"interpolated">): Bound {
  const bound = parts.map((part) =>
    typeof part === "string"
      ? part
      : {
          value: formatted(binder, binder.bindValue(part.value)),
          alignment: part.alignment && binder.bindValue(part.alignment),
          format: part.format,
        },
  );
  return { kind: "interpolated", type: binder.type("string"), parts: bound };
}
