import { asWritten, withoutParentheses, type Bound, type BoundOf } from "../binding/bound.js";
import { categoryOf, is, type Category } from "../binding/type-categories.js";
import { interfacesOf, type Member, type Type, type TypeDefinition } from "../symbols/index.js";
// prettier-ignore
import {
  Absence, anyValue, factOfKind, integers, leastInt, mostDword, mostInt, nullObject, objectsOf, withAbsences, type Fact,
} from "./facts.js";
import { isConditional, isSourceMember, typeKey } from "./keys.js";

// What a typed expression becomes in a USUAL.

const factsOfCategories: Partial<Record<Category, Fact>> = {
  sbyte: integers(-128, 127),
  byte: integers(0, 255),
  short: integers(-32768, 32767),
  ushort: integers(0, 65535),
  int: integers(leastInt, mostInt),
  uint: integers(0, mostDword),
  bool: factOfKind("bool"),
  symbol: factOfKind("symbol"),
  date: factOfKind("date"),
  voFloat: factOfKind("voFloat"),
  string: factOfKind("string", Absence.value),
  array: factOfKind("array", Absence.value),
  codeblock: factOfKind("codeblock", Absence.object),
  ...Object.fromEntries(["long", "ulong", "double", "float", "decimal"].map((name) => [name, factOfKind("mixed")])),
};

const unwrappedBases = /^System\.(Array|Delegate|ValueType|Enum|DBNull)$/;
const unwrappedInterfaces = /^(XSharp|VoRuntime)\.I(Float|Date|Currency|Codeblock)$/;
const plainClasses = new WeakMap<TypeDefinition, boolean>();

/** Any other is one that the translation or the shim supplies, to put an object into a USUAL. */
function isOwnConversion(operator: Member): boolean {
  return "program" in operator.owner ? isSourceMember(operator) : !isOfRuntime(operator);
}

/** A class whose objects go into a USUAL, and come out of it, as they are. */
export function isPlainClass(type: TypeDefinition): boolean {
  let isPlain = plainClasses.get(type);
  if (isPlain === undefined) {
    const base = type.baseType;
    isPlain =
      type.form === "class" &&
      type.typeParameters.length === 0 &&
      !categoryOf(type.type) &&
      !unwrappedBases.test(type.fullName) &&
      type.missingBaseType === undefined &&
      ![...type.findMembers("op_implicit"), ...type.findMembers("op_explicit")].some(isOwnConversion) &&
      !interfacesOf(type.type).some(({ definition }) => unwrappedInterfaces.test(definition.fullName)) &&
      !isConditional(type) &&
      (!base || is(base, "object") || isPlainClass(base.definition));
    plainClasses.set(type, isPlain);
  }
  return isPlain;
}

export function plainClassOf(type: Type): TypeDefinition | undefined {
  return type.kind === "named" && isPlainClass(type.definition) ? type.definition : undefined;
}

export function factOfType(type: Type): Fact {
  const category = categoryOf(type);
  if (category) return factsOfCategories[category] ?? anyValue;
  const plain = plainClassOf(type);
  return plain ? objectsOf(typeKey(plain), false, Absence.object) : anyValue;
}

/** Of the runtime, or of the file that stands beside the official one. */
export function isOfRuntime({ owner }: Member): boolean {
  return !("program" in owner) && /^(VoRuntime|XSharp)\b/.test(owner.namespace);
}

/** The name of the runtime's function or static method that is called, if that is what `node` does. */
export function runtimeCallee(node: Bound): string | undefined {
  const callee = node.kind === "call" ? node.callee : undefined;
  return callee?.kind === "method" && callee.member.isStatic && isOfRuntime(callee.member)
    ? callee.member.name
    : undefined;
}

const names = (list: string): ReadonlySet<string> => new Set(list.toLowerCase().split(" "));
const neverNull = names(
  "AsString CDoW Chr CMonth DToC DToS LTOC NTrim PadC PadL PadR Replicate Space Str Str1 Str2 Str3 StrZero " +
    "StringSubtract SubStr Symbol2String Time Transform ValType ArrayCreate ArrayNew Create __ArrayNew",
);
const nullOnlyForNull = names("AllTrim Left Lower LTrim Proper Right RTrim SubStr2 SubStr3 Trim Upper");
const counts = names("ALen AScan AScanExact At At2 At3 Len RAt SLen");
/** .NET has no longer array or string. */
const mostElements = 0x7fff_ffc7;

function isNeverNull(written: Bound): boolean {
  const node = withoutParentheses(written);
  if (node.constant !== undefined) return node.constant !== null;
  if (node.kind === "binary") return node.operator === "+" && is(node.type, "string") && isJoinOfStrings(node);
  if (node.kind === "conditional") return isNeverNull(node.whenTrue) && isNeverNull(node.whenFalse);
  // NIL and NULL_STRING come out of a USUAL as "".
  if (node.kind === "convert") return is(node.operand.type, "usual") && is(node.type, "string");
  if (node.kind !== "call") return node.kind === "new" || node.kind === "self" || node.kind === "interpolated";
  const name = runtimeCallee(node)?.toLowerCase() ?? "";
  const first = node.arguments[0]?.value;
  return neverNull.has(name) || (nullOnlyForNull.has(name) && first !== undefined && isNeverNull(first));
}

function isJoinOfStrings({ left, right }: BoundOf<"binary">): boolean {
  return is(left.type, "string") && is(right.type, "string");
}

/** A DEFINE does not count: its value may be changed in the C#. */
function writtenNumber(node: Bound): number | undefined {
  const isWritten = node.kind === "literal" || (node.kind === "unary" && node.operand.kind === "literal");
  return isWritten && typeof node.constant === "bigint" ? Number(node.constant) : undefined;
}

function memberOf(node: Bound): Member | undefined {
  const named = node.kind === "call" ? node.callee : node;
  return named.kind === "member" || named.kind === "method" ? named.member : undefined;
}

/** `written` is no USUAL. */
export function factOfTyped(written: Bound): Fact {
  const node = withoutParentheses(written);
  if (node.type.kind === "null") return nullObject;
  const fact = factOfType(node.type);
  const member = memberOf(node);
  if (member && isConditional(member)) return anyValue;
  if (fact.kind === "integer") {
    const number = writtenNumber(node);
    if (number !== undefined) return integers(number, number);
    if (node.kind === "conditional") {
      const arms = [node.whenTrue, node.whenFalse].map((arm) => writtenNumber(asWritten(arm)) ?? NaN);
      if (arms.every((arm) => arm >= fact.min && arm <= fact.max))
        return integers(Math.min(...arms), Math.max(...arms));
    }
    return counts.has(runtimeCallee(node)?.toLowerCase() ?? "") ? integers(0, mostElements) : fact;
  }
  if (fact.kind === "class" && node.kind === "new") return objectsOf(fact.class, true);
  return fact !== anyValue && isNeverNull(node) ? withAbsences(fact, 0) : fact;
}

/** The typed expression that `node` puts into a USUAL, if that is all it does. */
export function wrappedIn(written: Bound): Bound | undefined {
  const node = withoutParentheses(written);
  if (!is(node.type, "usual")) return undefined;
  if (node.kind === "convert") return node.operand;
  const [only, other] = node.kind === "new" ? node.arguments : [];
  if (!only || other || !is(only.value.type, "object")) return undefined;
  const object = asWritten(only.value);
  return plainClassOf(object.type) ? object : only.value;
}

/** The USUAL whose content `node` gives as an OBJECT. */
export function unwrappedBy(node: Bound): Bound | undefined {
  return node.kind === "call" && runtimeCallee(node) === "ToObject" ? node.arguments[0]?.value : undefined;
}

export function isNullObject(node: Bound): boolean {
  return node.kind === "member" && node.member.name === "NullObject" && isOfRuntime(node.member);
}

/** Whether evaluating it can neither fail nor have an effect. */
export function isIdle(written: Bound): boolean {
  const node = withoutParentheses(wrappedIn(written) ?? written);
  if (node.kind === "member") return node.member.kind === "field" && (node.receiver?.kind ?? "self") === "self";
  return node.constant !== undefined || ["local", "self", "default"].includes(node.kind);
}
