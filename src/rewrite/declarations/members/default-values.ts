import type { SourceParameter } from "../../../binding/declarations/members/source-parameter.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { isValueType, nullableElement } from "../../../symbols/index.js";
import type { Expression, Literal } from "../../../syntax/tree/index.js";
import type { FileContext } from "../../file-context.js";
import { rewriteValue } from "../../value.js";
import { addedAttribute } from "../attributes.js";

/** The default of an optional parameter, as C# declares it. */
export function declaredDefault(file: FileContext, { syntax, type, defaultValue }: SourceParameter): cs.Expression {
  if (defaultValue === null || !syntax.defaultValue) {
    const takesNull = type.kind !== "parameter" && (!isValueType(type) || nullableElement(type));
    return build.token(takesNull ? "null" : "default");
  }
  if (defaultValue === "") return build.string("");
  return rewriteValue(file, file.bound.get("value", syntax.defaultValue)).value;
}

const kinds = { plain: 0, nil: 1, date: 2, symbol: 3, psz: 4, pointer: 5, decimal: 6 } as const;
type Encoded = readonly [value: cs.Expression, kind: keyof typeof kinds];

const nullToken = build.token("null");
const zero = build.token("0L");

function ticksOf([year = 0, month = 0, day = 0]: readonly number[]): bigint {
  if (year === 0) return 0n;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const ticksAt1970 = 621355968000000000n;
  return BigInt(date.getTime()) * 10000n + ticksAt1970;
}

function encodeLiteral(literal: Literal, sign: string, emptyStrings: boolean): Encoded | undefined {
  if (literal.type === "date") return [build.token(`${ticksOf(literal.parts)}L`), "date"];
  if (literal.type === "symbol") return [build.string(literal.value), "symbol"];
  if (literal.type === "real") {
    const digits = sign + literal.digits.replaceAll("_", "");
    return literal.suffix === "m" ? [build.string(digits), "decimal"] : [build.token(`${Number(digits)}d`), "plain"];
  }
  if (literal.type === "null_string" && emptyStrings) return [build.string(""), "plain"];
  const empty: Partial<Record<Literal["type"], Encoded>> = {
    nil: [zero, "nil"],
    null_date: [zero, "date"],
    null_symbol: [nullToken, "symbol"],
    null_psz: [nullToken, "psz"],
    null_ptr: [zero, "pointer"],
  };
  return empty[literal.type] ?? (literal.type.startsWith("null") ? [nullToken, "plain"] : undefined);
}

function encode(file: FileContext, { scope }: SourceParameter, value: Expression): Encoded | undefined {
  const isNegated = value.kind === "prefix" && value.operator === "-";
  const operand = isNegated ? value.operand : value;
  const emptyStrings = scope.switchAt("vo2", value.start);
  const special = operand.kind === "literal" && encodeLiteral(operand.literal, isNegated ? "-" : "", emptyStrings);
  if (special) return special;
  const bound = file.bound.find("value", value);
  if (!bound) return undefined;
  const { value: converted } = rewriteValue(file, bound);
  // The attribute takes an object, so the value must have exactly the parameter's type.
  const isExact = !bound.isRetyped || converted.kind === "cast";
  return [isExact ? converted : build.cast(file.namer.typeName(bound.value.type, scope), converted), "plain"];
}

/** A default that C# cannot declare. Converted callers pass it; the attribute is for late binding and X# callers. */
export function defaultAttribute(file: FileContext, parameter: SourceParameter, value: Expression): cs.Attribute[] {
  const { scope } = parameter;
  const encoded = encode(file, parameter, value);
  if (!encoded || !file.program.dialect.hasRuntimeTypes) return [];
  const root = file.program.runtime.rootNamespace;
  const kind = build.token(String(kinds[encoded[1]]));
  return addedAttribute(file.namer, scope, `${root}.Internal.DefaultParameterValue`, encoded[0], kind);
}
