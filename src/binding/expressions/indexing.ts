import { notInDialect } from "../../diagnostics/catalogue/dialects.js";
import { describeType, inTermsOf, isNamed, type Type } from "../../symbols/index.js";
import type { ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { byValue, literal, pinned, withoutParentheses, type Bound } from "../bound.js";
import { convert } from "../conversions/convert.js";
import { step } from "../conversions/steps.js";
import { lookupMembers, methodsOf, propertiesOf, supertypes } from "../member-lookup.js";
import { passArguments } from "../overloads/arguments.js";
import { resolve } from "../overloads/resolve.js";
import { read } from "../places/place.js";
import { staticCall } from "../runtime-calls.js";
import { categoryOf, is, isInteger, isVoidPointer, underlying } from "../type-categories.js";
import { arithmetic } from "./arithmetic.js";
import { shiftAtRunTime } from "./array-ranges.js";
import { bindIndexedProperty } from "./indexed-properties.js";
import { bindMember } from "./members.js";
import { bindSelf } from "./names.js";

/** `index - 1`, with a constant part folded. */
export function oneLess(binder: Binder, index: Bound): Bound {
  const value = withoutParentheses(index);
  if (value.kind === "literal" && typeof value.constant === "bigint") return literal(value.type, value.constant - 1n);
  if (value.kind === "binary" && (value.operator === "+" || value.operator === "-") && isInteger(value.type)) {
    const right = value.right.kind === "convert" ? value.right.operand : value.right;
    if (right.kind === "literal" && typeof right.constant === "bigint") {
      const offset = (value.operator === "+" ? right.constant : -right.constant) - 1n;
      if (offset === 0n) return value.left;
      return arithmetic(binder, offset > 0n ? "+" : "-", value.left, binder.integer(offset > 0n ? offset : -offset));
    }
  }
  if (
    value.kind === "convert" &&
    isInteger(value.operand.type) &&
    withoutParentheses(value.operand).kind === "binary"
  ) {
    return step(oneLess(binder, value.operand), value.type, value.form);
  }
  return arithmetic(binder, "-", pinned(value), binder.integer(1));
}

function shifted(binder: Binder, index: Bound): Bound {
  return binder.has("az") ? index : oneLess(binder, index);
}

function shiftedRangeStart(binder: Binder, start: Bound | undefined): Bound | undefined {
  if (!start || isFromEnd(start)) return start;
  if (start.constant !== undefined) return start.constant === 0n ? start : oneLess(binder, start);
  return staticCall(
    binder.types.named("System.Math"),
    "Max",
    binder.type("int"),
    oneLess(binder, start),
    binder.integer(0),
  );
}

function isFromEnd(index: Bound): boolean {
  return index.kind === "unary" && index.operator === "^";
}

function arrayIndex(binder: Binder, index: Bound): Bound {
  if (isFromEnd(index) || binder.has("az"))
    return isInteger(index.type) || !isPlainIndex(index.type) ? index : convert(binder, index, binder.type("int"));
  if (
    index.kind === "range" &&
    [index.left, index.right].every((end) => !end || isInteger(end.type) || isFromEnd(end))
  ) {
    // Both ends are inclusive and count from 1; an end counted from the back moves the other way.
    const end =
      index.right?.kind === "unary" && isFromEnd(index.right)
        ? { ...index.right, operand: shiftedRangeStart(binder, index.right.operand) as Bound }
        : index.right;
    return { ...index, left: shiftedRangeStart(binder, index.left), right: end };
  }
  if (!isPlainIndex(index.type)) return shiftAtRunTime(binder, index);
  return oneLess(
    binder,
    isInteger(index.type)
      ? index
      : convert(binder, index, isInteger(underlying(index.type)) ? underlying(index.type) : binder.type("int")),
  );
}

function isPlainIndex(type: Type): boolean {
  return !isNamed(type, "System.Index") && !isNamed(type, "System.Range");
}

/** Whether the runtime's convention holds for this receiver: numbers count from 1. */
function countsFromOne(binder: Binder, type: Type): boolean {
  if (!binder.hasRuntime) return false;
  const category = categoryOf(type);
  if (category === "psz") return binder.dialect.indexesPszFromOne;
  if (category) return category === "array" || category === "arrayOf" || category === "usual";
  if (isNamed(type, binder.runtime.foxArray)) return true;
  // A class that implements one of these interfaces counts from 1. A value typed as the interface itself does not.
  const own = type.kind === "named" ? type.definition : undefined;
  return supertypes(binder.types, type).some(
    ({ definition }) =>
      definition !== own && /^(XSharp|VoRuntime)\.(IIndexer|IIndexedProperties)$/.test(definition.fullName),
  );
}

/** What a range takes from a value that has no indexer for it: C# calls `Substring` or `Slice(start, length)`. */
function sliceTypeOf(binder: Binder, type: Type): Type | undefined {
  if (is(type, "string")) return type;
  const slice = methodsOf(lookupMembers(binder, type, "Slice")).find(({ member }) => member.parameters.length === 2);
  if (slice && slice.member.name !== "Slice") binder.reject("C# needs the method for a range spelled Slice");
  return slice && inTermsOf(slice.owner, slice.member.returnType);
}

function useIndexer(binder: Binder, receiver: Bound, indexes: readonly Bound[]): Bound {
  const { type } = receiver;
  const rivals = propertiesOf(lookupMembers(binder, type, "[]")).filter(
    ({ member }) => !is(type, "array") || !member.parameters.some((parameter) => is(parameter.type, "long")),
  );
  const [first] = indexes;
  const takesPosition = rivals.some(({ member }) =>
    member.parameters.some((parameter) => !isPlainIndex(parameter.type)),
  );
  const slice = first && isNamed(first.type, "System.Range") && !takesPosition ? sliceTypeOf(binder, type) : undefined;
  if (slice) return { kind: "index", type: slice, receiver, arguments: byValue(indexes) };
  if (rivals.length === 0) return binder.reject(`A value of type '${describeType(type)}' cannot be indexed`);
  if (first && isNamed(first.type, "System.Index") && !takesPosition) {
    const element = useIndexer(binder, receiver, [binder.integer(0)]).type;
    return { kind: "index", type: element, receiver, arguments: byValue(indexes) };
  }
  const values = byValue(indexes);
  // USUAL takes three or more indexes only as an array.
  if (is(type, "usual") && indexes.length > 2 && !binder.runtime.hasExtraIndexers) {
    return {
      kind: "index",
      type,
      receiver,
      arguments: byValue([
        { kind: "newArray", type: { kind: "array", rank: 1, element: binder.type("int") }, elements: indexes },
      ]),
    };
  }
  const choice = resolve(binder, `${describeType(type)}[]`, rivals, values);
  return {
    kind: "index",
    type: choice.candidate.returnType,
    receiver,
    arguments: passArguments(binder, choice, values).arguments,
  };
}

/** In Core, an ARRAY or USUAL that the project did not ask for comes from the shim. Its elements would count from 0. */
function refuseStandIn(binder: Binder, type: Type): void {
  if (binder.hasRuntime || binder.scope.program.options.referencesRuntime) return;
  if (is(type, "array") || is(type, "usual"))
    binder.fail(notInDialect("An element of an ARRAY or USUAL", binder.dialect.name));
}

export function indexInto(binder: Binder, written: Bound, indexes: readonly Bound[]): Bound {
  const receiver =
    is(written.type, "object") && binder.hasRuntime
      ? pinned(convert(binder, written, binder.type("usual")))
      : pinned(written);
  const { type } = receiver;
  if (type.kind === "dynamic") return { kind: "index", type, receiver, arguments: byValue(indexes) };
  if (type.kind === "array" || type.kind === "pointer") {
    const rank = type.kind === "array" ? type.rank : 1;
    if (isVoidPointer(type) || indexes.length < rank)
      binder.reject(`A value of type '${describeType(type)}' cannot be indexed like this`);
    const own = indexes.slice(0, rank).map((index) => arrayIndex(binder, index));
    const element: Bound = {
      kind: "index",
      type: isNamed(own[0]!.type, "System.Range") ? type : type.element,
      receiver,
      arguments: byValue(own),
    };
    return indexes.length > rank ? indexInto(binder, element, indexes.slice(rank)) : element;
  }
  refuseStandIn(binder, type);
  if (!countsFromOne(binder, type)) return useIndexer(binder, receiver, indexes);
  // The shim's ARRAY also has indexers that take a DWORD.
  const takesDword =
    is(type, "array") &&
    binder.runtime.hasExtraIndexers &&
    indexes.length <= 2 &&
    indexes.some((index) => is(index.type, "uint"));
  if (takesDword && indexes.every((index) => is(index.type, "uint") || is(index.type, "int"))) {
    return {
      kind: "index",
      type: binder.type("usual"),
      receiver,
      arguments: byValue(indexes.map((index) => shifted(binder, index))),
    };
  }
  const numeric = indexes.map((index) =>
    is(index.type, "string") ? index : shifted(binder, convert(binder, index, binder.type("int"))),
  );
  return useIndexer(binder, receiver, numeric);
}

export function bindIndex(binder: Binder, { target, indexes }: ExpressionOf<"index">): Bound {
  const bindIndexes = (): Bound[] => indexes.map((index) => binder.bindValue(index));
  if (target.kind === "super") return indexInto(binder, bindSelf(binder, "super"), bindIndexes());
  const receiver = target.kind === "member" ? bindMember(binder, target, "value") : binder.bindExpression(target);
  if (receiver.kind === "indexedProperty" && receiver.arguments.length === 0 && receiver.member.parameters.length > 0)
    return bindIndexedProperty(binder, receiver, byValue(bindIndexes()));
  return indexInto(binder, read(binder, receiver), bindIndexes());
}

export function bindRange(binder: Binder, { left, right }: ExpressionOf<"range">): Bound {
  const [from, to] = [left, right].map((end) => {
    const value = end && binder.bindValue(end);
    return value && isPlainIndex(value.type) ? convert(binder, value, binder.type("int")) : value;
  });
  return { kind: "range", type: binder.types.named("System.Range"), left: from, right: to };
}
