import { notInDialect } from "../../diagnostics/catalogue/dialects.js";
import { arrayOf, describeType, pointerTo, type Type } from "../../symbols/index.js";
import type { Expression, ExpressionOf, Initializer } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { assignTo, readLocal, byValue, type Bound } from "../bound.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { defaultOf } from "../conversions/steps.js";
import { constructorsOf, delegateSignature } from "../member-lookup.js";
import { passArguments } from "../overloads/arguments.js";
import { bestCommonType } from "../overloads/inference.js";
import { resolve } from "../overloads/resolve.js";
import { nil } from "../runtime-calls.js";
import { isInteger, isNumber } from "../type-categories.js";
import { bindArguments } from "./bind-arguments.js";
import { untouched } from "./calls.js";
import { asTypeOrNamespace, bindMember, memberOfValue } from "./members.js";
import { bindCallee } from "./names.js";
import { isSpelledOtherwise, patternCall } from "./pattern-members.js";

function isInitializer(value: Expression | Initializer): value is Initializer {
  return value.kind === "objectInitializer" || value.kind === "collectionInitializer";
}

function bindInitializer(binder: Binder, type: Type, syntax: Initializer): Bound[] {
  const receiver: Bound = { kind: "conditionalReceiver", type };
  if (syntax.kind === "objectInitializer") {
    return syntax.members.map(({ name, value }): Bound => {
      const target = memberOfValue(binder, receiver, name, "assign");
      if (target.kind !== "member" && target.kind !== "looseMember")
        return binder.reject(`'${name.text}' is not a field or property`, name.start);
      const bound: Bound = isInitializer(value)
        ? { kind: "initializer", type: target.type, elements: bindInitializer(binder, target.type, value) }
        : convert(binder, binder.bindValue(value), target.type);
      return {
        kind: "memberInitializer",
        type: target.type,
        name: target.kind === "member" ? target.member.name : target.name,
        value: bound,
        end: value.end,
      };
    });
  }
  if (isSpelledOtherwise(binder, type, "Add")) binder.reject("C# needs the method of this collection spelled Add");
  return syntax.elements.map((element): Bound => {
    const values = addedValues(binder, element);
    const added = patternCall(binder, receiver, "Add", byValue(values));
    const elements = added.kind === "call" ? added.arguments.map(({ value }) => value) : values;
    return elements.length === 1 ? (elements[0] as Bound) : { kind: "initializer", type, elements, end: element.end };
  });
}

function addedValues(binder: Binder, element: Expression | Initializer): Bound[] {
  return (element.kind === "collectionInitializer" ? element.elements : [element]).map((part) =>
    isInitializer(part) ? binder.reject("Initializers cannot be nested like this", part.start) : binder.bindValue(part),
  );
}

/** A collection initializer as calls. */
function filledByCalls(binder: Binder, created: Bound, elements: readonly (Expression | Initializer)[]): Bound {
  const collection = binder.temporary("collection", created.type);
  const value = readLocal(collection);
  const calls = elements.map((element) => patternCall(binder, value, "Add", byValue(addedValues(binder, element))));
  const before = [assignTo(value, created), ...calls];
  return { kind: "sequence", type: created.type, temporaries: [collection], before, value, after: [] };
}

/** `Handler{target, @Method()}`, `Handler{Method}` or `Handler{lambda}`. */
function bindDelegate(binder: Binder, type: Type, values: readonly (Expression | undefined)[]): Bound {
  const [first, second] = values;
  if (!first) return binder.reject("A delegate needs a method");
  const address = second ?? first;
  const inner = address.kind === "prefix" && address.operator === "@" ? address.operand : address;
  const name = inner.kind === "call" && inner !== address ? inner.callee : inner;
  let method: Bound;
  const hasTarget = second !== undefined && !(first.kind === "literal" && first.literal.type.startsWith("null"));
  const isStatic = name.kind === "member" && name.target && asTypeOrNamespace(binder, name.target) && !hasTarget;
  if (hasTarget && (name.kind === "name" || name.kind === "member") && !isStatic) {
    method = memberOfValue(binder, binder.bindValue(first), name.name, "call");
  } else if (name.kind === "name") method = bindCallee(binder, name);
  else method = name.kind === "member" ? bindMember(binder, name, "call") : binder.bindValue(name);
  if (method.type.kind !== "none") return { kind: "new", type, arguments: byValue([method]) };
  return convert(binder, method, type);
}

export function arraySize(binder: Binder, size: Bound): Bound {
  return isInteger(size.type) ? size : convert(binder, size, binder.type("int"));
}

function arrayElements(binder: Binder, type: Type, rank: number, syntax: Initializer): Bound[] {
  if (syntax.kind === "objectInitializer")
    return syntax.members.length === 0 ? [] : binder.reject("An array has no members to initialize");
  return syntax.elements.map((element): Bound => {
    if (!isInitializer(element)) return convert(binder, binder.bindValue(element), type);
    return rank > 1
      ? { kind: "initializer", type, elements: arrayElements(binder, type, rank - 1, element) }
      : binder.reject("Initializers cannot be nested like this", element.start);
  });
}

export function bindNew(binder: Binder, syntax: ExpressionOf<"new">): Bound {
  const type = binder.scope.resolveType(syntax.type, true);
  if (delegateSignature(type))
    return bindDelegate(
      binder,
      type,
      syntax.arguments.map(({ value }) => value),
    );
  if (syntax.initializer?.kind === "collectionInitializer" && isSpelledOtherwise(binder, type, "Add"))
    return filledByCalls(binder, bindNew(binder, { ...syntax, initializer: undefined }), syntax.initializer.elements);
  const values = bindArguments(binder, syntax.arguments);
  if (type.kind === "array") {
    const sizes = values.map(({ value }) => arraySize(binder, value ?? binder.reject("An array needs all its sizes")));
    const elements = syntax.initializer && arrayElements(binder, type.element, type.rank, syntax.initializer);
    return {
      kind: "newArray",
      type,
      sizes: sizes.length > 0 ? sizes : undefined,
      elements: elements ?? (sizes.length > 0 ? undefined : []),
    };
  }
  const initializer = syntax.initializer && bindInitializer(binder, type, syntax.initializer);
  const rivals = type.kind === "named" ? constructorsOf(binder, type) : [];
  const isImplicit =
    values.length === 0 && (rivals.length === 0 || (type.kind === "named" && type.definition.form === "struct"));
  if (isImplicit || values.some(({ value }) => value?.type.kind === "dynamic"))
    return { kind: "new", type, arguments: untouched(binder, values), initializer };
  const passing = passArguments(binder, resolve(binder, `${describeType(type)}{}`, rivals, values), values);
  return passing.steps.around({ kind: "new", type, arguments: passing.arguments, initializer });
}

/** In Core, `{...}` is a .NET array, and its elements must tell its type. */
function inferredElementType(binder: Binder, types: readonly Type[]): Type {
  const common = bestCommonType(binder, types);
  if (common) return common;
  if (types.length > 0 && types.every((type) => isNumber(type))) return binder.type("object");
  const what = types.length === 0 ? "An empty array without a type" : "An array of mixed values without a type";
  return binder.fail(notInDialect(what, binder.dialect.name));
}

export function bindArrayLiteral(binder: Binder, { elementType, elements }: ExpressionOf<"arrayLiteral">): Bound {
  const values = elements.map((element) => element && binder.bindValue(element));
  if (!elementType && binder.hasRuntime) {
    return {
      kind: "new",
      type: binder.type("array"),
      arguments: [],
      initializer:
        values.length > 0 ? values.map((value) => (value ? toUsualValue(binder, value) : nil(binder))) : undefined,
    };
  }
  const types = values.flatMap((value) => value?.type ?? []);
  const element = elementType ? binder.scope.resolveType(elementType) : inferredElementType(binder, types);
  return {
    kind: "newArray",
    type: arrayOf(element),
    elements: values.map((value) => (value ? convert(binder, value, element) : defaultOf(element))),
  };
}

export function bindStackAlloc(binder: Binder, syntax: Expression): Bound {
  const array = binder.bindValue(syntax);
  if (array.kind !== "newArray" || array.type.kind !== "array") return binder.reject("STACKALLOC needs an array");
  return { ...array, type: pointerTo(array.type.element), isStackAlloc: true };
}
