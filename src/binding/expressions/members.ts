import { needsMissingType, noTranslation, unknownMember, unknownName } from "../../diagnostics/catalogue/bodies.js";
import { closestName } from "../../diagnostics/suggestion.js";
import {
  describeType,
  dynamicType,
  isValueType,
  noType,
  nullableElement,
  type Type,
  type TypeDefinition,
} from "../../symbols/index.js";
import type { Expression, ExpressionOf, NamePart } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { pinned, type Bound, type MethodTier } from "../bound.js";
import { convert } from "../conversions/convert.js";
import { isVoStruct } from "../declarations/source-symbols.js";
import { bindDotted } from "../fox/dotted.js";
import { withoutAdditions } from "../framework-move/additions.js";
import { removedMember, removedName } from "../framework-move/removals.js";
import { tupleElements } from "../known-types.js";
import { ancestry, delegateSignature, derivesFrom, lookupMembers, methodsOf, type Found } from "../member-lookup.js";
import type { Namespace } from "../names/name-scope.js";
import { is } from "../type-categories.js";
import { lateMember } from "./late-members.js";
import {
  bindSelf,
  findTypeOrNamespace,
  findVariable,
  instantiate,
  pickVariable,
  referToVariable,
  typeArgumentsOf,
} from "./names.js";
import { bindParentView, directTargetOf } from "../xpp/class-objects.js";
import { delegateToProtected } from "./protected-methods.js";

export type Use = "value" | "call" | "assign";

/** The type or namespace that a dotted name spells, if it spells one. */
export function asTypeOrNamespace(binder: Binder, syntax: Expression): Type | Namespace | undefined {
  if (syntax.kind === "typeKeyword") return binder.scope.resolveType(syntax.type);
  if (syntax.kind === "name" && syntax.alias !== undefined) {
    return instantiate(
      binder,
      binder.scope.lookupIn({ kind: "namespace", name: "" }, syntax.name.text, syntax.name.typeArguments?.length ?? 0),
      syntax.name,
    );
  }
  if (syntax.kind === "name") return syntax.isMemory ? undefined : findTypeOrNamespace(binder, syntax.name);
  if (syntax.kind !== "member" || !syntax.target || syntax.separator !== ".") return undefined;
  const container = asTypeOrNamespace(binder, syntax.target);
  if (container?.kind !== "named" && container?.kind !== "namespace") return undefined;
  const found = binder.scope.lookupIn(container, syntax.name.text, syntax.name.typeArguments?.length ?? 0);
  return instantiate(binder, found, syntax.name, container.kind === "named" ? container.typeArguments : []);
}

function failUnknown(binder: Binder, type: Type, name: NamePart): never {
  const missing =
    type.kind === "unknown"
      ? type.name
      : ancestry(binder.types, type).find(({ definition }) => definition.missingBaseType)?.definition.missingBaseType;
  if (missing) binder.fail(needsMissingType(missing, `what '${name.text}' is`), name.start);
  const removed = removedMember(binder.scope, ancestry(binder.types, type), name.text);
  if (removed) binder.fail(removed, name.start);
  const names = ancestry(binder.types, type).flatMap(({ definition }) =>
    definition.allMembers().map((member) => member.name),
  );
  return binder.fail(unknownMember(describeType(type), name.text, closestName(name.text, names)), name.start);
}

function isCallable({ member }: Found): boolean {
  return member.kind !== "method" && (member.type.kind === "dynamic" || delegateSignature(member.type) !== undefined);
}

function select(
  binder: Binder,
  found: readonly Found[],
  name: NamePart,
  use: Use,
  receiver: Bound | undefined,
  qualifier?: Type,
): Bound | undefined {
  const variable = name.typeArguments ? undefined : pickVariable(binder, found, name.text);
  const methods = methodsOf(found);
  if (variable && (use !== "call" || (isCallable(variable) && found[0]?.member.kind !== "method")))
    return referToVariable(variable, receiver, qualifier);
  const { scope } = binder;
  const extensions =
    receiver &&
    ((): MethodTier[] =>
      scope.lookupExtensions(name.text).map((tier) => tier.map((member) => ({ member, owner: member.owner.type }))));
  if (methods.length === 0 && !extensions?.().some((tier) => tier.length > 0))
    return variable && referToVariable(variable, receiver, qualifier);
  // Instance methods through an object, and static ones through a type, come before the others.
  const isExpected = ({ member }: Found): boolean => member.isStatic === !receiver;
  const tiers = [methods.filter(isExpected), receiver ? methods.filter((method) => !isExpected(method)) : []].filter(
    (tier) => tier.length > 0,
  );
  return {
    kind: "methodGroup",
    type: noType,
    name: name.text,
    receiver,
    qualifier,
    tiers,
    extensions,
    typeArguments: typeArgumentsOf(binder, name),
  };
}

function looseMember(binder: Binder, receiver: Bound, name: string): Bound | undefined {
  const { type } = receiver;
  const matches = (other: string | undefined): boolean => other !== undefined && binder.key(other) === binder.key(name);
  if (type.kind === "dynamic") return { kind: "looseMember", type: dynamicType, receiver, name };
  if (type.kind === "anonymous") {
    const member = type.members.find((candidate) => matches(candidate.name));
    return member && { kind: "looseMember", type: member.type, receiver, name: member.name };
  }
  const elements = tupleElements(type);
  if (!elements || type.kind !== "named") return undefined;
  for (const [i, element] of elements.entries()) {
    const spelling = [type.tupleNames?.[i], `Item${i + 1}`].find(matches);
    if (spelling) return { kind: "looseMember", type: element, receiver, name: spelling };
  }
  return undefined;
}

function isLateBound(binder: Binder, receiver: Bound, name: NamePart, found: readonly Found[], use: Use): boolean {
  if (!(binder.has("lb") || binder.dialect.alwaysBindsLate) || name.typeArguments) return false;
  if (is(receiver.type, "usual")) return true;
  if (withoutAdditions(binder.scope.program, found).length > 0) return false;
  if (is(receiver.type, "object")) return receiver.kind !== "base";
  if (is(receiver.type, "array")) return true;
  return (
    lookupMembers(binder, receiver.type, { call: "NoMethod", assign: "NoIVarPut", value: "NoIVarGet" }[use]).length > 0
  );
}

function isProtectedElsewhere(binder: Binder, { member }: Found, receiver: Bound): boolean {
  if (
    member.visibility !== "protected" ||
    member.isStatic ||
    receiver.kind === "base" ||
    receiver.type.kind !== "named"
  )
    return false;
  for (let type: TypeDefinition | undefined = binder.scope.type; type; type = type.owner) {
    if (derivesFrom(receiver.type.definition, type)) return false;
  }
  return true;
}

export function memberOfValue(binder: Binder, written: Bound, name: NamePart, use: Use): Bound {
  const { type } = written;
  const receiver: Bound =
    type.kind === "pointer"
      ? { kind: "unary", type: type.element, operator: "*", operand: pinned(written) }
      : pinned(written);
  const loose = looseMember(binder, receiver, name.text);
  if (loose) return loose;
  const found = lookupMembers(binder, receiver.type, name.text);
  const view = found.length === 0 && use === "value" ? bindParentView(binder, receiver, name.text) : undefined;
  if (view) return view;
  if (isLateBound(binder, receiver, name, found, use)) return lateMember(binder, receiver, binder.text(name.text));
  if (found.length > 0 && found.every((entry) => isProtectedElsewhere(binder, entry, receiver))) {
    const method = use === "call" ? delegateToProtected(binder, receiver, found) : undefined;
    if (method) return method;
    binder.fail(
      noTranslation(`Reaching the protected member '${name.text}' through an object of a base class`),
      name.start,
    );
  }
  return select(binder, found, name, use, receiver) ?? failUnknown(binder, receiver.type, name);
}

/** `isImplied` if the source does not spell the type. */
function memberOfType(binder: Binder, type: Type, name: NamePart, use: Use, isImplied = false): Bound | undefined {
  const found = lookupMembers(binder, type, name.text).filter(({ member }) => member.isStatic);
  return found.length > 0 ? select(binder, found, name, use, undefined, isImplied ? undefined : type) : undefined;
}

export function withTarget(binder: Binder): Bound {
  return binder.context.withTarget ?? binder.reject("A member name without an object is only allowed inside WITH");
}

/** Whether `x.Name` means the variable `x` although a type has the same name. */
function prefersVariable(binder: Binder, { target, separator, name }: ExpressionOf<"member">): boolean {
  if (target?.kind !== "name" || target.name.typeArguments || target.isOwnClass) return false;
  const variable = findVariable(binder, target.name, false);
  if (!variable) return false;
  const type = variable.type.kind === "pointer" ? variable.type.element : variable.type;
  if (separator === ":" || (type.kind === "named" && isVoStruct(type.definition))) return true;
  const isOnType = (): boolean => {
    const named = findTypeOrNamespace(binder, target.name);
    return named?.kind === "named" && lookupMembers(binder, named, name.text).some(({ member }) => member.isStatic);
  };
  return (
    lookupMembers(binder, type, name.text).some(({ member }) => !member.isStatic) &&
    (binder.has("allowdot") || !isOnType())
  );
}

/** `count` is the number of arguments of a call. */
export function bindMember(binder: Binder, syntax: ExpressionOf<"member">, use: Use, count = Infinity): Bound {
  const direct = directTargetOf(binder, syntax, use === "call" ? count : undefined);
  if (direct === "super") return memberOfValue(binder, bindSelf(binder, "super"), syntax.name, use);
  return (direct && memberOfType(binder, direct, syntax.name, use)) ?? bindWrittenMember(binder, syntax, use);
}

const isOwnClass = (target: Expression): boolean => target.kind === "name" && target.isOwnClass === true;

function bindWrittenMember(binder: Binder, syntax: ExpressionOf<"member">, use: Use): Bound {
  const { target, name } = syntax;
  if (!target) return memberOfValue(binder, withTarget(binder), name, use);
  const isVariable =
    !isOwnClass(target) &&
    syntax.separator === ":" &&
    target.kind === "name" &&
    binder.findLocal(target.name.text) !== undefined;
  const container = isVariable ? undefined : asTypeOrNamespace(binder, target);
  if (container && !prefersVariable(binder, syntax)) {
    const member =
      container.kind === "namespace" ? undefined : memberOfType(binder, container, name, use, isOwnClass(target));
    if (member) return member;
    const couldBeValue =
      target.kind === "name" &&
      (findVariable(binder, target.name, false) || binder.has("undeclared") || binder.has("fox3"));
    if (!couldBeValue) {
      if (container.kind !== "namespace") failUnknown(binder, container, name);
      const dotted = `${container.name}.${name.text}`;
      binder.fail(removedName(binder.scope, dotted) ?? unknownName(dotted), name.start);
    }
  }
  const dotted = use === "call" ? undefined : bindDotted(binder, syntax);
  if (dotted) return dotted;
  return memberOfValue(
    binder,
    target.kind === "super" ? bindSelf(binder, "super") : binder.bindValue(target),
    name,
    use,
  );
}

export function bindLateMember(binder: Binder, { target, name }: ExpressionOf<"lateMember">): Bound {
  const receiver = target ? binder.bindValue(target) : withTarget(binder);
  return lateMember(binder, receiver, convert(binder, binder.bindValue(name), binder.type("string")));
}

export function bindConditionalAccess(binder: Binder, syntax: ExpressionOf<"conditionalAccess">): Bound {
  const value = binder.bindValue(syntax.target);
  const receiver = is(value.type, "usual") ? convert(binder, value, binder.type("object")) : pinned(value);
  if (isValueType(receiver.type) && !nullableElement(receiver.type))
    binder.reject(`'?:' needs a value that can be NULL, not a '${describeType(receiver.type)}'`);
  const conditionalReceiver: Bound = {
    kind: "conditionalReceiver",
    type: nullableElement(receiver.type) ?? receiver.type,
  };
  const access = binder.with({ conditionalReceiver }).bindValue(syntax.access);
  const { type } = access;
  const isLifted = isValueType(type) && !nullableElement(type) && !is(type, "void") && !is(type, "usual");
  return { kind: "conditionalAccess", type: isLifted ? binder.types.nullable(type) : type, receiver, access };
}
